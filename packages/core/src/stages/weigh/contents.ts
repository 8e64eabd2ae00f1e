import { isInstalled } from '../../base/installed';
import { memoize } from '../../base/memoize';
import { isText } from '../../base/shapes';
import type { BuiltEntry } from '../../model/build-record';
import type { ChunkGraph, Entry, OutputFile } from '../../model/chunk-graph';
import {
	type BundledFile,
	type BundledFiles,
	type EntryContents,
	heaviestFirst,
	sumWeights,
	type Weight,
} from '../../model/contents';
import type { Context } from '../context';
import { findImporters } from './importers';
import { outputsOf } from './outputs';
import { createOrigins, type Origin, type Owner } from './owners';
import { divide, type Division, type Share } from './shares';

export type ContentsOf = (entry: Entry, built: BuiltEntry) => EntryContents;

/** Weighs entries by package and by file. What several have in common is measured once. */
export function createWeigher(given: ChunkGraph, context: Context): ContentsOf {
	const graph = { ...given, importsOf: memoize((module) => [...given.importsOf(module)]) };
	const originOf = createOrigins(context.host);
	const divisions = new Map<OutputFile, Division>();

	return (entry, built) => {
		const homes = homesOf(entry, graph, originOf, context);
		const byOwner = new Map<Owner | undefined, BundledFile[]>();
		const overheads: Weight[] = [];
		let isEstimate = false;
		for (const { path, file: output, isLazy, parts } of outputsOf(entry, built, graph)) {
			const division = divisions.get(output) ?? divide(output, parts(), context);
			divisions.set(output, division);
			isEstimate ||= division.isEstimate;
			for (const share of division.shares) {
				if (share.module === undefined) {
					overheads.push(toWeight(share, isLazy));
					continue;
				}
				const { file, owner } = originOf(share.module);
				const key = homes.has(owner) ? undefined : owner;
				const files = byOwner.get(key) ?? [];
				files.push({ file, output: path, ...toWeight(share, isLazy) });
				byOwner.set(key, files);
			}
		}

		const owners = [...byOwner.keys()].filter((owner) => owner !== undefined);
		const { importersOf, importedBy } = findImporters(owners, entry, graph, originOf);
		const packages = owners.map((owner) => ({
			...owner,
			importers: importersOf(owner),
			...together(byOwner.get(owner)),
		}));
		const own = together(byOwner.get(undefined));
		return {
			...sumWeights([own, ...packages, ...overheads]),
			isEstimate,
			own,
			packages: packages.sort(heaviestFirst),
			overhead: sumWeights(overheads),
			importedBy,
		};
	};
}

/** The packages that an entry is a build of: one of a monorepo's, or a fallback. */
function homesOf(
	{ sources }: Entry,
	graph: ChunkGraph,
	originOf: (module: string) => Origin,
	{ host, settings }: Context,
): Set<Owner | undefined> {
	const fallbacks = settings.fallbackPackages.map((one) => (isText(one) ? one : one.name));
	// A virtual source stands for the files that it imports.
	const starts = sources.flatMap((id) => (host.exists(id) ? id : [...graph.importsOf(id)]));
	const isHome = ({ name, folder }: Owner) => !isInstalled(folder) || fallbacks.includes(name);
	return new Set(starts.flatMap((id) => originOf(id).owner ?? []).filter(isHome));
}

function toWeight({ bytes, gzipBytes }: Share, isLazy: boolean): Weight {
	return isLazy
		? { bytes: 0, gzipBytes: 0, lazyBytes: bytes, lazyGzipBytes: gzipBytes }
		: { bytes, gzipBytes, lazyBytes: 0, lazyGzipBytes: 0 };
}

/** One file can be several modules, as a CSS module is in the script and with a query. */
function together(all: BundledFile[] = []): BundledFiles {
	const files = new Map<string, BundledFile>();
	for (const one of all) {
		const key = `${one.output}\0${one.file}`;
		const same = files.get(key);
		files.set(key, same ? { ...one, ...sumWeights([same, one]) } : one);
	}
	return { ...sumWeights(all), files: [...files.values()].sort(heaviestFirst) };
}
