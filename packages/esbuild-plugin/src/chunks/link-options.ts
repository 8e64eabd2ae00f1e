import type { Chunk, LinkOptions, Project } from '@wp-assets/core';
import { isScriptPath } from '@wp-assets/core/adapter';
import type { BuildOptions, Metafile } from 'esbuild';
import type { Run } from '../chunk-graph';

export function linkOptions(
	{ metafile, outputs, project }: Run,
	config: BuildOptions,
	outputDir: string,
): LinkOptions {
	const { inputs } = metafile;
	const facades = new Map(
		Object.entries(metafile.outputs).map(([id, { entryPoint }]) => [
			outputs.pathOf(id),
			entryPoint ?? '',
		]),
	);
	const facadeOf = ({ script }: Chunk) => facades.get(script?.path ?? '') ?? '';
	const names = chunkNames(inputs, project);
	return {
		outputDir,
		globalName: config.globalName,
		publicPathName: config.define?.__webpack_public_path__,
		mapOf: ({ script }) => outputs.text(`${script?.path}.map`),
		nameOf: (chunk) => names.get(facadeOf(chunk)),
		formatOf(chunk) {
			if (inputs[facadeOf(chunk)]?.format === 'cjs') return 'commonjs';
			const isSloppy = (id: string) => isScriptPath(id) && inputs[id]?.format !== 'esm';
			return chunk.modules.some(isSloppy) ? 'sloppy' : undefined;
		},
	};
}

/** By the module that is imported. */
function chunkNames(inputs: Metafile['inputs'], project: Project): Map<string, string> {
	const names = new Map<string, string>();
	for (const [importer, { imports }] of Object.entries(inputs)) {
		for (const { kind, path, original = path } of imports) {
			const name = kind === 'dynamic-import' && project.chunkName(importer, original);
			if (name) names.set(path, name);
		}
	}
	return names;
}
