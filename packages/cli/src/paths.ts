import { isAbsolute, relative, resolve, sep } from 'node:path';
import { toPosix } from '@wp-assets/core/internal';

/** A path as messages and source maps give it: from `folder`, with forward slashes. */
export function display(folder: string, path: string): string {
	return toPosix(relative(folder, resolve(folder, path))) || '.';
}

/** Whether `path` is `folder` or lies in it. */
export function isWithin(folder: string, path: string): boolean {
	const way = relative(folder, path);
	return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}
