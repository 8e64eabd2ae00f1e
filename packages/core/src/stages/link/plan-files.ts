// Which of a bundler's chunks go into which classic script.
import { withoutScriptExtension } from '../../base/file-types';
import { extname } from '../../base/paths';
import type { Chunk, ChunkGraph, Entry } from '../../model/chunk-graph';
import { allChunksOf, inLoadOrder } from '../../model/chunk-order';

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
 * An entry holds the chunks that it imports at once, but with `sharesChunks` not those that another
 * does too. Chunks that are always wanted together are one file.
 */
export function planFiles(
	{ entries }: ChunkGraph,
	sharesChunks: boolean,
	nameOf: (chunk: Chunk) => string | undefined,
): PlannedEntry[] {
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
	const wanters = new Map<Chunk, Set<Chunk>>();
	for (const { entry, now, later } of loads) {
		for (const chunk of now) addTo(importers, chunk, entry);
		for (const [root, chunks] of later) for (const chunk of chunks) addTo(wanters, chunk, root);
	}
	const isShared = (chunk: Chunk) => sharesChunks && (importers.get(chunk)?.size ?? 0) > 1;

	const numbers = new Map<object, number>();
	const numberOf = (item: object) => numbers.get(item) ?? numbers.set(item, numbers.size).size - 1;
	const keyOf = (chunk: Chunk) => {
		const users = isShared(chunk) ? (importers.get(chunk) ?? []) : (wanters.get(chunk) ?? []);
		const names = [...users].map((user) => ('imports' in user && nameOf(user)) || numberOf(user));
		// What an entry holds already must not come again with the rest.
		const holders = isShared(chunk) ? [] : [...(importers.get(chunk) ?? [])].map(numberOf);
		return JSON.stringify([[...new Set(names)].sort(), holders]);
	};
	const groups = new Map<string, Set<Chunk>>();
	for (const chunk of new Set([...importers.keys(), ...wanters.keys()])) {
		if (isShared(chunk) || wanters.has(chunk)) addTo(groups, keyOf(chunk), chunk);
	}

	const paths = new Set(entries.map(({ chunk }) => chunk.script?.path));
	const fileOf = new Map<Chunk, PlannedFile>();
	for (const group of groups.values()) {
		const chunks = [...group];
		const name = chunks.map(nameOf).find(Boolean);
		const own = chunks.at(-1)?.script?.path ?? '';
		const stem = name ?? withoutScriptExtension(own);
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
