// Replaces single modules of a running bundle. Each of the project's modules tells what it imports
// and exports.
import type { Update } from '../src/features/hot/protocol';
import { canRunAgain, enter, leave, runAgain } from './effects';
import { showFindings } from './overlay';
import { type Bundle, canRun, inImportOrder, type Module, outdatedIn, run } from './patches';
import { type Bindings, isBoundary, registerComponents } from './refresh';
import { reload } from './reload';
import { savesImports } from './saves';

const bundles = new Set<Bundle>();

/** Called by each bundle as it starts. `key` stands for its output folder. */
export function openBundle(key: string) {
	const bundle: Bundle = {
		key,
		script: (document.currentScript as HTMLScriptElement | null)?.src,
		modules: new Map(),
		/** The latest versions, also of modules that a lazy import is still to run. */
		patches: new Map(),
	};
	bundles.add(bundle);
	return {
		enter: (id: string) => enter(`${key} ${id}`),
		leave(id: string, { locals, ...module }: Module & { locals: Bindings }) {
			const isFirst = !bundle.modules.has(id);

			bundle.modules.set(id, module);
			registerComponents(`${key} ${id}`, locals, module.exports);
			leave();
			const patch = bundle.patches.get(id);
			if (isFirst && patch && patch.hash !== module.hash)
				setTimeout(() => update(bundle, outdatedIn(bundle)));
		},
	};
}

/** `patches` has the changed modules and all that import them, by id. */
export async function updateBundles(
	key: string,
	{ changed, patches }: NonNullable<Update['modules']>,
): Promise<void> {
	for (const bundle of [...bundles].filter((one) => one.key === key)) {
		for (const [id, patch] of Object.entries(patches)) bundle.patches.set(id, patch);
		const { modules } = bundle;
		// A module that a lazy import is still to run is reached by way of its importer's new version.
		const unseen = changed.filter((id) => !modules.has(id));
		const lazyImporters = inImportOrder(unseen, (id) =>
			modules.has(id) ? [] : (patches[id]?.importers ?? []),
		);
		const outdated = outdatedIn(bundle).filter((id) => changed.includes(id));
		await update(bundle, [
			...new Set([...outdated, ...lazyImporters.filter((id) => modules.has(id))]),
		]);
	}
}

async function update(bundle: Bundle, outdated: string[]): Promise<void> {
	if (outdated[0] === undefined) return;
	const { key, modules, patches } = bundle;
	const mayRunEntry = canRunAgain([...modules.keys()].map((id) => `${key} ${id}`));
	const source = `${key} ${bundle.script}`;
	const file = outdated[0].replace(/#\w+$/, '');
	const giveUp = () => reload(`${file} has changed.`);
	try {
		await runAgain(async () => {
			const end = replace(bundle, outdated, mayRunEntry);
			if (end === 'done') return;
			const isAlone = [...modules.keys()].every((id) => !patches.get(id)?.isShared);
			if (end === 'needs-bundle' && mayRunEntry && isAlone && bundle.script)
				await runWhole(bundle, bundle.script);
			else giveUp();
		});
		showFindings(source, []);
	} catch (error) {
		console.error(error);
		showFindings(source, [{ severity: 'error', text: `${file}: ${String(error)}` }]);
	}
}

/** Runs the changed modules, then their importers, up to those that React can refresh. */
function replace(
	bundle: Bundle,
	outdated: string[],
	mayRunEntry: boolean,
): 'done' | 'needs-bundle' | 'reload' {
	const { key, modules, patches } = bundle;
	const exportsOf = (id: string) => Object.values(modules.get(id)?.exports ?? {});
	const exported = [...modules.keys()].flatMap(exportsOf);
	const importersOf = (id: string) =>
		(patches.get(id)?.importers ?? []).filter((one) => modules.has(one));
	const due = new Set(outdated);
	for (const id of inImportOrder(outdated, importersOf)) {
		if (!due.has(id)) continue;
		const patch = patches.get(id);
		if (!patch || !canRun(bundle, id)) return 'needs-bundle';
		const before = modules.get(id)?.exports ?? {};
		const isInPosts = inImportOrder([id], importersOf).some((one) =>
			savesImports(`${key} ${one}`, exportsOf(one), exported),
		);
		const isRefreshed = (after: Bindings) =>
			patch.usesReact && !isInPosts && isBoundary(before, after);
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

/** For an import that only the bundler can supply, such as a new package or an image. */
function runWhole(bundle: Bundle, address: string): Promise<unknown> {
	const url = new URL(address);
	url.searchParams.set('hot', String(Date.now()));
	return new Promise((resolve, reject) => {
		const script = Object.assign(document.createElement('script'), { src: url.href });
		script.addEventListener('load', () => resolve(bundles.delete(bundle)));
		script.addEventListener('error', () => reject(new Error(`${url.href} did not load.`)));
		document.head.append(script);
	});
}
