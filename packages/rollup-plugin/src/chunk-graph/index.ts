import { posix } from 'node:path';
import type { Chunk, ChunkGraph, Entry } from '@wp-assets/core';
import { withoutQuery, withoutScriptExtension } from '@wp-assets/core/adapter';
import type { OutputChunk, PluginContext } from 'rollup';
import type { Build } from '../build';
import type { Externals } from '../externals/index';
import type { Rendered } from '../output';
import { Modules } from './modules';
import { partsOf } from './parts';
import { restoreScript } from './restore';
import { assignStyles } from './styles';

/** Describes the bundle to the core. Scripts get their final bytes here, unless they are yet to be linked. */
export function toChunkGraph(
	context: PluginContext,
	{ bundle, plan, outputDir }: Rendered,
	externals: Externals,
	build: Build,
): ChunkGraph {
	const { kind, isLinked } = plan;
	const outputs = Object.values(bundle.items).filter((file) => file.type === 'chunk');
	const modules = new Modules((id) => context.getModuleInfo(id), outputs, externals, kind);
	const chunks = new Map<string, Chunk>();
	const entries: Entry[] = [];

	for (const output of outputs) {
		const contents = modules.contentsOf(output);
		const name = output.isEntry ? entryName(output, build) : output.name;
		const script = { path: output.fileName, content: output.code };
		const chunk: Chunk = { ...emptyChunk(name), ...contents, script };
		if (!isLinked && !build.parent?.isForStyles)
			restoreScript(chunk, { bundle, plan, outputDir }, externals.project);
		chunk.parts = () => partsOf(output, chunk);
		chunks.set(output.fileName, chunk);
		if (output.isEntry)
			entries.push({ name, sources: modules.filesOf(output.facadeModuleId), chunk });
	}
	for (const [file, { name, isEntry, facadeModuleId }] of build.vite?.chunks ?? []) {
		if (chunks.has(file) || !facadeModuleId) continue;
		// A linked script still asks for the chunk of `import('./a.css')`.
		const script = isLinked && !isEntry ? { path: file, content: '' } : undefined;
		const chunk = { ...emptyChunk(name), script, modules: [facadeModuleId] };
		chunks.set(file, chunk);
		if (isEntry) entries.push({ name, sources: [facadeModuleId], chunk });
	}

	for (const { fileName, imports, dynamicImports } of outputs) {
		const chunk = chunks.get(fileName);
		const others = (files: string[]) =>
			files.flatMap((file) => (file === fileName ? [] : (chunks.get(file) ?? [])));
		if (chunk)
			Object.assign(chunk, { imports: others(imports), lazyImports: others(dynamicImports) });
	}
	assignStyles(
		bundle.items,
		chunks,
		entries.map(({ chunk }) => chunk),
		build.vite?.chunks,
	);
	return { kind, entries, chunks: [...chunks.values()], importsOf: (id) => modules.importsOf(id) };
}

function emptyChunk(name: string): Chunk {
	return { name, styles: [], imports: [], lazyImports: [], externals: [], modules: [] };
}

/**
 * Without a name, the bundler calls an entry after its source, and `a/index.js` and `b/index.js`
 * would get one handle. Where the config names the output file instead, that is the name.
 */
function entryName(
	{ name, fileName, preliminaryFileName }: OutputChunk,
	{ config: { input } }: Build,
): string {
	const isNamed = typeof input === 'object' && !Array.isArray(input);
	const isHashed = fileName !== preliminaryFileName;
	if (isNamed) return Object.hasOwn(input, name) ? name : asGiven(name, Object.keys(input));
	if (isHashed) return name;
	const file = withoutScriptExtension(withoutQuery(fileName)).replace(/\.(?:min|iife|umd|es)$/, '');
	return posix.basename(file) === name ? name : file;
}

/** The bundler puts `_` for what a file name should not hold, but a handle has the name as it was. */
function asGiven(name: string, given: string[]): string {
	const fits = (key: string) =>
		key.length === name.length &&
		name.split('').every((char, at) => char === '_' || char === key[at]);
	return given.find(fits) ?? name;
}
