import type { Finding } from '../../base/finding';
import type { Host } from '../../base/host';
import { parseJsonObject } from '../../base/json';
import { join } from '../../base/paths';
import { either, isText, recordOf } from '../../base/shapes';
import type { FallbackPackage } from '../../model/options';
import { BUNDLED_PACKAGES, defaultScript, WORDPRESS_SCOPE } from '../../releases/packages';
import { exportedPath } from './entry-files';
import type { Bundle, Fallback } from './layout';
import { moduleExports } from './packages';

/** Before 7.0, WordPress's own copies refuse the newer packages, or lack what those import. */
const REPLACE_BELOW = new Map([
	['@wordpress/private-apis', '7.0'],
	['@wordpress/notices', '7.0'],
]);

/** What `fallbackPackages` asks for, as it is installed. */
export function readFallbacks(
	wanted: (string | FallbackPackage)[],
	host: Host,
	findings: Finding[],
): Fallback[] {
	const byName = new Map(
		wanted
			.map((item) => (typeof item === 'string' ? { name: item } : item))
			.map((item) => [item.name, item]),
	);
	return [...byName.values()].flatMap((item) => {
		const refuse = (message: string, remedy: string) => {
			findings.push({
				code: 'invalid-fallback',
				severity: 'error',
				message: `fallbackPackages names ${item.name}, ${message}.`,
				remedies: [remedy],
				file: 'package.json',
			});
			return [];
		};
		if (!/^@wordpress\/[\w-]+$/.test(item.name)) {
			return refuse(
				"which is not one of WordPress's packages",
				'Name one such as @wordpress/theme.',
			);
		}
		const folder = findInstalled(item.name, host);
		if (!folder) return refuse('which is not installed', `Install it: npm install ${item.name}`);

		const fallback = readFallback(item, folder, host);
		return fallback.bundles.length > 0 && !BUNDLED_PACKAGES.has(item.name)
			? fallback
			: refuse('which is neither a script nor a script module', 'Remove it: it is bundled.');
	});
}

function readFallback(
	{ name, replaceBelow = REPLACE_BELOW.get(name) }: FallbackPackage,
	folder: string,
	host: Host,
): Fallback {
	const file = `${folder}/package.json`;
	const data = parseJsonObject(host.readText(file) ?? '{}', file);
	const short = name.slice(WORDPRESS_SCOPE.length);
	const manifest = 'package.json';

	const { wpScriptModuleExports: declared } = data;
	const isSound = either(isText, recordOf(isText))(declared);
	const bundles = moduleExports(isSound ? (declared as string) : {}).map(
		([subpath, path]): Bundle => ({
			kind: 'module',
			id: name + subpath.slice(1),
			name: `fallbacks/modules/${short}/${subpath === '.' ? 'index' : join(subpath)}`,
			sources: [join(folder, path)],
			manifest,
		}),
	);
	if (data.wpScript) {
		bundles.push({
			kind: 'script',
			id: `wp-${short}`,
			name: `fallbacks/scripts/${short}/index`,
			sources: [join(folder, exportedPath(data, '.') ?? '')],
			manifest,
			global: defaultScript(name)?.global,
			exposesDefault: data.wpScriptDefaultExport === true,
		});
	}

	// The stylesheet that WordPress calls wp-theme is that package's design tokens.
	const source = ['build-style/style.css', exportedPath(data, './design-tokens.css')]
		.flatMap((path) => (path && data.wpScript ? join(folder, path) : []))
		.find((path) => host.exists(path));
	return {
		name,
		version: isText(data.version) ? data.version : '0',
		replaceBelow,
		bundles,
		styles: source ? [{ id: `wp-${short}`, name: `fallbacks/styles/${short}/style`, source }] : [],
	};
}

/** The names of the packages that an earlier build has left in an output folder. */
export function fallbacksBuiltInto(outputDir: string, host: Host): string[] {
	return ['scripts', 'modules']
		.flatMap((kind) => host.listFolder(`${outputDir}/fallbacks/${kind}`) ?? [])
		.map(({ name }) => WORDPRESS_SCOPE + name);
}

/** The package's folder, in the nearest node_modules that has it. */
function findInstalled(name: string, host: Host): string | undefined {
	return host.root
		.split(/[\\/]/)
		.map((_, depth) => `${'../'.repeat(depth)}node_modules/${name}`)
		.find((folder) => host.exists(`${folder}/package.json`));
}
