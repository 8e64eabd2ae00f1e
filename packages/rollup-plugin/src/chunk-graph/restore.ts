import type { Chunk, Project } from '@wp-assets/core';
import { applyEdits, textOf } from '@wp-assets/core/adapter';
import type { Rendered } from '../output';
import { findOwnUrlReads } from '../quirks/current-script';

/** Gives a chunk's script its final bytes, in the graph and in the bundle, and moves its map along. */
export function restoreScript(chunk: Chunk, rendered: Rendered, project: Project): void {
	const { bundle, plan, outputDir } = rendered;
	const output = bundle.items[chunk.script?.path ?? ''];
	if (output?.type !== 'chunk') return;
	const { code, map, fileName } = output;
	const { kind } = plan;

	const { expression, told } = project.scriptUrl(fileName, outputDir);
	const reads = kind === 'script' ? findOwnUrlReads(code, expression) : [];
	if (reads.length > 0) chunk.urlKey = told?.key;
	const original = { code, mappings: map?.mappings };
	const edited = reads.length > 0 ? applyEdits(original, reads) : undefined;
	const restored = project.restore(edited ?? original, { kind, modules: chunk.modules }) ?? edited;
	if (!restored) return;

	chunk.script = { path: fileName, content: (output.code = restored.code) };
	const { mappings } = restored;
	if (!map || mappings === undefined) return;
	output.map = Object.assign(map, { mappings });
	// The map's file is in the bundle already.
	const file = bundle.get(output.sourcemapFileName ?? `${fileName}.map`);
	if (file)
		bundle.replace({ ...file, content: JSON.stringify({ ...JSON.parse(textOf(file)), mappings }) });
}
