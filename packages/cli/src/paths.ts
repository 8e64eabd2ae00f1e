import { relative, resolve } from 'node:path';
import { toPosix } from '@wp-assets/core/adapter';

/** A path as messages and source maps give it: from `folder`, with forward slashes. */
export function display(folder: string, path: string): string {
	return toPosix(relative(folder, resolve(folder, path))) || '.';
}
