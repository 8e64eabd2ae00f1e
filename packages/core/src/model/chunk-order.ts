import { reach } from '../base/graph';
import type { Chunk } from './chunk-graph';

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
