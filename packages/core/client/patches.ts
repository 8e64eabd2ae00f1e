// Runs a module's next version, which comes as CommonJS, against the modules of its bundle.
import type { Patch } from '../src/features/hot/protocol';
import { enter, leave, runAgain } from './effects';
import { type Bindings, registerComponents } from './refresh';

/** What a module tells of itself once it has run. */
export interface Module {
	hash: string;
	/** Absent if its only run threw. */
	exports?: Bindings;
	requests: string[];
	/** By request, what only the bundle can supply. */
	imports: Record<string, { names: string[]; get(): Bindings }>;
	lazyImports: Record<string, () => Promise<unknown>>;
}

export interface Bundle {
	key: string;
	/** Its address, if it is a classic script. */
	script: string | undefined;
	modules: Map<string, Module>;
	patches: Map<string, Patch>;
}

type Factory = (
	require: (request: string) => unknown,
	module: object,
	exports: Bindings,
	hot: object,
) => void;

// oxlint-disable-next-line no-eval -- Updates are the project's own code. This runs them in the global scope.
const evaluate = (code: string): unknown => (0, eval)(code);

/** Of the modules that have run, those that have a newer version. */
export function outdatedIn({ modules, patches }: Bundle): string[] {
	return [...patches.keys()].filter(
		(id) => modules.has(id) && modules.get(id)?.hash !== patches.get(id)?.hash,
	);
}

/** These modules and all that import them, each before its importers. */
export function inImportOrder(
	ids: string[],
	importersOf: (id: string) => string[],
	seen = new Set<string>(),
	order: string[] = [],
): string[] {
	for (const id of ids) {
		if (seen.has(id)) continue;
		seen.add(id);
		inImportOrder(importersOf(id), importersOf, seen, order);
		order.unshift(id);
	}
	return order;
}

/** Whether the page has all that a module's latest version imports, or can run it. */
export function canRun(bundle: Bundle, id: string, seen = new Set<string>()): boolean {
	const patch = bundle.patches.get(id);
	const module = bundle.modules.get(id);
	if (patch?.code === undefined) return false;
	seen.add(id);
	return Object.entries(patch.links).every(([request, { own, global, isLazy, isStyle, names }]) => {
		if (isLazy) return global || module?.lazyImports[request] || (own && bundle.modules.has(own));
		if (own) return bundle.modules.has(own) || seen.has(own) || canRun(bundle, own, seen);
		if (global || isStyle) return true;
		const known = module?.imports[request]?.names ?? [];
		// An import for its side effects has had them if the module made it before.
		if (names?.length === 0) return module?.requests.includes(request);
		return known.includes('*') || names?.every((name) => known.includes(name));
	});
}

export function run(bundle: Bundle, id: string): Bindings {
	const { key, modules, patches } = bundle;
	// `canRun` has vouched for it.
	const { code, links, hash } = patches.get(id) as Required<Patch>;
	const before: Omit<Module, 'hash'> = modules.get(id) ?? {
		requests: [],
		imports: {},
		lazyImports: {},
	};
	const module = { exports: {} };
	const require = (request: string) => {
		const { own, global } = links[request] ?? {};
		if (global) return evaluate(global);
		if (own && !modules.has(own)) run(bundle, own);
		const value = own ? modules.get(own)?.exports : before.imports[request]?.get();
		return asEsModule(value ?? {});
	};
	const hot = {
		enter: () => enter(`${key} ${id}`),
		import: async (request: string) => {
			const { own, global } = links[request] ?? {};
			if (global) return evaluate(global);
			const loaded = await before.lazyImports[request]?.();
			await catchUp(bundle, own);
			return (own === undefined ? undefined : modules.get(own)?.exports) ?? loaded;
		},
		leave: (locals: Bindings) => registerComponents(`${key} ${id}`, locals, module.exports),
	};
	// A circle of imports finds it here.
	modules.set(id, {
		...before,
		hash,
		get exports() {
			return module.exports;
		},
	});
	try {
		(evaluate(code) as Factory)(require, module, module.exports, hot);
	} catch (error) {
		modules.set(id, { ...before, hash });
		throw error;
	} finally {
		leave();
	}
	return module.exports;
}

/** A namespace, as CommonJS made from an ES module expects it. */
function asEsModule(namespace: Bindings): Bindings {
	const copy = Object.defineProperty({}, '__esModule', { value: true });
	for (const name of Object.keys(namespace)) {
		if (name === '__esModule') continue;
		Object.defineProperty(copy, name, { enumerable: true, get: () => namespace[name] });
	}
	return copy;
}

/** A lazy import has run the bundle's old versions. The importer is to get the new ones. */
function catchUp(bundle: Bundle, lazy: string | undefined): Promise<void> | undefined {
	const { modules, patches } = bundle;
	const importersOf = (id: string) =>
		id === lazy ? [] : (patches.get(id)?.importers ?? []).filter((one) => modules.has(one));
	const order = inImportOrder(outdatedIn(bundle), importersOf);
	if (order.length === 0 || !order.every((id) => canRun(bundle, id))) return undefined;
	return runAgain(() => order.forEach((id) => run(bundle, id)));
}
