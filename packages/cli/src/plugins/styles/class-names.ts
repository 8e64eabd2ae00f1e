// The names that a CSS module's classes get. Saved posts hold them, so neither scheme may change.
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { readPackageJson } from '../../config/package-json';
import { realPath } from '../../disk';
import { display } from '../../paths';
import { unescapeCss } from './escapes';

/** Takes a name as the stylesheet spells it, with its CSS escapes. */
type Namer = (name: string) => string;

const HASH_LENGTH = 20;

/** Such as `card_title_1a2b3c4d`. */
export function ownNamer(file: string, root: string): Namer {
	// Many plugins share a page, and two of them may well have a file of the same path.
	const identity = JSON.stringify([readPackageJson(root).name, display(root, file)]);
	const hash = createHash('sha256').update(identity).digest('hex').slice(0, 8);
	const stem = basename(file)
		.replace(/\..*/, '')
		.replace(/\W/g, '-')
		.replace(/^(?![a-z])/i, '_');
	return (name) => `${stem}_${name}_${hash}`;
}

/** css-loader 6's `[hash:base64]`, which wp-scripts uses in production and development alike. */
export function wpScriptsNamer(file: string, root: string): Namer {
	const md4: typeof import('js-md4').md4 = require('js-md4');
	const path = display(realPath(root), realPath(file));
	return (name) => {
		const identity = Buffer.from(`${path}\0${unescapeCss(name)}`);
		let hash = '';
		// A digest loses its signs and leading digits, so it may take a second one to fill the name.
		for (let round = 0; hash.length < HASH_LENGTH; round++) {
			const digest = md4.arrayBuffer(Buffer.concat([Buffer.from([round, 0, 0, 0]), identity]));
			hash = (hash + Buffer.from(digest).toString('base64'))
				.replace(/^\d+/, '')
				.replaceAll('/', '_')
				.replace(/\W/g, '');
		}
		// A `+` that was dropped may have stood before a digit.
		return hash.slice(0, HASH_LENGTH).replace(/^\d/, '_$&');
	};
}
