// The config files of PostCSS, Babel, SVGR and SVGO are all found in the same ways.
import { dirname, join } from 'node:path';
import { itemsIn } from '../../disk';
import { readPackageJson } from '../package-json';

export const SCRIPTS = ['.js', '.cjs', '.mjs', '.ts', '.cts', '.mts'];

/** `.<tool>rc` with each ending, which the tools all take. */
export function rcNames(tool: string): string[] {
	return ['', '.json', '.yaml', '.yml', ...SCRIPTS].map((ending) => `.${tool}rc${ending}`);
}

export function configNames(tool: string): string[] {
	return [...SCRIPTS, '.json'].map((ending) => `${tool}.config${ending}`);
}

/** A tool's config in this very folder: a file, or package.json if that has the tool's key. */
export function configIn(
	folder: string,
	tool: string,
	names = [...rcNames(tool), ...configNames(tool)],
): string | undefined {
	const present = new Set(itemsIn(folder).map(({ name }) => name));
	const isInManifest = present.has('package.json') && tool in readPackageJson(folder);
	const name = isInManifest ? 'package.json' : names.find((one) => present.has(one));
	return name && join(folder, name);
}

/** Finds the nearest config from a folder upwards, and remembers each folder's answer. */
export function configFinder(tool: string, names?: string[]) {
	const known = new Map<string, string | undefined>();
	return function find(folder: string): string | undefined {
		if (!known.has(folder)) {
			const above = dirname(folder);
			known.set(
				folder,
				configIn(folder, tool, names) ?? (above === folder ? undefined : find(above)),
			);
		}
		return known.get(folder);
	};
}
