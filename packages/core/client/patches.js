// Runs a module's next version, which comes as CommonJS, against the modules of its bundle.
import { enter, leave, runAgain } from './effects.js';
import { registerComponents } from './refresh.js';

// oxlint-disable-next-line no-eval -- Updates are the project's own code. This runs them in the global scope.
const evaluate = (code) => (0, eval)(code);

/** Of the modules that have run, those that have a newer version. */
export function outdatedIn({ modules, patches }) {
	return [...patches.keys()].filter(
		(id) => modules.has(id) && modules.get(id).hash !== patches.get(id).hash,
	);
}

/** These modules and all that import them, each before its importers. */
export function inImportOrder(ids, importersOf, seen = new Set(), order = []) {
	for (const id of ids) {
		if (seen.has(id)) continue;
		seen.add(id);
		inImportOrder(importersOf(id), importersOf, seen, order);
		order.unshift(id);
	}
	return order;
}

/** Whether the page has all that a module's latest version imports, or can run it. */
export function canRun(bundle, id, seen = new Set()) {
	const patch = bundle.patches.get(id);
	const module = bundle.modules.get(id);
	if (patch?.code === undefined) return false;
	seen.add(id);
	return Object.entries(patch.links).every(([request, { own, global, isLazy, isStyle, names }]) => {
		if (isLazy) return global || module?.lazyImports[request] || bundle.modules.has(own);
		if (own) return bundle.modules.has(own) || seen.has(own) || canRun(bundle, own, seen);
		if (global || isStyle) return true;
		const known = module?.imports[request]?.names ?? [];
		// An import for its side effects has had them if the module made it before.
		if (names?.length === 0) return module?.requests.includes(request);
		return known.includes('*') || names?.every((name) => known.includes(name));
	});
}

export function run(bundle, id) {
	const { key, modules, patches } = bundle;
	const { code, links, hash } = patches.get(id);
	const before = modules.get(id) ?? { requests: [], imports: {}, lazyImports: {} };
	const module = { exports: {} };
	const require = (request) => {
		const { own, global } = links[request] ?? {};
		if (global) return evaluate(global);
		if (own && !modules.has(own)) run(bundle, own);
		const value = own ? modules.get(own).exports : before.imports[request]?.get();
		return asEsModule(value ?? {});
	};
	const hot = {
		enter: () => enter(`${key} ${id}`),
		import: async (request) => {
			const { own, global } = links[request] ?? {};
			if (global) return evaluate(global);
			const loaded = await before.lazyImports[request]?.();
			await catchUp(bundle, own);
			return modules.get(own)?.exports ?? loaded;
		},
		leave: (locals) => registerComponents(`${key} ${id}`, locals, module.exports),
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
		evaluate(code)(require, module, module.exports, hot);
	} catch (error) {
		modules.set(id, { ...before, hash });
		throw error;
	} finally {
		leave();
	}
	return module.exports;
}

/** A namespace, as CommonJS made from an ES module expects it. */
function asEsModule(namespace) {
	const copy = Object.defineProperty({}, '__esModule', { value: true });
	for (const name of Object.keys(namespace)) {
		if (name === '__esModule') continue;
		Object.defineProperty(copy, name, { enumerable: true, get: () => namespace[name] });
	}
	return copy;
}

/** A lazy import has run the bundle's old versions. The importer is to get the new ones. */
function catchUp(bundle, lazy) {
	const { modules, patches } = bundle;
	const importersOf = (id) =>
		id === lazy ? [] : patches.get(id).importers.filter((one) => modules.has(one));
	const order = inImportOrder(outdatedIn(bundle), importersOf);
	if (order.length === 0 || !order.every((id) => canRun(bundle, id))) return undefined;
	return runAgain(() => order.forEach((id) => run(bundle, id)));
}
