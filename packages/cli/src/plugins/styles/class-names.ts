// The names that a CSS module's classes get. Saved posts hold them, so neither scheme may change.
import { createHash } from 'node:crypto';
import { basename, posix } from 'node:path';
import { readPackageJson } from '../../config/package-json';
import { realPath } from '../../disk';
import { display } from '../../paths';
import { unescapeCss } from './escapes';

/** Takes a name as the stylesheet spells it, with its CSS escapes. */
type Namer = (name: string) => string;

/** `[hash]`, with any of the parts of `[md5:hash:base64:8]`. */
const HASH = /\[(?:(\w+):)?(?:content|full)?hash(?::([a-z]+\d*))?(?::(\d+))?\]/i;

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

/** css-loader 6's names. wp-scripts keeps the default template, in production and development alike. */
export function cssLoaderNamer(file: string, root: string, template = '[hash:base64]'): Namer {
	const path = display(realPath(root), realPath(file));
	const { dir, name, ext, base } = posix.parse(path);
	const values = new Map(
		Object.entries({
			name,
			ext,
			base,
			file: path,
			path: dir && `${dir}/`,
			folder: posix.basename(dir),
		}),
	);
	const [, algorithm = 'md4', digest = 'hex', length = 20] = template.match(HASH) ?? [];
	return (local) => {
		const hash = hashOf(`${path}\0${unescapeCss(local)}`, algorithm, digest, Number(length));
		return template
			.replaceAll(new RegExp(HASH, 'gi'), hash)
			.replace(/\[(\w+)\]/g, (all, key: string) => values.get(key) ?? all)
			.replace(/^(?=-?\d|--)/, '_')
			.replace(/[<>:"/\\|?*.]/g, '-')
			.split('[local]')
			.map((part) => part.replace(/[^\w\u0080-\uffff-]/g, '\\$&'))
			.join(local);
	};
}

function hashOf(identity: string, algorithm: string, digest: string, length: number): string {
	const md4: typeof import('js-md4').md4 = require('js-md4');
	let hash = '';
	// A digest loses its signs and leading digits, so it may take a second one to fill the name.
	for (let round = 0; hash.length < length; round++) {
		const data = Buffer.concat([Buffer.from([round, 0, 0, 0]), Buffer.from(identity)]);
		const bytes =
			algorithm === 'md4'
				? Buffer.from(md4.arrayBuffer(data))
				: createHash(algorithm).update(data).digest();
		hash = (hash + bytes.toString(digest as BufferEncoding))
			.replace(/^\d+/, '')
			.replaceAll('/', '_')
			.replace(/\W/g, '');
	}
	return hash.slice(0, length);
}
