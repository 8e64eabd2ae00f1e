import { dirname, extname, parse, posix } from 'node:path';
import type { OutputFile } from '@wp-assets/core';
import type { AssetRule } from '../../config/settings';
import { display } from '../../paths';

const IMAGE = 'avif|bmp|gif|ico|jpe?g|png|webp';
const FONT = 'eot|otf|ttf|woff2?';

/** The files that a script may import for their address. */
export const MEDIA_FILE = new RegExp(`\\.(?:${IMAGE}|${FONT})$`, 'i');

/** After the path of any file, asks for its address as a plain string. */
export const ADDRESS = '?address';

const MEDIA_TYPES: Record<string, string> = {
	...Object.fromEntries(
		Object.entries({
			image: ['apng', 'avif', 'bmp', 'gif', 'jpeg', 'png', 'webp'],
			font: ['otf', 'ttf', 'woff', 'woff2'],
			video: ['mp4', 'webm'],
			audio: ['ogg', 'wav'],
			text: ['css', 'csv', 'html'],
			application: ['json', 'pdf', 'wasm', 'xml'],
		}).flatMap(([type, endings]) => endings.map((ending) => [ending, `${type}/${ending}`])),
	),
	eot: 'application/vnd.ms-fontobject',
	ico: 'image/vnd.microsoft.icon',
	jpg: 'image/jpeg',
	mp3: 'audio/mpeg',
	svg: 'image/svg+xml',
	txt: 'text/plain',
};

/** An asset rule's name for a copy, and what its placeholders need. */
interface Naming {
	filename: string;
	root: string;
	query?: string;
}

/** A file's copy in the output, and its address from the output folder. */
export function mediaFile(
	source: string,
	content: Uint8Array,
	naming?: Naming,
): OutputFile & { url: string } {
	// MD4 is webpack's hash, so these files keep the names that wp-scripts gave them.
	const md4: typeof import('js-md4').md4 = require('js-md4');
	const { name, ext, base } = parse(source);
	const is = (kind: string) => new RegExp(`^\\.(?:${kind})$`, 'i').test(ext);
	const folder = is(IMAGE) ? 'images' : is(FONT) ? 'fonts' : 'media';
	const { filename = `${folder}/[name].[hash:8][ext]`, root = '', query = '' } = naming ?? {};

	// A file outside the project must not lead out of the output folder.
	const path = `${display(root, dirname(source)).replaceAll(/\.\.(?=\/|$)/g, '_')}/`;
	const hash = md4(content).slice(0, 20);
	const values = new Map(
		Object.entries({ name, ext, base, path, file: path + base, hash, contenthash: hash }),
	);
	const fill = (template: string) =>
		template.replace(
			/\[(\w+)(?::(\d+))?\]/g,
			(all, key: string, length?: string) =>
				values.get(key)?.slice(0, length ? Number(length) : undefined) ?? all,
		);
	const [, file = '', rest = ''] =
		/^([^?]*)(.*)$/s.exec(filename.replace('[query]', query).replace('[fragment]', '')) ?? [];
	const copy = posix.normalize(fill(file));
	return {
		path: copy,
		url: copy.split('/').map(encodeURIComponent).join('/') + fill(rest),
		content,
	};
}

export function dataUrl(source: string, content: Buffer): string {
	const type = MEDIA_TYPES[extname(source).slice(1).toLowerCase()] ?? 'application/octet-stream';
	return `data:${type};base64,${content.toString('base64')}`;
}

export function svgUrl(content: Buffer): string {
	return dataUrl('image.svg', content);
}

/** What a rule makes of a file of this size. */
export function assetType(
	{ type, maxInlineSize }: AssetRule,
	content: Uint8Array,
): Exclude<AssetRule['type'], 'auto'> {
	if (type !== 'auto') return type;
	return content.length > maxInlineSize ? 'resource' : 'inline';
}
