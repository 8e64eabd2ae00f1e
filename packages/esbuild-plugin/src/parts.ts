// What an output is made of, as the metafile counts it.
import type { OutputPart } from '@wp-assets/core';
import { SPLIT_STYLE, splitPath } from '@wp-assets/core/adapter';
import type { Metafile } from 'esbuild';
import { isGlue } from './inputs';
import type { Outputs } from './output';

type Output = Metafile['outputs'][string];

export function partsOf(output: Output | undefined): OutputPart[] {
	return Object.entries(output?.inputs ?? {}).map(([module, { bytesInOutput: bytes }]) =>
		isGlue(module) ? { bytes } : { module, bytes },
	);
}

/** `file` is esbuild's own stylesheet `sheet`, or one that a plugin has made from it. */
export function styleParts(
	file: string,
	sheet: string,
	{ metafile, outputs }: { metafile: Metafile; outputs: Outputs },
): OutputPart[] {
	const own = metafile.outputs[outputs.idOf(file)];
	const parts = partsOf(own ?? metafile.outputs[outputs.idOf(sheet)]);
	const apart = splitPath(sheet);
	// The metafile knows nothing of a split that an earlier plugin has made.
	if (!outputs.has(apart) || metafile.outputs[outputs.idOf(apart)]) return parts;
	const isApart = ({ module = '' }: OutputPart) => SPLIT_STYLE.test(module.replace(/\?.*/, ''));
	return parts.filter((part) => isApart(part) === (file === apart));
}
