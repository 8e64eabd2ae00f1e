import { basename, delimiter, dirname, extname, join, posix, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { LoaderContext } from '@rspack/core';
import { isFile, isFolder, realPath } from '../../disk';
import { decodeUrl, resolveStyle } from '../styles/resolve';
import type { SassInput } from './compilation';

const SASS = { fields: ['sass', 'style'], extensions: ['.sass', '.scss', '.css'] };

/** Finds the file that an `@use`, `@forward` or `@import` means, in sass-loader's order. */
export function sassFinder(
	loader: LoaderContext,
	root: string,
	loadPaths: string[],
): SassInput['find'] {
	const fromEnvironment = (process.env.SASS_PATH ?? '').split(delimiter).filter(Boolean);
	// `@wordpress/build` has the package `base-styles` on the load path.
	const folders = [...loadPaths, 'packages/base-styles', ...fromEnvironment, '.'];

	return (url, importer, fromImport) => {
		const complete = (path: string) => spellingsOf(path, fromImport).find(isFile);
		if (url.startsWith('file:')) {
			// Old releases of Sass make such a URL of a path from the project's root too.
			return complete(fileURLToPath(url)) ?? complete(join(root, decodeUrl(new URL(url).pathname)));
		}
		const request = decodeUrl(url).replace(/^pkg:/, '');
		const partial = posix.join(posix.dirname(request), `_${posix.basename(request)}`);
		const imports = fromImport ? [`${partial}.import`, `${request}.import`] : [];
		const found =
			complete(resolve(dirname(importer), request)) ??
			resolveStyle([...imports, partial, request], dirname(importer), SASS, loader) ??
			folders.map((folder) => complete(resolve(root, folder, request))).find(Boolean);
		// Sass would take one module that is reached through two links for two modules.
		return found && realPath(found);
	};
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
	const { extensions } = SASS;
	const given = extname(path);
	return extensions.includes(given)
		? spell(path.slice(0, -given.length), [given])
		: [path, join(path, 'index')].flatMap((stem) => spell(stem, extensions));
}
