// Hands an output's ES modules to the core's linker, and puts its classic scripts in their place.
import {
	type Chunk,
	type ChunkGraph,
	glueFor,
	type OutputFile,
	type Project,
} from '@wp-assets/core';
import type { OutputBundle, OutputChunk, PluginContext } from 'rollup';
import type { Build } from '../build';
import type { Externals } from '../externals/index';
import { lookUp } from '../externals/output-options';
import type { Rendered } from '../output';
import { variableOf } from '../quirks/rolldown-strays';
import { injectStyles } from '../vite/inject-styles';
import { textOf } from './bundle';

const LAZY_REQUEST = /\bimport\s*\((?:\s|\/\*[^]*?\*\/|\/\/.*\n)*(["'`])(.+?)\1/g;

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
		const output = bundle[chunk.script?.path ?? ''];
		if (output?.type !== 'chunk') continue;
		const map = bundle[output.sourcemapFileName ?? `${output.fileName}.map`];
		outputs.set(chunk, output);
		if (map?.type === 'asset') maps.set(chunk, textOf(map.source));
		replaced.push(output.fileName, ...(map ? [map.fileName] : []));
	}
	if (vite && !parent) replaced.push(...injectStyles(graph, maps, vite.chunks));

	const { project } = externals;
	const names = await chunkNames(context, [...outputs.values()], project);
	const hasExports = graph.entries.some(({ chunk }) => outputs.get(chunk)?.exports.length);
	const linked = project.link(graph, {
		outputDir,
		mapOf: (chunk) => maps.get(chunk),
		nameOf: (chunk) =>
			lazyRootsOf(outputs.get(chunk))
				.map((id) => names.get(id))
				.find(Boolean),
		globalName: hasExports ? given.name : undefined,
		exposesDefault: (chunk) =>
			given.exports !== 'named' && outputs.get(chunk)?.exports.join() === 'default',
		globalOf(specifier) {
			const resolution = externals.bind(specifier, 'script');
			if (resolution?.type === 'global') return glueFor(specifier, resolution).expression;
			return lookUp(given.globals, specifier) || variableOf(specifier);
		},
	});
	replaceFiles(context, bundle, replaced, linked.files);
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
		// No bundler tells by which request a module was imported.
		for (const [, , request = ''] of context
			.getModuleInfo(importer)
			?.code?.matchAll(LAZY_REQUEST) ?? []) {
			const name = project.chunkName(importer, request);
			const id = name && (await context.resolve(request, importer))?.id;
			if (id && !names.has(id)) names.set(id, name);
		}
	}
	return names;
}

/** A file that keeps its path keeps its place too, so that other plugins still see an entry's chunk. */
function replaceFiles(
	context: PluginContext,
	bundle: OutputBundle,
	old: string[],
	files: OutputFile[],
): void {
	const paths = new Set(files.map(({ path }) => path));
	for (const path of old) if (!paths.has(path)) delete bundle[path];
	for (const { path, content } of files) {
		const file = old.includes(path) ? bundle[path] : undefined;
		if (file?.type === 'chunk') file.code = textOf(content);
		else if (file) file.source = content;
		else context.emitFile({ type: 'asset', fileName: path, source: content });
	}
}
