import { dirname } from 'node:path';
import type { OutputFile } from '@wp-assets/core';
import { applyEdits } from '@wp-assets/core/internal';
import type { Format, OutputFile as EsbuildFile } from 'esbuild';
import { display } from '../../paths';

/** The variable that holds the output folder's address at run time. */
export const OUTPUT_URL = '__wpAssetsUrl';

const WRAPPER = /\(\(\) ?=> ?\{/;

/**
 * Declares that variable at the start of a built script. A module cannot do it: each script lies
 * at its own depth, and `document.currentScript` is gone by the time a lazy import runs.
 */
export function declareOutputUrl(
	script: EsbuildFile,
	mapFile: EsbuildFile | undefined,
	outputDir: string,
	format: Format | undefined,
): OutputFile[] {
	const code = script.text;
	const wrapper = format === 'iife' ? WRAPPER.exec(code) : null;
	const start = wrapper ? wrapper.index + wrapper[0].length : 0;
	const way = JSON.stringify(`${display(dirname(script.path), outputDir)}/`);
	// A script that a caching plugin has put into the page has no address of its own.
	const self = format === 'esm' ? 'import.meta.url' : 'document.currentScript.src||location.href';
	const text = `var ${OUTPUT_URL}=new URL(${way},${self}).href;`;

	const map = JSON.parse(mapFile?.text ?? '{}') as { mappings?: string };
	const edited = applyEdits({ code, mappings: map.mappings }, [{ start, end: start, text }]);
	return [
		{ path: script.path, content: edited.code },
		...(mapFile
			? [{ path: mapFile.path, content: JSON.stringify({ ...map, mappings: edited.mappings }) }]
			: []),
	];
}
