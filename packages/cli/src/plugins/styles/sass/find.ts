import { basename, delimiter, dirname, extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isFile, isFolder, realPath } from '../../../disk';
import type { SheetContext } from '../context';
import { decodeUrl } from '../escapes';
import { candidatesFor, firstFound } from '../resolve';

/** The file that an `@use`, `@forward` or `@import` in `importer` means. */
export function findSassFile(
	url: string,
	importer: string,
	fromImport: boolean,
	context: SheetContext,
): string | undefined {
	const key = `${fromImport} ${dirname(importer)}\0${url}`;
	const file = context.sassFiles.get(key) ?? search(url, importer, fromImport, context);
	if (file) context.sassFiles.set(key, file);
	return file;
}

function search(url: string, importer: string, fromImport: boolean, context: SheetContext) {
	const complete = (path: string) => spellingsOf(path, fromImport).find(isFile);
	if (url.startsWith('file:')) {
		// Old releases of Sass make such a URL of a path from the project's root too.
		const fromRoot = join(context.root, decodeUrl(new URL(url).pathname));
		return complete(fileURLToPath(url)) ?? complete(fromRoot);
	}

	const request = decodeUrl(url);
	const found =
		firstFound(candidatesFor(request, dirname(importer), ['sass', 'style'], context), complete) ??
		firstFound(
			loadPathsOf(context).map((folder) => resolve(folder, request)),
			complete,
		);
	// Sass would take one module that is reached through two links for two modules.
	return found && realPath(found);
}

function loadPathsOf({ root, settings }: SheetContext): string[] {
	const fromEnvironment = (process.env.SASS_PATH ?? '').split(delimiter).filter(Boolean);
	// `@wordpress/build` has the package `base-styles` on the load path.
	return [...settings.sass.loadPaths, 'packages/base-styles', ...fromEnvironment, '.'].map((path) =>
		resolve(root, path),
	);
}

/** Sass's own rules: a partial's underscore, the extensions, `.import` files and a folder's index. */
function spellingsOf(path: string, fromImport: boolean): string[] {
	const infixes = fromImport ? ['.import', ''] : [''];
	const spell = (stem: string, extensions: string[]) => {
		// Most candidates are in no folder that exists, and each has up to 24 spellings.
		if (!isFolder(dirname(stem))) return [];
		const starts = ['_', ''].map((mark) => join(dirname(stem), mark + basename(stem)));
		return infixes.flatMap((infix) =>
			extensions.flatMap((extension) => starts.map((start) => start + infix + extension)),
		);
	};
	const extensions = ['.sass', '.scss', '.css'];
	const given = extname(path);
	return extensions.includes(given)
		? spell(path.slice(0, -given.length), [given])
		: [path, join(path, 'index')].flatMap((stem) => spell(stem, extensions));
}
