import type { Chunk } from '@wp-assets/core';
import { applyEdits, type Code, type Edit } from '@wp-assets/core/adapter';
import type { Run } from './chunk-graph';
import { classicFileUrlEdits, fileUrlEdits } from './quirks/file-urls';
import { leanGlobalImports } from './quirks/global-imports';
import { exposeMembers } from './quirks/lazy-commonjs';

/** Gives a chunk's script its final bytes, in the graph and among the files. */
export function restoreScript(chunk: Chunk, run: Run): void {
	const { project, kind } = run;
	editScript(chunk, run, (script) => {
		const edits = quirkEdits(script.code, chunk, run);
		const edited = edits.length > 0 ? applyEdits(script, edits) : undefined;
		return project.restore(edited ?? script, { kind, modules: chunk.modules }) ?? edited;
	});
}

/** For a chunk that is yet to be linked, which gives `import.meta.url` its meaning. */
export function resolveFileUrls(chunk: Chunk, run: Run): void {
	editScript(chunk, run, (script) => {
		const edits = fileUrlEdits(script.code, chunk.script?.path ?? '', run, 'import.meta.url');
		return edits.length > 0 ? applyEdits(script, edits) : undefined;
	});
}

/** The source map moves along. */
function editScript(
	chunk: Chunk,
	{ outputs }: Run,
	edit: (script: Code) => Code | undefined,
): void {
	const { script } = chunk;
	if (!script) return;
	const code = outputs.text(script.path) ?? '';
	const mapPath = `${script.path}.map`;
	const map = JSON.parse(outputs.text(mapPath) ?? '{}') as { mappings?: string };

	const restored = edit({ code, mappings: map.mappings });
	if (!restored) return;

	chunk.script = { path: script.path, content: restored.code };
	const { mappings } = restored;
	const maps =
		mappings === undefined
			? []
			: [{ path: mapPath, content: JSON.stringify({ ...map, mappings }) }];
	outputs.add([chunk.script, ...maps]);
}

function quirkEdits(code: string, chunk: Chunk, run: Run): Edit[] {
	const { kind, project, outputDir } = run;
	const path = chunk.script?.path ?? '';
	if (kind === 'library') return [];
	if (kind === 'module') {
		// Only an entry has a name.
		const members = chunk.name === undefined ? exposeMembers(code) : [];
		return [...fileUrlEdits(code, path, run, 'import.meta.url'), ...members];
	}
	const { expression, told } = project.scriptUrl(path, outputDir);
	const urls = classicFileUrlEdits(code, path, run, expression);
	if (urls.length > 0) chunk.urlKey = told?.key;
	return [...urls, ...(chunk.externals.length > 0 ? leanGlobalImports(code) : [])];
}
