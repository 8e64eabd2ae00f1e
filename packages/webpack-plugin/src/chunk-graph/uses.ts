// webpack keeps an external as a module of its own, and mostly moves it up into the entry's chunk.
// So the chunk that holds an external need not be the one with the code that imports it.
import type { Chunk, ChunkGraph, ExternalResolution } from '@wp-assets/core';
import type { Compilation, Dependency, ExternalModule, Module } from 'webpack';
import { type Imports, nameOf } from './modules';
import type { OwnExternals } from './own-externals';

interface Sources {
	compilation: Compilation;
	imports: Imports;
	ownExternals: OwnExternals;
}

/** Fills in each chunk's `externals`. `holders` has the chunks that each external module is in. */
export function addUses(
	graph: ChunkGraph,
	holders: Map<ExternalModule, Set<Chunk>>,
	{ compilation, imports, ownExternals }: Sources,
): void {
	const chunksOf = indexByModule(graph.chunks);
	let staticModules: Set<string> | undefined;
	// `splitChunks` can put a module that is only imported lazily into a chunk that loads at once.
	const runsLater = (module: string, { type }: ExternalResolution) => {
		if (type !== 'module') return false;
		staticModules ??= imports.staticallyFrom(graph.entries.flatMap(({ sources }) => sources));
		return !staticModules.has(module);
	};

	for (const [external, holding] of holders) {
		const request = external.userRequest;
		const importers = importersOf(external, compilation);
		const resolutionFor = ownExternals.of(external, importers.keys().next().value);
		if (!resolutionFor) continue;

		const unexplained = new Set(holding);
		let isStatic = importers.size === 0;
		for (const [module, { importer, lazy: isLazyImport, names }] of importers) {
			const resolution = resolutionFor(importer);
			const lazy = isLazyImport || runsLater(module, resolution);
			for (const chunk of chunksOf.get(module) ?? []) {
				const heldElsewhere = !holding.has(chunk);
				chunk.externals.push({ request, resolution, importer, lazy, names, heldElsewhere });
				unexplained.delete(chunk);
				isStatic ||= !lazy;
			}
		}

		const entryChunks = new Map(graph.entries.map(({ chunk, sources }) => [chunk, sources]));
		for (const chunk of unexplained) {
			// The chunk only holds the external. Calling this use static would make a lazy import look static.
			const lazy = !(entryChunks.get(chunk)?.includes(nameOf(external)) ?? isStatic);
			const resolution = resolutionFor(importers.keys().next().value);
			chunk.externals.push({ request, resolution, lazy });
		}
	}
}

function indexByModule(chunks: Chunk[]): Map<string, Set<Chunk>> {
	const index = new Map<string, Set<Chunk>>();
	for (const chunk of chunks) {
		for (const name of chunk.modules) index.set(name, (index.get(name) ?? new Set()).add(chunk));
	}
	return index;
}

/**
 * By the module whose code reads the external. `importer` is the one with the import statement,
 * which is another if webpack has skipped a file that only exports it again.
 */
function importersOf(external: Module, { moduleGraph }: Compilation) {
	const importers = new Map<string, { importer: string; lazy: boolean; names?: string[] }>();
	/** In Rspack each use of a name is a connection, and each question about it a slow native call. */
	const settled = new Set<Module>();
	for (const connection of moduleGraph.getIncomingConnections(external)) {
		const { dependency } = connection;
		const parent = dependency && moduleGraph.getParentModule(dependency);
		if (!parent || settled.has(parent)) continue;
		const { resolvedModule } = connection;
		const module = nameOf(parent);
		const lazy = dependency.type === 'import()';
		const known = importers.get(module);
		const isDirect = !resolvedModule || resolvedModule === external;
		const read = isDirect ? namesOf(dependency) : undefined;
		const before = known ? known.names : [];
		importers.set(module, {
			importer: isDirect ? module : (known?.importer ?? nameOf(resolvedModule)),
			lazy: lazy && (known?.lazy ?? true),
			names: read && before?.concat(read.filter((name) => !before.includes(name))),
		});
		if (isDirect && !lazy && !read) settled.add(parent);
	}
	return importers;
}

/** The export that an ES import reads, if any. Of another dependency, and in Rspack, it is not known. */
function namesOf(dependency: Dependency & { ids?: string[] }): string[] | undefined {
	if (dependency.type === 'harmony side effect evaluation') return [];
	return dependency.type.startsWith('harmony ') ? dependency.ids?.slice(0, 1) : undefined;
}
