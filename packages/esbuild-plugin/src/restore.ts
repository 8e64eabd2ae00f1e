import type { Chunk } from '@wp-assets/core';
import { applyEdits } from '@wp-assets/core/adapter';
import type { Run } from './chunk-graph';
import { leanGlobalImports } from './quirks/global-imports';

/** Gives a chunk's script its final bytes, in the graph and among the files, and moves its map along. */
export function restoreScript(chunk: Chunk, { outputs, project, kind }: Run): void {
	const { script, modules } = chunk;
	if (!script) return;
	const code = outputs.text(script.path) ?? '';
	const mapPath = `${script.path}.map`;
	const map = JSON.parse(outputs.text(mapPath) ?? '{}') as { mappings?: string };

	const original = { code, mappings: map.mappings };
	const edits = kind === 'script' && chunk.externals.length > 0 ? leanGlobalImports(code) : [];
	const lean = edits.length > 0 ? applyEdits(original, edits) : undefined;
	const restored = project.restore(lean ?? original, { kind, modules }) ?? lean;
	if (!restored) return;

	chunk.script = { path: script.path, content: restored.code };
	const { mappings } = restored;
	const maps =
		mappings === undefined
			? []
			: [{ path: mapPath, content: JSON.stringify({ ...map, mappings }) }];
	outputs.add([chunk.script, ...maps]);
}
