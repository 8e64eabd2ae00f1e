import type { OutputFile } from '@wp-assets/core';
import type { OutputBundle } from 'rollup';
import type { Build } from '../build';
import { filesOf } from '../chunk-graph/bundle';
import type { OutputPlan } from '../output';

/**
 * Rollup's command prints an output that names no folder, and decides so before any hook runs. For a
 * whole config this empties the bundle, and gives its files to be written.
 */
export function takeFromStdout(
	bundle: OutputBundle,
	{ isWhole }: OutputPlan,
	{ config, vite }: Build,
): OutputFile[] | undefined {
	const [output] = [config.output ?? []].flat();
	if (!isWhole || vite || !output || output.dir || output.file) return undefined;
	const files = filesOf(bundle);
	for (const { path } of files) delete bundle[path];
	return files;
}
