import type { Position } from '../../analysis/parse';
import type { Sources } from '../../analysis/sources';
import type { Finding } from '../../base/finding';
import type { ChunkGraph, Entry, ExternalUse } from '../../model/chunk-graph';

export type Place = Pick<Finding, 'file' | 'line' | 'column' | 'chain' | 'alsoIn'>;

/** An import, or a name in it. */
export type Occurrence = Pick<ExternalUse, 'importer' | 'request'> & { position?: Position };

/** The place of the occurrence that is nearest to an entry, with the other files under `alsoIn`. */
export type Locate = (occurrences: Occurrence[]) => Place;

/** For each module that the entries reach, its importer on a shortest way there. */
export function traceImporters(
	graph: ChunkGraph,
	entries: Entry[],
): Map<string, string | undefined> {
	const importers = new Map<string, string | undefined>(
		entries.flatMap(({ sources }) => sources.map((source) => [source, undefined])),
	);
	for (const module of importers.keys()) {
		for (const imported of graph.importsOf(module)) {
			if (!importers.has(imported)) importers.set(imported, module);
		}
	}
	return importers;
}

/**
 * For these modules and those above them, the next file towards the entry. It is a tree, since a chain for
 * each would grow with the square of the depth. `importers` is from `traceImporters`.
 */
export function waysToEntry(
	modules: string[],
	importers: Map<string, string | undefined>,
	fileOf: (module: string) => string,
): Record<string, string> {
	const ways = new Map<string, string>();
	const open = new Set(modules);
	for (const module of open) {
		const importer = importers.get(module);
		if (importer === undefined) continue;
		open.add(importer);
		// One file can be several modules.
		if (fileOf(module) !== fileOf(importer)) ways.set(fileOf(module), fileOf(importer));
	}
	return Object.fromEntries(ways);
}

export function createLocate(graph: ChunkGraph, entries: Entry[], sources: Sources): Locate {
	let importers: Map<string, string | undefined> | undefined;
	return (occurrences) => {
		importers ??= traceImporters(graph, entries);
		const byModule = new Map(occurrences.toReversed().map((item) => [item.importer, item]));
		const [module = occurrences[0]?.importer] = [...importers.keys()].filter((id) =>
			byModule.has(id),
		);
		const first = byModule.get(module);
		if (module === undefined || !first) return {};

		const chain: string[] = [];
		for (let link: string | undefined = module; link !== undefined; link = importers.get(link)) {
			chain.push(sources.display(link));
		}
		const others = [...byModule.keys()].filter((id) => id !== undefined && id !== module);
		const position = first.position ?? positionOfImport(module, first.request, sources);
		return {
			file: sources.display(module),
			...(position && { line: position.line, column: position.column }),
			chain: chain.reverse(),
			...(others.length > 0 && { alsoIn: others.map((id) => sources.display(id ?? '')).sort() }),
		};
	};
}

function positionOfImport(module: string, request: string, sources: Sources): Position | undefined {
	const imports = sources.imports(module);
	const site = imports?.sites.find((candidate) => candidate.request === request);
	return site ?? (request.startsWith('react') ? imports?.jsx : undefined);
}
