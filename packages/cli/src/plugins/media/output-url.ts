import { dirname } from 'node:path';
import type { Edit } from '@wp-assets/core/adapter';
import type { Format, OutputFile } from 'esbuild';
import { findWrapper } from '../../build/wrapper';
import type { BuildSettings } from '../../config/settings';
import { display } from '../../paths';

/** The variable that holds the output folder's address at run time. */
export const OUTPUT_URL = '__wpAssetsUrl';

/**
 * Declares that variable at the start of a built script. A module cannot do it: each script lies
 * at its own depth, and `document.currentScript` is gone by the time a lazy import runs.
 */
export function declareOutputUrl(
	script: OutputFile,
	outputDir: string,
	format: Format | undefined,
	{ compat, publicPath }: Pick<BuildSettings, 'compat' | 'publicPath'>,
): Edit {
	const start = (format === 'iife' && findWrapper(script.text)?.start) || 0;
	const way = `${display(dirname(script.path), outputDir)}/`;
	// A script that a caching plugin has put into the page has no address of its own.
	const self = format === 'esm' ? 'import.meta.url' : 'document.currentScript.src||location.href';
	const urlOf = (path: string) => `new URL(${JSON.stringify(path)},${self}).href`;
	// webpack leaves the way up in the address, as in `build/card/../images/a.png`.
	const own = compat && way !== './' ? `${urlOf('./')}+${JSON.stringify(way)}` : urlOf(way);
	const value = publicPath === undefined ? own : JSON.stringify(publicPath);
	return { start, end: start, text: `var ${OUTPUT_URL}=${value};` };
}
