import { dirname, join, relative, resolve } from 'node:path';
import type { Finding } from '@wp-assets/core';
import { toPosix } from '@wp-assets/core/adapter';
import { isInside } from '@wp-assets/core/internal';

export type Place = Pick<Finding, 'file' | 'line'>;

/** The command's compiled files, whether this code runs from there or joined into one file. */
export const OWN_FOLDER = join(__dirname, __dirname.endsWith('joined') ? '..' : '.');

/** A path as messages and source maps give it: from `folder`, with forward slashes. */
export function display(folder: string, path: string): string {
	return toPosix(relative(folder, resolve(folder, path))) || '.';
}

/** Rspack marks a `#` or `?` that belongs to a path, so that it starts no fragment or query. */
export function withoutMarks(path: string): string {
	return path.replaceAll(/[\0\u200B](?=[#?])/g, '');
}

/** The deepest folder that is, or holds, each of these. */
export function commonFolder([first = '', ...others]: string[]): string {
	const holdsAll = (folder: string) => others.every((other) => isInside(folder, other));
	let folder = first;
	while (!holdsAll(folder) && dirname(folder) !== folder) folder = dirname(folder);
	return folder;
}
