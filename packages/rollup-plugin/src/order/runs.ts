import { reach } from '@wp-assets/core/adapter';
import type { Module } from './module-graph';

/** For each entry and lazily imported module, the modules that it runs, in order. */
export type Orders = Map<Module, Module[]>;

/**
 * The longest stretches of modules that follow each other in every order that has any of them.
 * Modules that lead to no effect may run at any time, so they are kept apart and break no stretch.
 */
export function cutRuns(
	orders: Orders,
	keyOf: (module: Module) => string,
	singles: Set<Module>,
): Module[][] {
	const all = new Set([...orders.values()].flat());
	const users = new Map<Module, Module[]>();
	for (const module of all) for (const other of module.needs) append(users, other, module);
	const effects = [...all].filter(({ hasEffects }) => hasEffects);
	const placed = reach([...effects, ...singles], (module) => users.get(module) ?? []);
	const free = new Map<string, Module[]>();
	for (const module of all) if (!placed.has(module)) append(free, keyOf(module), module);

	const previous = new Map<Module, Module | undefined>();
	for (const whole of orders.values()) {
		const order = whole.filter((module) => placed.has(module));
		for (const [at, module] of order.entries()) {
			const other = order[at - 1];
			const follows =
				other && keyOf(other) === keyOf(module) && !singles.has(other) && !singles.has(module);
			const agrees = !previous.has(module) || previous.get(module) === other;
			previous.set(module, follows && agrees ? other : undefined);
		}
	}
	const runs = [...free.values()];
	for (const [module, other] of previous) {
		if (other) runs.at(-1)?.push(module);
		else runs.push([module]);
	}
	return runs;
}

/** The modules of the chunks that import each other. */
export function inCycles(chunks: Module[][]): Module[] {
	const chunkOf = index(chunks);
	const edges = new Map(
		chunks.map((chunk) => [
			chunk,
			[
				...new Set(chunk.flatMap(({ needs }) => needs).map((other) => chunkOf.get(other) ?? chunk)),
			].filter((other) => other !== chunk),
		]),
	);
	const next = (chunk: Module[]) => edges.get(chunk) ?? [];
	return chunks.filter((chunk) => reach(next(chunk), next).has(chunk)).flat();
}

/** The chunk of each module. */
export function index(chunks: Module[][]): Map<Module, Module[]> {
	return new Map(chunks.flatMap((chunk) => chunk.map((module) => [module, chunk])));
}

export function append<K>(lists: Map<K, Module[]>, key: K, module: Module): void {
	if (!lists.get(key)?.push(module)) lists.set(key, [module]);
}
