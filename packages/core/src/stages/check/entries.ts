import type { Finding } from '../../base/finding';
import type { ChunkGraph } from '../../model/chunk-graph';
import type { Context } from '../context';

/**
 * WordPress loads a module as `view.js?ver=…`, and to a browser a plain `view.js` is another module.
 * `register` maps the plain address to the versioned one in the import map.
 */
export function checkImportedEntries(graph: ChunkGraph, { settings }: Context): Finding[] {
	if (graph.kind !== 'module' || settings.register) return [];
	const importers = new Map(
		graph.chunks.flatMap((chunk) =>
			[...chunk.imports, ...chunk.lazyImports].map((imported) => [imported, chunk] as const),
		),
	);
	return graph.entries.flatMap(({ chunk }) => {
		const importer = importers.get(chunk)?.script;
		if (!importer || !chunk.script) return [];
		return {
			code: 'entry-imported',
			severity: 'warning',
			message: `${importer.path} imports the entry ${chunk.script.path}. WordPress loads that with ?ver= in its address, so a page with both runs it twice.`,
			remedies: [
				'Move what they share into a file that is no entry. In Rollup and Vite, also leave preserveEntrySignatures unset.',
				'Or set register, which gives both addresses one module.',
			],
		};
	});
}
