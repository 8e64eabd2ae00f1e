// Translates a compilation into the core's chunk graph.
import type { Chunk, ChunkGraph, Entry, Kind, OutputFile } from '@wp-assets/core';
import { isScriptPath, reach, textOf, withoutQuery } from '@wp-assets/core/adapter';
import type {
	Asset,
	Chunk as WebpackChunk,
	Compilation,
	Entrypoint,
	ExternalModule,
} from 'webpack';
import { isOwnAsset } from '../output/files';
import type { Session } from '../session';
import { Imports, isExternal, nameOf, partsOf } from './modules';
import { OwnExternals } from './own-externals';
import { scriptParts, styleParts } from './parts';
import { hasPolyfillMark } from './polyfill';
import { addUses } from './uses';

export interface Translation {
	graph: ChunkGraph;
	/** The way back to webpack's chunks. */
	originals: Map<Chunk, WebpackChunk>;
}

export function toChunkGraph(compilation: Compilation, kind: Kind, session: Session): Translation {
	// Rspack makes this map anew each time that it is read.
	const byName = compilation.entrypoints;
	const entrypoints = [...byName];
	const chunks = new Map<WebpackChunk, Chunk>();
	const holders = new Map<ExternalModule, Set<Chunk>>();
	const { told } = session.project().scriptUrl('', compilation.compiler.outputPath);
	// In DEWP's order, which shows in the combined file.
	const initial = entrypoints.flatMap(([, entrypoint]) => entrypoint.chunks);
	for (const original of new Set([...initial, ...compilation.chunks])) {
		const chunk = describeChunk(original, compilation);
		// The runtime asks for the folder's URL only if the code needs it. A minifier may change the quotes.
		if (told && original.hasRuntime() && chunk.script && textOf(chunk.script).includes(told.key))
			chunk.urlKey = told.key;
		chunks.set(original, chunk);
		for (const outer of compilation.chunkGraph.getChunkModulesIterable(original)) {
			for (const module of partsOf(outer)) {
				if (isExternal(module)) holders.set(module, (holders.get(module) ?? new Set()).add(chunk));
				else if (module.type !== 'runtime') chunk.modules.push(nameOf(module));
			}
		}
	}
	for (const module of inlinedImports(compilation))
		if (!holders.has(module)) holders.set(module, new Set());

	const entries = entrypoints.flatMap(([name, entrypoint]): Entry[] => {
		const original = entrypoint.getEntrypointChunk();
		const chunk = chunks.get(original);
		if (!chunk) return [];
		const others = (list: WebpackChunk[]) =>
			[...new Set(list)].flatMap((one) => (one !== original && chunks.get(one)) || []);
		chunk.imports = others([...parentChunksOf(entrypoint, byName), ...entrypoint.chunks]);
		chunk.lazyImports = others(lazyChunksOf(entrypoint));
		const sources = [...compilation.chunkGraph.getChunkEntryModulesIterable(original)].map(nameOf);
		return [{ name, sources, chunk }];
	});

	const imports = new Imports(compilation);
	const ownExternals = new OwnExternals(compilation, kind, session);
	const graph: ChunkGraph = {
		kind,
		entries,
		chunks: [...chunks.values()],
		importsOf: (module) => imports.of(module),
	};
	addUses(graph, holders, { compilation, imports, ownExternals });
	if (session.project().settings.externalizedReport) graph.externalized = ownExternals.requests();
	return { graph, originals: new Map([...chunks].map(([original, chunk]) => [chunk, original])) };
}

/** Rspack's `modern-module` writes the `import()` of an external in place, and puts that into no chunk. */
function inlinedImports(compilation: Compilation): ExternalModule[] {
	if (!compilation.options.output.enabledLibraryTypes?.includes('modern-module')) return [];
	const isLazy = (module: ExternalModule) =>
		[...compilation.moduleGraph.getIncomingConnections(module)].some(
			({ dependency }) => dependency?.type === 'import()',
		);
	return [...compilation.modules].filter(isExternal).filter(isLazy);
}

function describeChunk(chunk: WebpackChunk, compilation: Compilation): Chunk {
	const assets = [...chunk.files]
		.flatMap((file) => compilation.getAsset(file) ?? [])
		.filter((asset) => !isOwnAsset(asset) && !hasExtension(asset, /\.map$/));
	const script = assets.find(
		(asset) => isScriptPath(asset.name) && !asset.info.hotModuleReplacement,
	);
	const styles = assets.filter((asset) => hasExtension(asset, /\.css$/i));
	return {
		name: chunk.name ?? undefined,
		script: script && toFile(script),
		styles: styles.map((one) => ({ ...toFile(one), parts: () => styleParts(chunk, compilation) })),
		extras: assets.filter((asset) => asset !== script && !styles.includes(asset)).map(toFile),
		imports: [],
		lazyImports: [],
		externals: [],
		modules: [],
		parts: () => scriptParts(chunk, compilation),
		needsPolyfill: script !== undefined && assets.some(hasPolyfillMark),
	};
}

function hasExtension({ name }: Readonly<Asset>, extension: RegExp): boolean {
	return extension.test(withoutQuery(name));
}

function toFile({ name, source }: Readonly<Asset>): OutputFile {
	return { path: name, content: source.buffer() };
}

/** The chunks of the entries that it has under `dependOn`. */
function parentChunksOf(
	entrypoint: Entrypoint,
	entrypoints: Compilation['entrypoints'],
): WebpackChunk[] {
	return entrypoint
		.getParents()
		.flatMap(({ name }) => (name && entrypoints.get(name)?.getEntrypointChunk()) || []);
}

/** An entry that depends on this one is among its children too, but is not loaded by it. */
function lazyChunksOf(entrypoint: Entrypoint): WebpackChunk[] {
	type Group = Pick<Entrypoint, 'chunks' | 'childrenIterable'>;
	const [, ...groups] = reach<Group>([entrypoint], ({ childrenIterable }) =>
		[...childrenIterable].filter((child) => !child.isInitial()),
	);
	return groups.flatMap((group) => group.chunks);
}
