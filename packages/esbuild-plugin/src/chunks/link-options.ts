import type { Chunk, LinkOptions, Project } from '@wp-assets/core';
import { isScriptPath } from '@wp-assets/core/adapter';
import type { BuildOptions, Metafile } from 'esbuild';
import type { Run } from '../chunk-graph';

/** `config` is the user's, and `names` has the chunks' names by the module that is imported. */
export function linkOptions(
	run: Run,
	config: BuildOptions,
	names: Map<string, string>,
): LinkOptions {
	const { metafile, outputs, outputDir } = run;
	const { inputs } = metafile;
	const facadeOf = (chunk: Chunk) => sourceOf(chunk, run);
	return {
		outputDir,
		globalName: config.globalName,
		publicPathName: config.define?.__webpack_public_path__,
		mapOf: ({ script }) => outputs.text(`${script?.path}.map`),
		nameOf: (chunk) => names.get(facadeOf(chunk)),
		...(config.chunkNames === undefined && { sourceOf: facadeOf }),
		formatOf(chunk) {
			if (inputs[facadeOf(chunk)]?.format === 'cjs') return 'commonjs';
			const isSloppy = (id: string) => isScriptPath(id) && inputs[id]?.format !== 'esm';
			return chunk.modules.some(isSloppy) ? 'sloppy' : undefined;
		},
	};
}

/** The module that a chunk is an entry for, or is imported for. */
export function sourceOf({ script }: Chunk, { metafile, outputs }: Run): string {
	return metafile.outputs[outputs.idOf(script?.path ?? '')]?.entryPoint ?? '';
}

/** By the module that is imported. */
export function chunkNames({ inputs }: Metafile, project: Project): Map<string, string> {
	const names = new Map<string, string>();
	for (const [importer, { imports }] of Object.entries(inputs)) {
		for (const { kind, path, original = path } of imports) {
			const name = kind === 'dynamic-import' && project.chunkNames(importer).get(original);
			if (name) names.set(path, name);
		}
	}
	return names;
}
