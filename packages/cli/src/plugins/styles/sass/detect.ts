import { sourceFolders } from '../../../source-folders';
import { SASS_FILE } from '../sheet';

/** Listing more folders than this takes longer than starting Sass in vain. */
const MAX_FOLDERS = 64;

/** A quick guess, which errs towards yes. A wrong one costs only time. */
export function mayUseSass(root: string): boolean {
	let listed = 0;
	for (const [, files] of sourceFolders(root))
		if (++listed > MAX_FOLDERS || files.some((file) => SASS_FILE.test(file))) return true;
	return false;
}
