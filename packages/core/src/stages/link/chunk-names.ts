import { literalText, parse, walk } from '../../analysis/parse';
import { join } from '../../base/paths';

const CHUNK_NAME = /webpackChunkName\s*:\s*["'`]([^"'`\n]+)["'`]/;

/** The names that `webpackChunkName` comments give to the `import()` calls in some code, by request. */
export function chunkNamesIn(code: string, path: string): Map<string, string> {
	const names = new Map<string, string>();
	const program = code.includes('webpackChunkName') ? parse(code, path)?.program : undefined;
	for (const { node } of program ? walk(program) : []) {
		const request = node.type === 'ImportExpression' ? literalText(node.source) : undefined;
		const name = request && CHUNK_NAME.exec(code.slice(node.start ?? 0, node.end ?? 0))?.[1];
		if (!request || !name) continue;
		const stem = request.replace(/\.\w+$|^[./]+/g, '').replace(/\W+/g, '-');
		const filled = join(name.replace(/\[(?:request|index)\]/g, stem));
		// It becomes a path, which must stay in the output folder.
		names.set(request, filled.replace(/^(?:\.\.\/|\/)+/, '').replace(/[^\p{L}\p{N}_@~./-]/gu, '-'));
	}
	return names;
}
