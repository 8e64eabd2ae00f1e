import { type Finding, hasErrors, show, WpAssetsError } from '../../base/finding';
import { findCycle } from '../../base/graph';
import type { Host } from '../../base/host';
import { isRecord, isText } from '../../base/shapes';
import type { Settings } from '../../config/settings';
import { SCRIPT_MODULES } from '../../releases/packages';
import { readFallbacks } from './fallbacks';
import { bundlesOf, type Layout, type LayoutPackage } from './layout';
import { Manifest } from './manifest';
import { type ExpandGlob, type Naming, readPackage } from './packages';
import { checkInitModules, readPages } from './pages';
import { readRoute } from './routes';

const PLUGIN_FIELDS = [
	'name',
	'scriptGlobal',
	'packageNamespace',
	'handlePrefix',
	'externalNamespaces',
	'pages',
];

/**
 * The packages, routes, pages and fallbacks of a project. Throws with every error together.
 * Without `wpPlugin` it has only fallbacks, since `packages/` is a common name for other things.
 */
export function readLayout(
	host: Host,
	settings: Settings,
	expand: ExpandGlob,
): { layout: Layout; warnings: Finding[] } {
	const findings: Finding[] = [];
	const root = new Manifest('package.json', host, findings);
	const { wpPlugin, version } = root.data;
	const layout: Layout = {
		version: isText(version) ? version : undefined,
		packages: [],
		routes: [],
		pages: [],
		fallbacks: readFallbacks(settings.fallbackPackages, host, findings),
	};

	if (isRecord(wpPlugin)) {
		const manifestsIn = (parent: string) =>
			foldersIn(parent, host).map((folder) => `${folder}/package.json`);
		const open = (file: string) => new Manifest(file, host, findings);
		const naming: Naming = {
			handlePrefix: settings.handlePrefix,
			namespace: isText(wpPlugin.packageNamespace) ? wpPlugin.packageNamespace : undefined,
			scriptGlobal: wpPlugin.scriptGlobal as Naming['scriptGlobal'],
		};

		root.warnOfOthers('wpPlugin.', Object.keys(wpPlugin), PLUGIN_FIELDS);
		layout.pages = readPages(wpPlugin.pages, root);
		layout.phpPrefix = readPhpPrefix(wpPlugin.name, layout, root);
		const manifests = manifestsIn('packages')
			.filter((file) => host.exists(file))
			.map(open);
		layout.packages = manifests.map((manifest) => readPackage(manifest, naming, host, expand));
		layout.routes = manifestsIn('routes').map((file) =>
			readRoute(open(file), layout.pages, naming.handlePrefix, host),
		);

		const modules = bundlesOf(layout).flatMap(({ kind, id }) => (kind === 'module' ? id : []));
		checkInitModules(
			layout.pages,
			[...modules, ...SCRIPT_MODULES, ...settings.assumeProvided],
			root,
		);
		checkOrder(layout.packages, manifests);
		checkGlobal(layout.packages, naming, root);
		findings.push(...findDuplicates(layout), ...findWidgets(host));
	}

	if (hasErrors(findings)) throw new WpAssetsError(findings);
	return { layout, warnings: findings };
}

function foldersIn(parent: string, host: Host): string[] {
	return (host.listFolder(parent) ?? [])
		.filter(({ name, type }) => type === 'folder' && !/^\.|^node_modules$/.test(name))
		.map(({ name }) => `${parent}/${name}`)
		.sort();
}

function readPhpPrefix(name: unknown, { pages }: Layout, root: Manifest): string | undefined {
	if (typeof name === 'string' && /^[a-z_\x80-\uffff][\w\x80-\uffff]*$/i.test(name)) return name;
	if (name !== undefined) {
		const fixed = isText(name) ? name.replace(/\W+/g, '_').replace(/^\d/, '_$&') : 'my_plugin';
		root.error('name', {
			code: 'invalid-php-prefix',
			message: `wpPlugin.name is ${show(name)}, which cannot start the name of a PHP function.`,
			remedies: [`Use letters, digits and "_", with no digit first, such as "${fixed}".`],
		});
	} else if (pages.length > 0) {
		root.warn('wpPlugin', {
			code: 'missing-php-prefix',
			message: 'wpPlugin has no name, so the PHP functions of its pages start with "gutenberg_".',
			remedies: ['Set wpPlugin.name, such as "my_plugin".'],
		});
	}
	return undefined;
}

function checkOrder(packages: LayoutPackage[], manifests: Manifest[]): void {
	const edges = new Map(
		packages.map(({ name, manifest: { dependencies } }) => [
			name,
			Object.keys(isRecord(dependencies) ? dependencies : {}).filter((other) => other !== name),
		]),
	);
	const [first, ...rest] = findCycle(edges) ?? [];
	manifests[packages.findIndex(({ name }) => name === first)]?.error(rest[0] ?? '', {
		code: 'package-cycle',
		message: `These packages depend on each other, so none can load first: ${[first, ...rest].join(' > ')}.`,
		remedies: ['Move what they share into a package of its own.'],
	});
}

function checkGlobal(packages: LayoutPackage[], naming: Naming, root: Manifest): void {
	if (naming.scriptGlobal !== undefined || !packages.some(({ script }) => script)) return;
	root.warn('wpPlugin', {
		code: 'missing-script-global',
		message: 'wpPlugin has no scriptGlobal, so each importer of a package bundles a copy of it.',
		remedies: ['Set packageNamespace and scriptGlobal to share them, or scriptGlobal to false.'],
	});
}

/** Two things under one name, of which WordPress or an importer would see only one. */
function findDuplicates(layout: Layout): Finding[] {
	const claims = [
		...layout.packages.map(({ name, folder }) => [`the name ${name}`, `${folder}/package.json`]),
		...bundlesOf(layout).flatMap(({ kind, id, name, global, manifest }) => [
			[`the ${kind === 'script' ? 'handle' : 'module id'} ${id}`, manifest],
			[`the file ${name}.js`, manifest],
			...(global ? [[`the global ${global.join('.')}`, manifest]] : []),
		]),
	];
	const owners = new Map<string, string>();
	return claims.flatMap(([what = '', file = '']): Finding[] => {
		const owner = owners.get(what);
		owners.set(what, file);
		if (owner === undefined) return [];
		return [
			{
				code: 'duplicate-handle',
				severity: 'error',
				message: `This file and ${owner} both claim ${what}.`,
				remedies: ['Rename one of the two.'],
				file,
			},
		];
	});
}

function findWidgets(host: Host): Finding[] {
	const [file, ...alsoIn] = foldersIn('widgets', host)
		.map((folder) => `${folder}/widget.json`)
		.filter((path) => host.exists(path));
	if (file === undefined) return [];
	return [
		{
			code: 'unsupported-field',
			severity: 'warning',
			message: 'wp-assets does not support widgets, so they are neither built nor registered.',
			remedies: ['Build the plugin with @wordpress/build if it needs them.'],
			file,
			alsoIn,
		},
	];
}
