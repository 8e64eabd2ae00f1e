import { parse } from 'node:path';
import type { OutputFile } from '@wp-assets/core';

const IMAGE = 'avif|bmp|gif|ico|jpe?g|png|webp';
const FONT = 'eot|otf|ttf|woff2?';

/** The files that a script may import for their address. */
export const MEDIA_FILE = new RegExp(`\\.(?:${IMAGE}|${FONT})$`, 'i');

/** After the path of any file, asks for its address as a plain string. */
export const ADDRESS = '?address';

/** A file's copy in the output, and its address from the output folder. */
export function mediaFile(source: string, content: Uint8Array): OutputFile & { url: string } {
	// MD4 is webpack's hash, so these files keep the names that wp-scripts gave them.
	const md4: typeof import('js-md4').md4 = require('js-md4');
	const { name, ext } = parse(source);
	const is = (kind: string) => new RegExp(`^\\.(?:${kind})$`, 'i').test(ext);
	const folder = is(IMAGE) ? 'images' : is(FONT) ? 'fonts' : 'media';
	const file = `${name}.${md4(content).slice(0, 8)}${ext}`;
	return { path: `${folder}/${file}`, url: `${folder}/${encodeURIComponent(file)}`, content };
}

export function svgUrl(content: Buffer): string {
	return `data:image/svg+xml;base64,${content.toString('base64')}`;
}
