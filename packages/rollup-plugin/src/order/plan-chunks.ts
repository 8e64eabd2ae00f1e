// Rollup puts the modules that the same roots need into one chunk, and a chunk runs as a whole, after
// its imports. Where that would change the order of effects, this cuts the chunks into smaller ones.
import { postOrder, reach } from '@wp-assets/core/adapter';
import type { Module } from './module-graph';
import { append, cutRuns, inCycles, index, type Orders } from './runs';

export interface ChunkPlan {
	/** Absent if Rollup's own chunks will do. */
	chunks?: Module[][];
	/** For the modules that must import in a set order, the modules whose chunks those are. */
	imports: Map<Module, Module[]>;
}

/** Each try to join two chunks walks the modules of their roots. After this many, the rest stay apart. */
const JOIN_BUDGET = 300_000;

export function planChunks(modules: Module[]): ChunkPlan {
	const orders = ordersOf(modules);
	const rootsOf = new Map<Module, Module[]>();
	for (const [root, order] of orders) for (const module of order) append(rootsOf, module, root);
	const keyOf = (module: Module) => (rootsOf.get(module) ?? []).map(({ id }) => id).join('\0');
	const groups = new Map<string, Module[]>();
	for (const module of rootsOf.keys()) append(groups, keyOf(module), module);

	const imports = new Map(
		[...orders].map(([root, order]) => [root, order.filter(({ hasEffects }) => hasEffects)]),
	);
	if (keepsOrder([...orders.values()], index([...groups.values()]))) return { imports };

	// Only the modules' own imports run an import cycle as it should where its members cannot be one chunk.
	let singles = new Set<Module>();
	let runs = cutRuns(orders, keyOf, singles);
	for (
		let cyclic = inCycles(runs);
		cyclic.some((module) => !singles.has(module));
		cyclic = inCycles(runs)
	) {
		singles = reach([...singles, ...cyclic], ({ needs }) => needs);
		runs = cutRuns(orders, keyOf, singles);
	}
	for (const head of singles.size > 0 ? [...orders.keys(), ...singles] : []) {
		const wanted = singles.has(head)
			? reach([head], ({ needs }) => needs)
			: new Set(orders.get(head));
		const order = postOrder(head, (module) =>
			module !== head && singles.has(module) ? [] : module.imports,
		);
		imports.set(
			head,
			order.filter((module) => wanted.has(module) && (module.hasEffects || singles.has(module))),
		);
	}

	// Most runs have no effects, and can join the one before.
	const chunkOf = index(runs);
	const assign = (chunk: Module[]) => chunk.forEach((module) => chunkOf.set(module, chunk));
	const latest = new Map<string, Module[]>();
	let budget = JOIN_BUDGET;
	for (const run of runs) {
		const [first] = run as [Module];
		const before = latest.get(keyOf(first));
		const affected = (rootsOf.get(first) ?? []).map((root) => orders.get(root) ?? []);
		latest.set(keyOf(first), run);
		if (!before || affected.some((order) => order.some((module) => singles.has(module)))) continue;
		budget -= affected.reduce((sum, { length }) => sum + length, 0);
		if (budget < 0) break;
		const joined = [...before, ...run];
		assign(joined);
		if (keepsOrder(affected, chunkOf)) latest.set(keyOf(first), joined);
		else [before, run].forEach(assign);
	}
	return { chunks: [...new Set(chunkOf.values())], imports };
}

/** A lazy root's order leaves out what has run on every way to it. */
function ordersOf(modules: Module[]): Orders {
	const needed = new Map<Module, Set<Module>>();
	const loaded = new Map(
		modules.filter(({ isEntry }) => isEntry).map((root) => [root, new Set<Module>()]),
	);
	// While a module awaits a lazy one, the rest of its chunk has not run.
	const isSure = !modules.some(({ awaits }) => awaits);
	const open = new Set(loaded.keys());
	for (const root of open) {
		open.delete(root);
		const own = needed.get(root) ?? reach([root], ({ needs }) => needs);
		needed.set(root, own);
		const after = new Set(isSure ? [...(loaded.get(root) ?? []), ...own] : []);
		for (const next of [...own].flatMap(({ lazyImports }) => lazyImports)) {
			const known = loaded.get(next);
			const common = new Set(known ? [...known].filter((module) => after.has(module)) : after);
			loaded.set(next, common);
			if (common.size !== known?.size) open.add(next);
		}
	}
	return new Map(
		[...needed].map(([root, own]) => [
			root,
			postOrder(root, ({ imports }) => imports).filter(
				(module) => own.has(module) && !loaded.get(root)?.has(module),
			),
		]),
	);
}

/** Whether these chunks have no cycle, and give each root's effects in order if it imports them so. */
function keepsOrder(orders: Module[][], chunkOf: Map<Module, Module[]>): boolean {
	return orders.every((order) => {
		const own = new Set(order);
		const effects = order.filter(({ hasEffects }) => hasEffects);
		const chunksOf = (list: Module[]) =>
			list.flatMap((module) => (own.has(module) ? [chunkOf.get(module) ?? []] : []));
		const start = [...effects, ...order];
		const next = (chunk: Module[]) =>
			chunksOf(chunk === start ? start : chunk.flatMap(({ needs }) => needs));
		const chunks = postOrder(start, next).slice(0, -1);
		const places = new Map(chunks.map((chunk, at) => [chunk, at]));
		return (
			chunks.every((chunk, at) => next(chunk).every((other) => (places.get(other) ?? 0) <= at)) &&
			chunks
				.flat()
				.filter(({ hasEffects }) => hasEffects)
				.every((module, at) => module === effects[at])
		);
	});
}
