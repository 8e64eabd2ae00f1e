// webpack applies a package's `browser` map to the file that its `exports` give. esbuild does not,
// and so bundles the server's file.
import { basename, dirname, join, resolve } from 'node:path';
import { escapeRegExp } from '@wp-assets/core/adapter';
import { packageFolderOf } from '@wp-assets/core/internal';
import type { PluginBuild } from 'esbuild';
import { readPackageJson } from '../../config/package-json';
import { realPath } from '../../disk';
import { EMPTY_MODULE, resolveAs, takeOver } from './resolve-again';

/** Each exported file's replacement, by its path. */
function browserMapOf(folder: string): Map<string, string | false> {
	const { browser, exports } = readPackageJson(folder);
	if (!exports || !browser || typeof browser !== 'object') return new Map();
	const exported = JSON.stringify(exports);
	const patterns = Array.from(
		exported.matchAll(/"\.\/([^"*]*)\*[^"]*"/g),
		([, start = '']) => start,
	);
	const isExported = (file: string) =>
		exported.includes(`"./${file}"`) || patterns.some((start) => file.startsWith(start));
	return new Map(
		Object.entries(browser).flatMap(([key, to]: [string, unknown]) => {
			const file = key.replace(/^\.\//, '');
			const isUsable = (to === false || typeof to === 'string') && to !== key;
			const files = isUsable ? [file, `${file}.js`].filter(isExported) : [];
			return files.map((one) => [resolve(folder, one), to as string | false] as const);
		}),
	);
}

function nameOf(folder: string): string {
	const scope = basename(dirname(folder));
	return scope.startsWith('@') ? `${scope}/${basename(folder)}` : basename(folder);
}

/** The packages of which one of these bundled files should have been replaced. */
export function packagesToMap(files: string[]): string[] {
	const bundled = new Set(files);
	const folders = new Set(files.flatMap((file) => packageFolderOf(file) ?? []));
	return [...folders]
		.filter((folder) => [...browserMapOf(folder).keys()].some((file) => bundled.has(file)))
		.map(nameOf);
}

/** The packages that may have led to a file with a request that fails, such as one for Node's `fs`. */
export function suspectPackages(file: string, root: string): string[] {
	const own = packageFolderOf(file);
	if (!own) return [];
	const { dependencies, devDependencies } = readPackageJson(root);
	const direct = Object.keys(Object.assign({}, dependencies, devDependencies));
	return [own, ...direct.map((name) => join(root, 'node_modules', name))]
		.filter((folder) => browserMapOf(folder).size > 0)
		.map(nameOf);
}

export function applyBrowserMaps(build: PluginBuild, names: Set<string>): void {
	if (names.size === 0) return;
	const filter = new RegExp(`^(?:${[...names].map(escapeRegExp).join('|')})(?:/|$)`);
	takeOver(build, filter, (args, found) => {
		const folder = packageFolderOf(found.path);
		const to = folder && browserMapOf(realPath(folder)).get(found.path);
		if (to === false) return EMPTY_MODULE;
		return to ? resolveAs(build, to, { ...args, resolveDir: folder }) : undefined;
	});
}
