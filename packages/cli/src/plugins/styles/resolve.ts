import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { isInside, packageNameOf } from '@wp-assets/core/internal';
import { readPackageJson } from '../../config/package-json';
import { applyAlias } from '../../config/settings';
import { isFile, realPath } from '../../disk';
import type { SheetContext } from './context';

type Project = Pick<SheetContext, 'root' | 'settings'>;

/**
 * The paths that a request in a stylesheet may stand for, in webpack's order: beside the
 * stylesheet, an alias, the project's root for `/x`, then packages. The caller adds extensions.
 * `fields` are the package.json fields and export conditions to follow.
 */
export function* candidatesFor(
	request: string,
	folder: string,
	fields: string[],
	project: Project,
): Generator<string> {
	const bare = request.replace(/^~|^pkg:/, '');
	if (!isAbsolute(request)) yield* withMain(resolve(folder, request), fields);
	// The `~` may be webpack's mark for a package, or the start of an alias's name.
	const aliased = [bare, request].flatMap((name) => applyAlias(project.settings.alias, name) || []);
	for (const target of aliased) {
		if (isAbsolute(target)) yield* withMain(resolve(target), fields);
		else yield* locate(target, folder, fields, project);
	}
	yield* locate(bare, folder, fields, project);
}

function* locate(request: string, folder: string, fields: string[], { root, settings }: Project) {
	if (isAbsolute(request)) {
		yield join(root, request);
		if (isInside(root, request)) yield resolve(request);
	} else if (/^\.\.?\//.test(request)) {
		yield resolve(folder, request);
	} else if (!/^[a-z]+:/i.test(request)) {
		for (const modules of settings.modulePaths) yield* withMain(join(modules, request), fields);
		yield* inPackage(request, folder, fields, root);
	}
}

function* inPackage(request: string, folder: string, fields: string[], root: string) {
	const name = packageNameOf(request);
	// pnpm puts a package's dependencies beside its real folder. A linked package may count on the project's.
	const home = findPackage(name, realPath(folder)) ?? findPackage(name, root);
	if (!home) return;
	const subpath = request.slice(name.length + 1);
	const target = exported(readPackageJson(home), subpath, fields);
	if (isStylesheetPath(target)) yield join(home, target);
	yield* withMain(join(home, subpath), fields);
}

/** For a folder with a package.json, the stylesheet that it names comes first. */
function* withMain(path: string, fields: string[]) {
	if (existsSync(join(path, 'package.json'))) {
		const manifest = readPackageJson(path);
		const mains = [...fields, 'main'].map((field) => manifest[field]).filter(isStylesheetPath);
		for (const main of mains) yield join(path, main);
	}
	yield path;
}

function isStylesheetPath(path: unknown): path is string {
	return typeof path === 'string' && !/\.[cm]?js$/.test(path);
}

/** The folder of an installed package, as seen from `folder`. */
export function findPackage(name: string, folder: string): string | undefined {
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

/** The first file that `complete` finds for a candidate. Later candidates are never worked out. */
export function firstFound(
	candidates: Iterable<string>,
	complete: (path: string) => string | undefined,
): string | undefined {
	for (const path of candidates) {
		const file = complete(path);
		if (file) return file;
	}
	return undefined;
}

/** The plain CSS file that an `@import` or a `composes` names. */
export function findCss(request: string, folder: string, project: Project): string | undefined {
	return firstFound(candidatesFor(request, folder, ['style', 'css'], project), (path) =>
		[path, `${path}.css`, join(path, 'index.css')].find(isFile),
	);
}
