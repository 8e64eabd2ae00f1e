import type { Options } from '@wp-assets/core';
import { createPlugin } from './plugin';
import { viteHooks } from './vite/hooks';

export type { Options };

/** Fits the `plugins` list of Rollup, Vite and Rolldown, without naming the types of any. */
export interface WpAssetsPlugin {
	name: string;
}

/**
 * Leaves the packages that WordPress ships out of the bundle, and writes an asset file beside each
 * script. The output format decides what is built: `iife` and `umd` give a classic script, `es` a
 * script module, and any other a library.
 *
 * @example
 * export default {
 * 	input: 'src/index.js',
 * 	output: { dir: 'build', format: 'iife' },
 * 	plugins: [wpAssets()],
 * };
 */
export function wpAssets(options?: Options): WpAssetsPlugin {
	return { ...createPlugin(options), ...viteHooks(options) };
}
