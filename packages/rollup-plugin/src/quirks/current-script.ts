// In `iife` and `umd`, the bundlers find a script's files from `document.currentScript`. A caching
// plugin changes that URL, and from a `blob:` one no other can be made.
import type { Edit } from '@wp-assets/core/adapter';

const TAG = String.raw`\1\.tagName\.toUpperCase\(\)`;
const SCRIPT = '["\'`]SCRIPT["\'`]';
/** The bundlers' test for a script's URL, as they write it and as minifiers leave it. */
const READ = new RegExp(
	String.raw`(?<![\w$.])([\w$.]{1,40}) ?&& ?(?:${TAG} ?=== ?${SCRIPT}|${SCRIPT} ?=== ?${TAG}) ?&& ?\1\.src\b`,
	'g',
);

/** The edits that put `ownUrl` in the place of each such read. */
export function findOwnUrlReads(code: string, ownUrl: string): Edit[] {
	if (!code.includes('currentScript')) return [];
	return Array.from(code.matchAll(READ), ({ 0: read, 1: script = '', index }) => ({
		start: index,
		end: index + read.length,
		// Rollup keeps the element in a variable, for code that runs later.
		text: `(${ownUrl.replace('document.currentScript', () => script)})`,
	}));
}
