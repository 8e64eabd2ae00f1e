// Bundlers read any source as UTF-8, and ship U+FFFD for each letter that is not.
import { resolve } from 'node:path';
import { attempt, type Finding } from '../base/finding';
import { relative, withoutQuery } from '../base/paths';
import { decodeText } from '../base/text';
import { type ChunkGraph, textOf } from '../model/chunk-graph';
import { orUndefined } from './output/file-system';
import { readBytes } from './read';

/** The character itself, or its escape in a script or a stylesheet. */
const REPLACEMENT = /\uFFFD|\\u?fffd/i;
const TEXT_FILE = /\.(?:[cm]?[jt]sx?|json|vue|svelte|p?css|s[ac]ss|less)$/;

/** A warning for each source of a chunk that has lost letters. Most chunks have none, and cost no reading. */
export function findMisreadSources({ chunks }: ChunkGraph, root: string): Finding[] {
	const suspects = chunks.flatMap(({ script, styles, modules }) => [
		...(script && REPLACEMENT.test(textOf(script)) ? modules : []),
		...styles
			.filter((sheet) => REPLACEMENT.test(textOf(sheet)))
			.flatMap(({ parts }) => parts?.().flatMap(({ module }) => module ?? []) ?? modules),
	]);
	const errors: Finding[] = [];
	for (const module of new Set(suspects.map(withoutQuery))) {
		const path = resolve(root, module);
		const bytes = TEXT_FILE.test(path) && orUndefined(() => readBytes(path, module));
		if (bytes) attempt(() => decodeText(bytes, relative(root, path)), errors);
	}
	// The build worked before the adapter came, and the letters may stand in a comment.
	return errors.map((finding) => ({ ...finding, severity: 'warning' }));
}
