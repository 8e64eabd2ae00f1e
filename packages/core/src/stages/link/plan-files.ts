// Which of a bundler's chunks go into which classic script.
import { withoutScriptExtension } from '../../base/file-types';
import { fromPackageName } from '../../base/installed';
import { basename, dirname, extname, join, withoutQuery } from '../../base/paths';
import type { Chunk, ChunkGraph, Entry } from '../../model/chunk-graph';
import { allChunksOf, inLoadOrder } from '../../model/chunk-order';
import type { LinkOptions } from '../../model/link-options';
import type { Context } from '../context';

export interface PlannedFile {
	/** Each after those that it imports. */
	chunks: Chunk[];
	path: string;
}

export interface PlannedEntry extends PlannedFile {
	entry: Entry;
	/** The registered scripts that must be there before it runs. */
	shared: PlannedFile[];
	/** For each chunk that it may load later, the files that this takes. */
	lazy: Map<Chunk, PlannedFile[]>;
}

/**
 * An entry holds the chunks that it imports at once, but with `sharedChunks` not those that another
 * does too. Chunks that are always loaded together are one file.
 */
export function planFiles(
	{ entries }: ChunkGraph,
	options: LinkOptions,
	{ settings, sources, host }: Context,
): PlannedEntry[] {
	const nameOf = (chunk: Chunk) => options.nameOf?.(chunk);
	const scriptsIn = (chunk: Chunk) => inLoadOrder(chunk).filter(({ script }) => script);
	const loads = entries.map((entry) => {
		const now = scriptsIn(entry.chunk);
		const roots = new Set(allChunksOf(entry.chunk).flatMap(({ lazyImports }) => lazyImports));
		const later = [...roots].map(
			(root) => [root, scriptsIn(root).filter((chunk) => !now.includes(chunk))] as const,
		);
		return { entry, now, later };
	});

	// By chunk: the entries that import it at once, and the lazy chunks that have to download it.
	const importers = new Map<Chunk, Set<Entry>>();
	const lazyRoots = new Map<Chunk, Set<Chunk>>();
	for (const { entry, now, later } of loads) {
		for (const chunk of now) addTo(importers, chunk, entry);
		for (const [root, chunks] of later) for (const chunk of chunks) addTo(lazyRoots, chunk, root);
	}
	const isShared = (chunk: Chunk) =>
		Boolean(settings.sharedChunks) && (importers.get(chunk)?.size ?? 0) > 1;

	const numbers = new Map<object, number>();
	const numberOf = (item: object) => numbers.get(item) ?? numbers.set(item, numbers.size).size - 1;
	const keyOf = (chunk: Chunk) => {
		const users = isShared(chunk) ? (importers.get(chunk) ?? []) : (lazyRoots.get(chunk) ?? []);
		const names = [...users].map((user) => ('imports' in user && nameOf(user)) || numberOf(user));
		// What an entry holds already must not come again with the rest.
		const holders = isShared(chunk) ? [] : [...(importers.get(chunk) ?? [])].map(numberOf);
		return JSON.stringify([[...new Set(names)].sort(), holders]);
	};
	const groups = new Map<string, Set<Chunk>>();
	for (const chunk of new Set([...importers.keys(), ...lazyRoots.keys()])) {
		if (isShared(chunk) || lazyRoots.has(chunk)) addTo(groups, keyOf(chunk), chunk);
	}

	// The entries' paths tell apart the files that separate builds make of one module.
	const loaders = new Map<Chunk, Set<string>>();
	for (const { entry, now, later } of loads) {
		for (const chunk of [...now, ...later.flatMap(([, chunks]) => chunks)])
			addTo(loaders, chunk, entry.chunk.script?.path ?? '');
	}
	const stableStem = ([first]: Chunk[], own: string) => {
		if (!first || !options.sourceOf) return undefined;
		const roots = [...(lazyRoots.get(first) ?? [])]
			.map((root) => fromPackageName(sources.display(options.sourceOf?.(root) ?? '')))
			.sort();
		const holders = [...(importers.get(first) ?? [])].map(({ name }) => name).sort();
		const hash = host.hash([
			JSON.stringify([roots, holders, [...(loaders.get(first) ?? [])].sort()]),
		]);
		const file = roots.length === 1 ? basename(withoutQuery(roots[0] ?? '')) : '';
		const stem = file.replace(/\.\w+$/, '').replace(/[^\w-]+/g, '-') || 'shared';
		return join(dirname(own), `${stem}-${hash.slice(0, 8)}`);
	};

	const paths = new Set(entries.map(({ chunk }) => chunk.script?.path));
	const fileOf = new Map<Chunk, PlannedFile>();
	for (const group of groups.values()) {
		const chunks = [...group];
		const name = chunks.map(nameOf).find(Boolean);
		const own = chunks.at(-1)?.script?.path ?? '';
		const stem = name ?? stableStem(chunks, own) ?? withoutScriptExtension(own);
		let path = stem + extname(own);
		// Such as an entry that another imports lazily.
		for (let number = 2; paths.has(path); number++) path = `${stem}-${number}${extname(own)}`;
		paths.add(path);
		const file = { chunks, path };
		for (const chunk of chunks) fileOf.set(chunk, file);
	}

	const filesOf = (chunks: readonly Chunk[]) => [
		...new Set(chunks.flatMap((chunk) => fileOf.get(chunk) ?? [])),
	];
	return loads.map(({ entry, now, later }) => ({
		entry,
		path: entry.chunk.script?.path ?? '',
		chunks: now.filter((chunk) => !isShared(chunk)),
		shared: filesOf(now.filter(isShared)),
		lazy: new Map(later.map(([root, chunks]) => [root, filesOf(chunks)])),
	}));
}

function addTo<K, V>(sets: Map<K, Set<V>>, key: K, value: V): void {
	sets.set(key, (sets.get(key) ?? new Set<V>()).add(value));
}
