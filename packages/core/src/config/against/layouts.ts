// Where each host keeps its version, its handles and its files.
import { readPhpData } from '../../analysis/php-data';
import type { Host } from '../../base/host';
import { basename, join } from '../../base/paths';
import { isRecord } from '../../base/shapes';
import type { Provided } from '../../releases/data';
import type { Platform } from '../../releases/platform';
import { gutenberg, woocommerce, wordpress } from '../../releases/platforms';
import { readField } from '../header';

/** How to read a folder of one host. Paths are relative to that folder. */
export interface Layout {
	platform: Platform;
	/** The platform among whose releases it counts. */
	joins: Platform;
	/** `undefined` if the folder holds something else. */
	versionIn(host: Host, folder: string): string | undefined;
	/** Some file of these exists once the host is built. */
	built: string[];
	/** Where the file of a package or a module may be. */
	filesOf(provided: Provided): string[];
	/** The chunks that may hold a package's code, where its own file only starts that. */
	sharedChunks?: string[];
	/** `hasFile` says whether one of `filesOf` exists. The answer is `undefined` if the files do not tell. */
	registry(
		host: Host,
		folder: string,
	): (provided: Provided, hasFile: boolean) => boolean | undefined;
}

const REACT = ['react', 'react-dom', 'react-jsx-runtime'];

/** The minified file is quicker to read. */
const scriptsAt = (...stems: string[]) => stems.flatMap((stem) => [`${stem}.min.js`, `${stem}.js`]);
const modulesAt = (folder: string, id: string) => {
	const stem = `${folder}/${id.slice(wordpress.scope.length)}`;
	return id.startsWith(wordpress.scope) ? scriptsAt(`${stem}/index`, stem) : [];
};
const versionOfPlugin = (file: string) => (host: Host, folder: string) =>
	readField(host, join(folder, file), 'Version')?.value;
const isPackage = (platform: Platform, id: string) =>
	platform.globalsOf(id).some((global) => global.startsWith(`${platform.root}.`));

const WORDPRESS: Layout = {
	platform: wordpress,
	joins: wordpress,
	versionIn: (host, folder) =>
		/\$wp_version\s*=\s*'([^']+)/.exec(
			host.readHead(join(folder, 'wp-includes/version.php')) ?? '',
		)?.[1],
	built: scriptsAt('wp-includes/js/dist/hooks'),
	filesOf({ type, id }) {
		const dist = 'wp-includes/js/dist';
		if (type === 'module') return modulesAt(`${dist}/script-modules`, id);
		if (REACT.includes(id)) return scriptsAt(`${dist}/vendor/${id}`);
		return id.startsWith('wp-') ? scriptsAt(`${dist}/${id.slice(3)}`) : [];
	},
	registry(host, folder) {
		const listed = (name: string) => {
			const file = join(folder, `wp-includes/assets/${name}-packages.php`);
			const code = host.readText(file);
			const data = code === undefined ? undefined : readPhpData(code, file);
			return isRecord(data)
				? Object.keys(data).map((key) => key.replace(/(?:\/index)?(?:\.min)?\.js$/, ''))
				: undefined;
		};
		const packages = listed('script-loader')?.map((name) => `wp-${basename(name)}`);
		const modules = listed('script-modules')?.map((name) => wordpress.scope + name);
		const loader = host.readText(join(folder, 'wp-includes/script-loader.php')) ?? '';
		const added = Array.from(loader.matchAll(/\$scripts->add\(\s*['"]([\w.-]+)(\$?)/g));
		return ({ type, id }) => {
			// Before 6.7 there is no list of modules.
			if (type === 'module') return modules?.includes(id);
			const isVendor = host.exists(join(folder, `wp-includes/js/dist/vendor/${id}.min.js`));
			if (packages?.includes(id) || (isVendor && loader.includes(`'${id}'`))) return true;
			if (added.some(([, handle]) => handle === id)) return true;
			// A few handles are put together in a loop, as in "plupload-$handle".
			const mayBeComputed = added.some(([, start = '', rest]) => rest && id.startsWith(start));
			// Before 6.5, a core block's view script is a handle that its block.json registers.
			return mayBeComputed || /^wp-block-.+-view/.test(id) || !packages ? undefined : false;
		};
	},
};

const GUTENBERG: Layout = {
	platform: gutenberg,
	joins: wordpress,
	versionIn: versionOfPlugin('gutenberg.php'),
	built: scriptsAt('build/scripts/hooks/index', 'build/hooks/index'),
	filesOf({ type, id }) {
		if (type === 'module')
			return [...modulesAt('build/modules', id), ...modulesAt('build-module', id)];
		const stem = REACT.includes(id) ? `vendors/${id}` : `${id.slice(3)}/index`;
		return REACT.includes(id) || id.startsWith('wp-')
			? scriptsAt(`build/scripts/${stem}`, `build/${stem}`)
			: [];
	},
	// It replaces the packages and the modules, and leaves WordPress's other scripts as they are.
	registry: () => (provided, hasFile) =>
		hasFile || provided.type === 'module' || isPackage(wordpress, provided.id)
			? hasFile
			: undefined,
};

const WOOCOMMERCE_BLOCKS = ['assets/client/blocks', 'packages/woocommerce-blocks/build'];

const WOOCOMMERCE: Layout = {
	platform: woocommerce,
	joins: woocommerce,
	versionIn: versionOfPlugin('woocommerce.php'),
	built: ['assets/client/admin'],
	filesOf({ type, id }) {
		const name = woocommerce.requestOfHandle(id).slice(woocommerce.scope.length);
		const stems = type === 'module' ? [id] : [id.replace(/-store$/, ''), id.slice(3)];
		const inBlocks = WOOCOMMERCE_BLOCKS.flatMap((folder) =>
			stems.map((stem) => `${folder}/${stem}.js`),
		);
		return [
			...(type === 'script' ? scriptsAt(`assets/client/admin/${name}/index`) : []),
			...inBlocks,
		];
	},
	sharedChunks: ['wc-cart-checkout-base', 'wc-blocks-vendors'].map(
		(name) => `assets/client/blocks/${name}-frontend.js`,
	),
	// Its PHP registers handles in many ways, but always names them.
	registry(host, folder) {
		const findNamed = () => {
			const folders = ['src', 'includes', 'packages/woocommerce-blocks/src'].map((one) =>
				join(folder, one),
			);
			const handles = new Set<string>();
			for (const parent of folders) {
				for (const { name, type, isLink } of host.listFolder(parent) ?? []) {
					if (type === 'folder' && !isLink) folders.push(join(parent, name));
					const code =
						type === 'file' && name.endsWith('.php') ? host.readText(join(parent, name)) : '';
					for (const [, handle = ''] of code?.matchAll(/['"](wc-[\w-]+)['"]/g) ?? [])
						handles.add(handle);
				}
			}
			return handles;
		};
		let named: Set<string> | undefined;
		return ({ type, id }, hasFile) => {
			if (type === 'module') return hasFile;
			named ??= findNamed();
			// A few handles are put together, as in 'wc-admin-' . $name, and so are those of blocks.
			const mayBeComputed =
				id.endsWith('-frontend') || (!hasFile && named.has(id.replace(/^(wc-\w+-).*/, '$1')));
			if (!named.has(id) && !mayBeComputed) return false;
			// A name alone may be of a stylesheet, or of a script that only some screens have.
			return hasFile || isPackage(woocommerce, id) ? hasFile : undefined;
		};
	},
};

export const LAYOUTS = [WORDPRESS, GUTENBERG, WOOCOMMERCE];
