import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { memoize } from '@wp-assets/core/internal';
import { readPackageJson } from '../../config/package-json';
import { display } from '../../paths';

/** Gives a CSS module's names, such as `card_title_1a2b3c4d`. Saved posts hold them, so they may never change. */
export function classNamer(root: string): (name: string, file: string) => string {
	const packageName = readPackageJson(root).name;
	const partsOf = memoize((file) => {
		// Many plugins share a page, and two of them may well have a file of the same path.
		const identity = JSON.stringify([packageName, display(root, file)]);
		const hash = createHash('sha256').update(identity).digest('hex').slice(0, 8);
		const stem = basename(file)
			.replace(/\..*/, '')
			.replace(/\W/g, '-')
			.replace(/^(?![a-z])/i, '_');
		return { stem, hash };
	});
	return (name, file) => `${partsOf(file).stem}_${name}_${partsOf(file).hash}`;
}
