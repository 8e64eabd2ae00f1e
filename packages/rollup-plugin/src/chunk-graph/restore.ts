import type { Project } from '@wp-assets/core';
import type { OutputBundle, OutputChunk } from 'rollup';

type Script = Parameters<Project['restore']>[0];

/** Puts a restored script into the bundle, with its source map, and returns its final code. */
export function restoreScript(
	chunk: OutputChunk,
	bundle: OutputBundle,
	restore: (script: Script) => Script | undefined,
): string {
	const { code, map } = chunk;
	const restored = restore({ code, mappings: map?.mappings });
	if (!restored) return code;

	chunk.code = restored.code;
	const { mappings } = restored;
	if (map && mappings !== undefined) {
		chunk.map = Object.assign(map, { mappings });
		// The map's file is in the bundle already.
		const file = bundle[chunk.sourcemapFileName ?? `${chunk.fileName}.map`];
		if (file?.type === 'asset') {
			const json: object = JSON.parse(Buffer.from(file.source).toString());
			file.source = JSON.stringify({ ...json, mappings });
		}
	}
	return restored.code;
}
