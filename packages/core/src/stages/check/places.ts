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
	const { importers, findNearest } = searchFrom(entries, graph);
	findNearest(() => false);
	return importers;
}

/** A breadth-first search. It goes only as far as it is asked to, since Rspack is slow to tell a module's imports. */
function searchFrom(entries: Entry[], graph: ChunkGraph) {
	const importers = new Map<string, string | undefined>(
		entries.flatMap(({ sources }) => sources.map((source) => [source, undefined])),
	);
	const queue = [...importers.keys()];
	let next = 0;
	const findNearest = (isWanted: (module: string) => boolean) => {
		let found = queue.find(isWanted);
		for (let module; found === undefined && (module = queue[next]) !== undefined; next++) {
			for (const imported of graph.importsOf(module)) {
				if (importers.has(imported)) continue;
				importers.set(imported, module);
				queue.push(imported);
				if (isWanted(imported)) found ??= imported;
			}
		}
		return found;
	};
	return { importers, findNearest };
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
	const { importers, findNearest } = searchFrom(entries, graph);
	return (occurrences) => {
		const byModule = new Map(occurrences.toReversed().map((item) => [item.importer, item]));
		const module = findNearest((id) => byModule.has(id)) ?? occurrences[0]?.importer;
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
