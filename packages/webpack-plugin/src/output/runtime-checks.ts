// Settings of webpack's under which a script builds, and then does not run on a WordPress page.
import type { ChunkGraph, Finding, Project } from '@wp-assets/core';
import { withoutQuery } from '@wp-assets/core/adapter';
import type { Compilation } from 'webpack';
import { outputDirOf } from './files';

export function checkRuntime(
	graph: ChunkGraph,
	compilation: Compilation,
	project: Project,
): Finding[] {
	if (graph.kind !== 'script') return [];
	return [
		...checkChunkGlobal(graph, compilation),
		...checkRuntimeChunk(graph, compilation, project),
	];
}

function checkChunkGlobal({ entries }: ChunkGraph, { outputOptions }: Compilation): Finding[] {
	const { chunkLoadingGlobal } = outputOptions;
	const hasChunks = entries.some(({ chunk }) =>
		[...chunk.imports, ...chunk.lazyImports].some(({ script }) => script),
	);
	if (!hasChunks || !/^(?:webpack|rspack)Chunk$/.test(chunkLoadingGlobal)) return [];
	return [
		{
			code: 'shared-chunk-global',
			severity: 'warning',
			message: `This build has no name, so its chunks go through the global ${chunkLoadingGlobal}. On a page with another such plugin, each may run the other's chunks.`,
			remedies: ['Set output.uniqueName, or give package.json a name.'],
		},
	];
}

function checkRuntimeChunk(
	{ entries }: ChunkGraph,
	compilation: Compilation,
	project: Project,
): Finding[] {
	const { register, entryManifest, assumeProvided = [] } = project.settings;
	if (register || entryManifest || !compilation.options.optimization.runtimeChunk) return [];
	// Hot mode needs such a chunk, and the dev server would lay a warning over the page.
	if (process.env.WEBPACK_SERVE) return [];
	// A built block.json lists the runtime among its scripts.
	const ofBlocks = project.blocks(outputDirOf(compilation))?.entriesFor('script').scripts ?? {};
	const [file] = entries.flatMap(({ name, chunk }) => {
		const runtime = compilation.entrypoints.get(name)?.getRuntimeChunk()?.name;
		const script = chunk.imports.find((other) => other.name === runtime)?.script;
		const isListed = Object.hasOwn(ofBlocks, name) || compilation.entrypoints.has(runtime ?? '');
		return script && chunk.script && !isListed ? withoutQuery(script.path) : [];
	});
	if (file === undefined || assumeProvided.includes('runtimeChunk')) return [];
	return [
		{
			code: 'unlisted-runtime-chunk',
			severity: 'warning',
			message: `With optimization.runtimeChunk, an entry never runs unless the page loads ${file} too, and no asset file names that.`,
			remedies: [
				'Set the option register, and require build.php from your PHP.',
				'Or set optimization.runtimeChunk to false.',
				'If your PHP enqueues that file, add "runtimeChunk" to assumeProvided.',
			],
		},
	];
}
