import type { Chunk, Kind } from '@wp-assets/core';
import { applyEdits, type Edit } from '@wp-assets/core/adapter';
import type { Run } from './chunk-graph';
import { leanGlobalImports } from './quirks/global-imports';
import { exposeMembers } from './quirks/lazy-commonjs';

/** Gives a chunk's script its final bytes, in the graph and among the files, and moves its map along. */
export function restoreScript(chunk: Chunk, { outputs, project, kind }: Run): void {
	const { script, modules } = chunk;
	if (!script) return;
	const code = outputs.text(script.path) ?? '';
	const mapPath = `${script.path}.map`;
	const map = JSON.parse(outputs.text(mapPath) ?? '{}') as { mappings?: string };

	const original = { code, mappings: map.mappings };
	const edits = quirkEdits(code, chunk, kind);
	const edited = edits.length > 0 ? applyEdits(original, edits) : undefined;
	const restored = project.restore(edited ?? original, { kind, modules }) ?? edited;
	if (!restored) return;

	chunk.script = { path: script.path, content: restored.code };
	const { mappings } = restored;
	const maps =
		mappings === undefined
			? []
			: [{ path: mapPath, content: JSON.stringify({ ...map, mappings }) }];
	outputs.add([chunk.script, ...maps]);
}

function quirkEdits(code: string, { name, externals }: Chunk, kind: Kind): Edit[] {
	if (kind === 'script') return externals.length > 0 ? leanGlobalImports(code) : [];
	// Only an entry has a name.
	return kind === 'module' && name === undefined ? exposeMembers(code) : [];
}
