// How the outputs of child builds join that of the config.
import { join, relative } from 'node:path';
import type { ChunkGraph, OutputFile } from '@wp-assets/core';
import { fail, refuseClash, toPosix } from '@wp-assets/core/adapter';
import type { PluginContext } from 'rollup';
import { filesOf } from '../chunk-graph/bundle';
import type { Rendered } from '../output';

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

/** Adds the files to the bundle, unless one would take the place of another or of a source. */
export function emitFiles(
	context: PluginContext,
	files: OutputFile[],
	graphs: ChunkGraph[],
	{ bundle, outputDir }: Rendered,
	root: string,
): void {
	const sources = graphs.flatMap(({ entries, chunks }) => [
		...entries.flatMap((entry) => entry.sources),
		...chunks.flatMap(({ modules }) => modules),
	]);
	const read = new Set(sources.map(toPosix));
	const taken = new Map(filesOf(bundle).map(({ path, content }) => [path, content]));
	for (const { path, content } of files) {
		const other = taken.get(path);
		if (read.has(toPosix(join(outputDir, path)))) {
			fail({
				code: 'output-covers-source',
				message: 'The build would write over this source file.',
				remedies: ['Give outputPath a folder of its own, such as build.'],
				file: toPosix(relative(root, join(outputDir, path))),
			});
		}
		if (other === undefined) context.emitFile({ type: 'asset', fileName: path, source: content });
		else if (!Buffer.from(other).equals(Buffer.from(content))) refuseClash(path);
		taken.set(path, content);
	}
}
