import type { Options } from '@wp-assets/core';
import type { Plugin } from 'esbuild';
import { logging } from './logging';
import { createPlugin } from './plugin';

export type { Options };

/**
 * Leaves the packages that WordPress ships out of a bundle, and writes each script's asset file.
 *
 * @example
 * await esbuild.build({
 * 	entryPoints: ['src/index.js'],
 * 	bundle: true,
 * 	outdir: 'build',
 * 	plugins: [wpAssets({ wordpress: '6.6' })],
 * });
 */
export function wpAssets(options?: Options): Plugin {
	return logging(createPlugin(options));
}
