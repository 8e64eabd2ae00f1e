import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packageNameOf } from '@wp-assets/core/internal';
import { readPackageJson } from '../../config/package-json';

/**
 * Where a stylesheet's reference into an npm package leads, with or without webpack's `~` or Sass's `pkg:`.
 * `fields` are the package.json fields and export conditions to follow.
 */
export function findInPackage(
	reference: string,
	folder: string,
	fields: string[],
): string | undefined {
	const request = reference.replace(/^~|^pkg:/, '');
	if (/^[./]|^[a-z]+:/i.test(request)) return undefined;
	const name = packageNameOf(request);
	const home = findPackage(name, folder);
	if (!home) return undefined;

	const manifest = readPackageJson(home);
	const subpath = request.slice(name.length + 1);
	const main = subpath ? [] : [...fields, 'main'].map((field) => manifest[field]);
	const target = [exported(manifest, subpath, fields), ...main].find(
		(path): path is string => typeof path === 'string' && !/\.[cm]?js$/.test(path),
	);
	return join(home, target ?? subpath);
}

function findPackage(name: string, folder: string): string | undefined {
	const home = join(folder, 'node_modules', name);
	if (existsSync(home)) return home;
	return dirname(folder) === folder ? undefined : findPackage(name, dirname(folder));
}

function exported(
	manifest: Record<string, unknown>,
	subpath: string,
	conditions: string[],
): string | undefined {
	if (!manifest.exports) return undefined;
	const { exports: lookUp }: typeof import('resolve.exports') = require('resolve.exports');
	try {
		return lookUp(
			{ name: '', exports: manifest.exports as string },
			subpath ? `./${subpath}` : '.',
			{ conditions, unsafe: true },
		)?.[0];
	} catch {
		// Many packages export only their scripts, and expect their styles to be found by path.
		return undefined;
	}
}
