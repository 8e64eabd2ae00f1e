import type { Chunk, ChunkGraph, Entry, Kind } from '@wp-assets/core';
import type { OutputBundle, OutputChunk, PluginContext } from 'rollup';
import type { Externals } from '../resolve/externals';
import { Modules } from './modules';
import { restoreScript } from './restore';

/** Gives the scripts their final bytes, and describes them to the core. */
export function translate(
	context: PluginContext,
	bundle: OutputBundle,
	kind: Kind,
	externals: Externals,
): ChunkGraph {
	const outputs = Object.values(bundle).filter((file) => file.type === 'chunk');
	const modules = new Modules((id) => context.getModuleInfo(id), outputs, externals, kind);

	const chunks = new Map<string, Chunk>();
	for (const output of outputs) {
		const contents = modules.contentsOf(output);
		const content = restoreScript(output, bundle, (script) =>
			externals.project.restore(script, { kind, modules: contents.modules }),
		);
		const script = { path: output.fileName, content };
		chunks.set(output.fileName, {
			name: output.name,
			script,
			styles: [],
			imports: [],
			lazyImports: [],
			...contents,
		});
	}

	const find = (files: string[]) => files.flatMap((file) => chunks.get(file) ?? []);
	const entries: Entry[] = [];
	for (const output of outputs) {
		const chunk = chunks.get(output.fileName);
		if (!chunk) continue;
		chunk.imports = find(output.imports);
		chunk.lazyImports = find(output.dynamicImports).filter((lazy) => lazy !== chunk);
		if (output.isEntry) entries.push({ name: output.name, sources: sourcesOf(output), chunk });
	}
	return { kind, entries, chunks: [...chunks.values()], importsOf: (id) => modules.importsOf(id) };
}

function sourcesOf({ facadeModuleId }: OutputChunk): string[] {
	return facadeModuleId ? [facadeModuleId] : [];
}
