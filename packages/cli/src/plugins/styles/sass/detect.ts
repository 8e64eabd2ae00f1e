import { type Dirent, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { SASS_FILE } from '../sheet';

/** Listing more folders than this takes longer than starting Sass in vain. */
const MAX_FOLDERS = 64;
const HOLDS_NO_SOURCES = /^(?:\..*|node_modules|vendor|build|dist)$/;

/** A quick guess, which errs towards yes. A wrong one costs only time. */
export function mayUseSass(root: string): boolean {
	const folders = [root];
	for (const folder of folders) {
		for (const item of list(folder)) {
			if (SASS_FILE.test(item.name)) return true;
			if (!item.isDirectory() || HOLDS_NO_SOURCES.test(item.name)) continue;
			if (folders.push(join(folder, item.name)) > MAX_FOLDERS) return true;
		}
	}
	return false;
}

function list(folder: string): Dirent[] {
	try {
		return readdirSync(folder, { withFileTypes: true });
	} catch {
		return [];
	}
}
