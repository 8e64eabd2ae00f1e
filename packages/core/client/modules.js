// Replaces single modules of a running bundle. Each of the project's modules tells what it imports
// and exports, and its next version comes as CommonJS, which is run against those.
import { canRunAgain, enter, leave, runAgain } from './effects.js';
import { showFindings } from './overlay.js';
import { isBoundary, registerComponents } from './refresh.js';
import { reload } from './reload.js';

const bundles = new Set();
// oxlint-disable-next-line no-eval -- Updates are the project's own code. This runs them in the global scope.
const evaluate = (code) => (0, eval)(code);

/** Called by each bundle as it starts. `key` stands for its output folder. */
export function openBundle(key) {
	const bundle = {
		key,
		script: document.currentScript?.src,
		modules: new Map(),
		/** The latest versions, also of modules that a lazy import is still to run. */
		patches: new Map(),
	};
	bundles.add(bundle);
	return {
		enter: (id) => enter(`${key} ${id}`),
		leave(id, { hash, locals, exports, imports, lazyImports }) {
			const isFirst = !bundle.modules.has(id);
			const module = { ...bundle.modules.get(id), hash, exports, imports, lazyImports };
			bundle.modules.set(id, module);
			registerComponents(`${key} ${id}`, locals, exports);
			leave();
			const patch = bundle.patches.get(id);
			if (isFirst && patch && patch.hash !== hash) setTimeout(() => update(bundle, [id]));
		},
	};
}

/** `patches` has the changed modules and all that import them, by id. */
export async function updateBundles(key, { changed, patches }) {
	for (const bundle of [...bundles].filter((one) => one.key === key)) {
		for (const [id, patch] of Object.entries(patches)) bundle.patches.set(id, patch);
		const outdated = changed.filter(
			(id) => bundle.modules.has(id) && bundle.modules.get(id).hash !== patches[id].hash,
		);
		if (outdated.length > 0) await update(bundle, outdated);
	}
}

async function update(bundle, outdated) {
	const { key, modules, patches } = bundle;
	const mayRunEntry = canRunAgain([...modules.keys()].map((id) => `${key} ${id}`));
	const source = `${key} ${bundle.script}`;
	const file = outdated[0].replace(/#\w+$/, '');
	const giveUp = () => reload(`${file} has changed.`);
	try {
		await runAgain(async () => {
			const end = replace(bundle, outdated, mayRunEntry);
			if (end === 'done') return;
			const isAlone = outdated.every((id) => !patches.get(id).isShared);
			if (end === 'needs-bundle' && mayRunEntry && isAlone && bundle.script) await runWhole(bundle);
			else giveUp();
		});
		showFindings(source, []);
	} catch (error) {
		console.error(error);
		showFindings(source, [{ severity: 'error', text: `${file}: ${String(error)}` }]);
	}
}

/** Runs the changed modules, then their importers, up to those that React can refresh. */
function replace(bundle, outdated, mayRunEntry) {
	const { modules, patches } = bundle;
	const importersOf = (id) => (patches.get(id)?.importers ?? []).filter((one) => modules.has(one));
	const due = new Set(outdated);
	for (const id of inImportOrder(outdated, importersOf)) {
		if (!due.has(id)) continue;
		const patch = patches.get(id);
		if (!canRun(bundle, id, new Set())) return 'needs-bundle';
		const before = modules.get(id).exports;
		const isRefreshed = (after) => patch.usesReact && isBoundary(before, after);
		// Such a module is there for what it does to the page.
		const isLast = importersOf(id).length === 0 || !patch.hasExports;
		if (isLast && !mayRunEntry && !isRefreshed(before)) return 'reload';
		if (isRefreshed(run(bundle, id))) continue;
		if (isLast && !mayRunEntry) return 'reload';
		if (isLast && Object.keys(before).length === 0) continue;
		for (const importer of importersOf(id)) due.add(importer);
	}
	return 'done';
}

/** These modules and all that import them, each before its importers. */
function inImportOrder(ids, importersOf, seen = new Set(), order = []) {
	for (const id of ids) {
		if (seen.has(id)) continue;
		seen.add(id);
		inImportOrder(importersOf(id), importersOf, seen, order);
		order.unshift(id);
	}
	return order;
}

/** Whether the page has all that a module's latest version imports, or can run it. */
function canRun(bundle, id, seen) {
	const patch = bundle.patches.get(id);
	const module = bundle.modules.get(id);
	if (patch?.code === undefined) return false;
	seen.add(id);
	return Object.entries(patch.links).every(([request, { own, global, isLazy, isStyle }]) => {
		if (isLazy) return global || module?.lazyImports[request] || bundle.modules.has(own);
		if (own) return bundle.modules.has(own) || seen.has(own) || canRun(bundle, own, seen);
		return global || isStyle || module?.imports[request];
	});
}

function run(bundle, id) {
	const { key, modules, patches } = bundle;
	const { code, links, hash } = patches.get(id);
	const before = modules.get(id) ?? { imports: {}, lazyImports: {} };
	const module = { exports: {} };
	const require = (request) => {
		const { own, global } = links[request] ?? {};
		if (global) return evaluate(global);
		if (own && !modules.has(own)) run(bundle, own);
		const value = own ? modules.get(own).exports : before.imports[request]?.();
		return asEsModule(value ?? {});
	};
	const hot = {
		enter: () => enter(`${key} ${id}`),
		import: async (request) => {
			const { own, global } = links[request] ?? {};
			if (global) return evaluate(global);
			const loaded = await before.lazyImports[request]?.();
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

/** For an import that only the bundler can supply, such as a new package or an image. */
function runWhole(bundle) {
	const url = new URL(bundle.script);
	url.searchParams.set('hot', Date.now());
	return new Promise((resolve, reject) => {
		const script = Object.assign(document.createElement('script'), { src: url.href });
		script.addEventListener('load', () => resolve(bundles.delete(bundle)));
		script.addEventListener('error', () => reject(new Error(`${url.href} did not load.`)));
		document.head.append(script);
	});
}
