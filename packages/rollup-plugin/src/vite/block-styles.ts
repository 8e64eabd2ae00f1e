import type { Options } from '@wp-assets/core';
import { isWrapped } from '../quirks/formats';
import { peekSettings } from '../settings';
import type { EnvironmentOptions } from 'vite' with { 'resolution-mode': 'import' };

/** Vite puts a classic script's styles into the script, but a block.json names them as files. */
export function extractBlockStyles(
	{ build }: EnvironmentOptions,
	root: string,
	options: Options | undefined,
): void {
	const outputs = [build?.rolldownOptions?.output ?? {}].flat();
	if (
		build &&
		outputs.some(({ format }) => isWrapped(format)) &&
		peekSettings(root, options).blocks
	) {
		build.cssCodeSplit ??= false;
	}
}
