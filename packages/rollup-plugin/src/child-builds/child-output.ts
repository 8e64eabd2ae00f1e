// How the outputs of child builds join that of the config.
import type { ChunkGraph, OutputFile } from '@wp-assets/core';
import { refuseClash } from '@wp-assets/core/adapter';
import type { OutputBundle, PluginContext } from 'rollup';
import { filesOf } from '../chunk-graph/bundle';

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

/** Adds the files to the bundle, unless one would take the place of another. */
export function emitFiles(context: PluginContext, files: OutputFile[], bundle: OutputBundle): void {
	const taken = new Map(filesOf(bundle).map(({ path, content }) => [path, content]));
	for (const { path, content } of files) {
		const other = taken.get(path);
		if (other === undefined) context.emitFile({ type: 'asset', fileName: path, source: content });
		else if (!Buffer.from(other).equals(Buffer.from(content))) refuseClash(path);
		taken.set(path, content);
	}
}
