import { dirname, resolve } from 'node:path';
import type { Target } from '@wp-assets/core';
import type { NormalizedOutputOptions } from 'rollup';
import type { Build } from './build';

export function toTarget(output: NormalizedOutputOptions, { config, owner }: Build): Target {
	const { dir, file, format, entryFileNames } = output;
	return {
		outputDir: resolve(config.cwd ?? '.', file ? dirname(file) : (dir ?? '.')),
		owner,
		variant: `${format} ${file ?? String(entryFileNames)}`,
	};
}
