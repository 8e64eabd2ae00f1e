// Hands an output's ES modules to the core's linker, and puts its classic scripts in their place.
import { type Chunk, type ChunkGraph, glueFor, type Project } from '@wp-assets/core';
import { textOf } from '@wp-assets/core/adapter';
import type { OutputChunk, PluginContext } from 'rollup';
import type { Build } from '../build';
import type { Externals } from '../externals/index';
import { lookUp } from '../externals/output-options';
import type { Rendered } from '../output';
import { variableOf } from '../quirks/rolldown-strays';
import { injectStyles } from '../vite/inject-styles';

export async function link(
	context: PluginContext,
	graph: ChunkGraph,
	{ plan: { given }, bundle, outputDir }: Rendered,
	externals: Externals,
	{ vite, parent }: Build,
): Promise<ChunkGraph> {
	const outputs = new Map<Chunk, OutputChunk>();
	const maps = new Map<Chunk, string>();
	const replaced: string[] = [];
	for (const chunk of graph.chunks) {
		const output = bundle.items[chunk.script?.path ?? ''];
		if (output?.type !== 'chunk') continue;
		const map = bundle.get(output.sourcemapFileName ?? `${output.fileName}.map`);
		outputs.set(chunk, output);
		if (map) maps.set(chunk, textOf(map));
		replaced.push(output.fileName, ...(map ? [map.path] : []));
	}
	// A stylesheet in a script could have no RTL twin.
	if (vite && !parent && !externals.project.settings.rtl)
		replaced.push(...injectStyles(graph, maps, vite.chunks));

	const { project } = externals;
	const names = await chunkNames(context, [...outputs.values()], project);
	const hasExports = graph.entries.some(({ chunk }) => outputs.get(chunk)?.exports.length);
	const hasChunkPattern = (vite?.outputs ?? [given]).some(({ chunkFileNames }) => chunkFileNames);
	const linked = project.link(graph, {
		outputDir,
		mapOf: (chunk) => maps.get(chunk),
		nameOf: (chunk) =>
			lazyRootsOf(outputs.get(chunk))
				.map((id) => names.get(id))
				.find(Boolean),
		...(!hasChunkPattern && { sourceOf: (chunk) => lazyRootsOf(outputs.get(chunk)).at(-1) }),
		globalName: hasExports ? given.name : undefined,
		exposesDefault: (chunk) =>
			given.exports !== 'named' && outputs.get(chunk)?.exports.join() === 'default',
		globalOf(specifier) {
			const resolution = externals.bind(specifier, 'script');
			if (resolution?.type === 'global') return glueFor(specifier, resolution).expression;
			return lookUp(given.globals, specifier) || variableOf(specifier);
		},
	});
	const old = new Set(replaced);
	const paths = new Set(linked.files.map(({ path }) => path));
	bundle.remove(replaced.filter((path) => !paths.has(path)));
	for (const file of linked.files) if (old.has(file.path)) bundle.replace(file);
	bundle.add(linked.files.filter(({ path }) => !old.has(path)));
	return linked.graph;
}

/** The modules for whose sake a chunk may be imported lazily. */
function lazyRootsOf(chunk: OutputChunk | undefined): string[] {
	if (!chunk?.isDynamicEntry) return [];
	return chunk.facadeModuleId ? [chunk.facadeModuleId] : chunk.moduleIds;
}

/** What `webpackChunkName` comments call the modules that are imported lazily, by id. */
async function chunkNames(context: PluginContext, chunks: OutputChunk[], project: Project) {
	const names = new Map<string, string>();
	const importers = chunks
		.flatMap(lazyRootsOf)
		.flatMap((id) => context.getModuleInfo(id)?.dynamicImporters ?? []);
	for (const importer of new Set(importers)) {
		for (const [request, name] of project.chunkNames(importer)) {
			const id = (await context.resolve(request, importer))?.id;
			if (id && !names.has(id)) names.set(id, name);
		}
	}
	return names;
}
