// Who brings each package into an entry.
import type { ChunkGraph, Entry } from '../../model/chunk-graph';
import { allChunksOf } from '../../model/chunk-order';
import { traceImporters, waysToEntry } from '../check/places';
import type { Origin, Owner } from './owners';

export function findImporters(
	owners: Owner[],
	entry: Entry,
	graph: ChunkGraph,
	originOf: (module: string) => Origin,
): { importersOf: (owner: Owner) => string[]; importedBy: Record<string, string> } {
	if (owners.length === 0) return { importersOf: () => [], importedBy: {} };
	const parents = traceImporters(graph, [entry]);
	const bundled = new Set(allChunksOf(entry.chunk).flatMap(({ modules }) => modules));

	const importers = new Map<Owner | undefined, string[]>(owners.map((owner) => [owner, []]));
	for (const module of new Set([...parents.keys(), ...bundled])) {
		const imported = new Set([...graph.importsOf(module)].map((id) => originOf(id).owner));
		imported.delete(originOf(module).owner);
		for (const owner of imported) importers.get(owner)?.push(module);
	}
	// A file that tree shaking dropped counts only for want of another: then it passes the names on.
	for (const [owner, modules] of importers) {
		const kept = modules.filter((module) => bundled.has(module));
		if (kept.length > 0) importers.set(owner, kept);
	}

	const fileOf = (module: string) => originOf(module).file;
	return {
		importersOf: (owner) => [...new Set(importers.get(owner)?.map(fileOf))],
		importedBy: waysToEntry([...importers.values()].flat(), parents, fileOf),
	};
}
