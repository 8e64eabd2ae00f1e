// How the outputs of child builds join that of the config.
import type { ChunkGraph } from '@wp-assets/core';

/** A copy that outlasts the build, after which Rolldown answers no question. */
export function detach(graph: ChunkGraph): ChunkGraph {
	const modules = graph.chunks.flatMap((chunk) => chunk.modules);
	const imports = new Map(modules.map((id) => [id, [...graph.importsOf(id)]]));
	return { ...graph, importsOf: (id) => imports.get(id) ?? [] };
}

export function mergeGraphs(main: ChunkGraph, children: ChunkGraph[]): ChunkGraph {
	const graphs = [main, ...children];
	const holders = new Map(
		graphs.flatMap((graph) =>
			graph.chunks.flatMap(({ modules }) => modules.map((id) => [id, graph])),
		),
	);
	return {
		kind: main.kind,
		entries: graphs.flatMap(({ entries }) => entries),
		chunks: graphs.flatMap(({ chunks }) => chunks),
		importsOf: (id) => (holders.get(id) ?? main).importsOf(id),
	};
}
