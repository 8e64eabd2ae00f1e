import { postOrder, reach } from '../base/graph';
import type { Chunk } from './chunk-graph';

/** A chunk after all that it imports, directly or not. */
export function inLoadOrder(root: Chunk): Chunk[] {
	return postOrder(root, (chunk) => chunk.imports);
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
