import type { Chunk } from './chunk-graph';

/** All that can be reached from `starts`, nearest first. */
export function reach<T>(starts: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
	const seen = new Set(starts);
	// A Set's iterator also visits what is added on the way, which makes it the queue.
	for (const item of seen) for (const other of next(item)) seen.add(other);
	return seen;
}

/** A chunk after all that it imports, directly or not. */
export function inLoadOrder(root: Chunk): Chunk[] {
	const order: Chunk[] = [];
	const seen = new Set([root]);
	const stack = [{ chunk: root, next: 0 }];
	for (let top = stack.at(-1); top; top = stack.at(-1)) {
		const imported = top.chunk.imports[top.next++];
		if (!imported) {
			order.push(top.chunk);
			stack.pop();
		} else if (!seen.has(imported)) {
			seen.add(imported);
			stack.push({ chunk: imported, next: 0 });
		}
	}
	return order;
}

/** The chunks that these may load later, and that are not among them. */
export function lazyChunksOf(initial: Chunk[]): Chunk[] {
	const later = reach(
		initial.flatMap((chunk) => chunk.lazyImports),
		(chunk) => [...chunk.imports, ...chunk.lazyImports],
	);
	for (const chunk of initial) later.delete(chunk);
	return [...later];
}

/** Every chunk that a page may come to load because of this one. */
export function allChunksOf(root: Chunk): Chunk[] {
	const initial = inLoadOrder(root);
	return [...initial, ...lazyChunksOf(initial)];
}
