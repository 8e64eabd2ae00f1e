import { dirname, resolve } from 'node:path';
import type { Target } from '@wp-assets/core';
import type { NormalizedOutputOptions } from 'rollup';

export function targetOf(output: NormalizedOutputOptions, root: string): Target {
	const { dir, file, format, entryFileNames } = output;
	return {
		outputDir: resolve(root, file ? dirname(file) : (dir ?? '.')),
		variant: `${format} ${file ?? String(entryFileNames)}`,
	};
}
