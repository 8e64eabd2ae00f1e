// Has the server transform all that the entries import, before any page asks for it.
import { relative } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { type Finding, WpAssetsError } from '@wp-assets/core';
import { toPosix, withoutQuery } from '@wp-assets/core/adapter';
import { type DevEntry, hasScript } from './entries';
import type { Modules } from './modules';
import { entryId } from './virtual';
import type { DevEnvironment, EnvironmentModuleNode } from 'vite' with {
	'resolution-mode': 'import',
};

/** Vite has found another dependency, and bundles them all again. */
const OUTDATED = /^ERR_(?:OUTDATED_OPTIMIZED_DEP|FILE_NOT_FOUND_IN_OPTIMIZED_DEP_DIR)$/;
const ATTEMPTS = 5;

export interface Crawled {
	/** The ids of each entry's modules, in the order in which they run. `lazy` come with an `import()`. */
	entries: { entry: DevEntry; eager: string[]; lazy: string[] }[];
	/** By id. */
	nodes: Map<string, { url: string; code: string; eager: string[]; all: string[] }>;
	errors: Finding[];
}

export async function crawl(
	environment: DevEnvironment,
	entries: DevEntry[],
	modules: Modules,
): Promise<Crawled> {
	for (let attempt = 1; ; attempt++) {
		const { nodes, roots, failures } = await visitAll(environment, entries, modules);
		const isOutdated = failures.some(({ error }) => OUTDATED.test(Object(error).code));
		if (isOutdated && attempt < ATTEMPTS) continue;

		const crawled = entries.map((entry, index) => {
			const eager = inOrder(roots[index] ?? [], (id) => nodes.get(id)?.eager);
			const all = inOrder(roots[index] ?? [], (id) => nodes.get(id)?.all);
			return { entry, eager: [...eager], lazy: [...all].filter((id) => !eager.has(id)) };
		});
		const changed = assignRoles(crawled, modules);
		for (const node of changed.flatMap((id) => environment.moduleGraph.getModuleById(id) ?? []))
			environment.moduleGraph.invalidateModule(node);
		if (changed.length > 0 && attempt < ATTEMPTS) continue;

		const { root } = environment.config;
		const errors = failures.flatMap(({ error, file }) => toFindings(error, file, root));
		return { entries: crawled, nodes, errors };
	}
}

async function visitAll(environment: DevEnvironment, entries: DevEntry[], modules: Modules) {
	const nodes: Crawled['nodes'] = new Map();
	const failures: { error: unknown; file: string }[] = [];
	const seen = new Set<string>();

	const visit = async (node: EnvironmentModuleNode): Promise<void> => {
		const { id, url } = node;
		if (!id || seen.has(id)) return;
		seen.add(id);
		try {
			const result = node.transformResult ?? (await environment.transformRequest(url));
			// What a stylesheet depends on is in its text already.
			const imports = modules.facts.get(id)?.css === undefined ? [...node.importedModules] : [];
			const code = result?.code ?? '';
			// Vite also lists the files that a plugin watches.
			const imported = imports.filter((one) => one.id);
			const idsOf = (list: EnvironmentModuleNode[]) => list.flatMap((one) => one.id ?? []);
			const eager = idsOf(imported.filter((one) => isStatic(node, one)));
			nodes.set(id, { url, code, eager, all: idsOf(imported) });
			await Promise.all(imported.map(visit));
		} catch (error) {
			nodes.set(id, { url, code: '', eager: [], all: [] });
			failures.push({ error, file: id });
		}
	};
	const start = async (url: string) => {
		const node = await environment.moduleGraph.ensureEntryFromUrl(url, false);
		await visit(node);
		return node.id ?? url;
	};

	const startsOf = (entry: DevEntry) =>
		hasScript(entry) ? [entryId(entry)] : entry.sources.map((file) => urlOf(environment, file));
	const [roots] = await Promise.all([
		Promise.all(entries.map((entry) => Promise.all(startsOf(entry).map(start)))),
		start('/@vite/client'),
	]);
	return { nodes, roots, failures };
}

/** How Vite names a file in its module graph. */
export function urlOf({ config: { root } }: DevEnvironment, file: string): string {
	return file.startsWith(`${root}/`) ? file.slice(root.length) : `/@fs/${file.replace(/^\//, '')}`;
}

/** Vite keeps this to itself. Without it, all stylesheets go into the entry's. */
function isStatic(importer: EnvironmentModuleNode, { url }: EnvironmentModuleNode): boolean {
	const { staticImportedUrls } = importer as { staticImportedUrls?: Set<string> };
	return staticImportedUrls?.has(url) ?? true;
}

function inOrder(roots: string[], importsOf: (id: string) => string[] | undefined): Set<string> {
	const [seen, order] = [new Set<string>(), new Set<string>()];
	const visit = (id: string) => {
		if (seen.has(id)) return;
		seen.add(id);
		for (const next of importsOf(id) ?? []) visit(next);
		order.add(id);
	};
	for (const root of roots) visit(root);
	return order;
}

/** The modules whose CSS a build would load through an entry's script, and not through a handle. */
export function injectedBy({ entry, eager, lazy }: Crawled['entries'][number]): string[] {
	if (entry.injectsStyles && hasScript(entry)) return [...eager, ...lazy];
	return entry.kind === 'module' ? lazy : [];
}

/** Returns the modules that were transformed for another role than they turn out to have. */
function assignRoles(entries: Crawled['entries'], modules: Modules): string[] {
	const reachedBy = (kind: string) =>
		entries.flatMap(({ entry, eager, lazy }) => (entry.kind === kind ? [...eager, ...lazy] : []));
	const ofScripts = new Set(reachedBy('script'));
	const ofModulesOnly = new Set(
		reachedBy('module').filter((id) => !ofScripts.has(id) && modules.facts.get(id)?.uses.length),
	);
	const injected = new Set(
		entries.flatMap(injectedBy).filter((id) => modules.facts.get(id)?.css !== undefined),
	);
	const differing = (a: Set<string>, b: Set<string>) =>
		[...a, ...b].filter((id) => a.has(id) !== b.has(id));
	const changed = [
		...differing(modules.ofModulesOnly, ofModulesOnly),
		...differing(modules.injected, injected),
	];
	Object.assign(modules, { ofModulesOnly, injected });
	return changed;
}

export function toFindings(error: unknown, id: string | undefined, root: string): Finding[] {
	if (error instanceof WpAssetsError) return error.findings;
	const { message = error, frame, loc } = Object(error);
	const text = stripVTControlCharacters([message, frame].filter(Boolean).join('\n'));
	const path = loc?.file ?? id;
	const file = path && toPosix(relative(root, withoutQuery(path.replace('\0', ''))));
	return [{ code: 'vite', severity: 'error', message: text, remedies: [], file, line: loc?.line }];
}
