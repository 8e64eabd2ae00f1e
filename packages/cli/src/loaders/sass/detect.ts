import { join } from 'node:path';
import { HOLDS_NO_SOURCES, itemsIn } from '../../disk';
import { SASS_FILE } from '../styles/resolve';

/** Listing more folders than this takes longer than starting Sass in vain. */
const MAX_FOLDERS = 64;

/** A quick guess, which errs towards yes. A wrong one costs only time. */
export function mayUseSass(root: string): boolean {
	const folders = [root];
	for (const folder of folders) {
		for (const item of itemsIn(folder)) {
			if (SASS_FILE.test(item.name)) return true;
			if (!item.isDirectory() || HOLDS_NO_SOURCES.test(item.name)) continue;
			if (folders.push(join(folder, item.name)) > MAX_FOLDERS) return true;
		}
	}
	return false;
}
