import { dirname, resolve } from 'node:path';
import type { Target } from '@wp-assets/core';
import type { NormalizedOutputOptions } from 'rollup';
import type { Build } from '../build';

export function targetOf(output: NormalizedOutputOptions, { config }: Build): Target {
	const { dir, file, format, entryFileNames } = output;
	return {
		outputDir: resolve(config.cwd ?? '.', file ? dirname(file) : (dir ?? '.')),
		variant: `${format} ${file ?? String(entryFileNames)}`,
	};
}
