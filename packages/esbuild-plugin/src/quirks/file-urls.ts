// The `file` loader gives a path from the script, which a browser takes as a path from the page.
import { posix } from 'node:path';
import type { Edit } from '@wp-assets/core/adapter';
import type { Run } from '../chunk-graph';

const ASSIGNED_PATH = /(?<== ?)"\.\.?\/[^"\n]{1,1000}"/g;
const WRAPPER = /\(\(\) ?=> ?\{|\(function ?\(\) ?\{/g;
const OWN_URL = '$wpu';

/** The edits that make each such path a URL. `base` is an expression for the script's own. */
export function fileUrlEdits(code: string, path: string, run: Run, base: string): Edit[] {
	const { metafile, outputs, config } = run;
	const files = (metafile.outputs[outputs.idOf(path)]?.imports ?? [])
		.filter(({ kind }) => kind === 'file-loader')
		.map((file) => posix.relative(posix.dirname(path), outputs.pathOf(file.path)));
	if (files.length === 0 || config.publicPath) return [];

	const known = new Set(files);
	return [...code.matchAll(ASSIGNED_PATH)].flatMap(({ 0: literal, index }) => {
		const text = literal.slice(1, -1).replace(/\\x(\w\w)|\\u(\w{4})/g, unescape);
		const file = posix.normalize(text);
		if (!known.has(file) && !known.has(file.replace(/[?#].*/, ''))) return [];
		return { start: index, end: index + literal.length, text: `new URL(${literal},${base}).href` };
	});
}

/** The same for a classic script, which knows its URL only at first, and may run a module later. */
export function classicFileUrlEdits(code: string, path: string, run: Run, base: string): Edit[] {
	const edits = fileUrlEdits(code, path, run, OWN_URL);
	WRAPPER.lastIndex = run.config.banner?.js?.length ?? 0;
	if (edits.length === 0 || !WRAPPER.test(code)) return [];
	const start = WRAPPER.lastIndex;
	return [{ start, end: start, text: `var ${OWN_URL}=${base};` }, ...edits];
}

function unescape(_: string, byte?: string, unit?: string): string {
	return String.fromCharCode(parseInt(byte ?? unit ?? '', 16));
}
