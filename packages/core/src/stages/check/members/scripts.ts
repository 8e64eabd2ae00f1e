// The build's source files, as the checks of globals and stores see them.
import { type MemberUse, readMemberUses } from '../../../analysis/member-uses';
import { assigns, type Mentions, scanGlobals, scanStores } from '../../../analysis/scan-members';
import { isInstalled } from '../../../base/installed';
import { memoize } from '../../../base/memoize';
import { withoutQuery } from '../../../base/paths';
import type { Chunk, ChunkGraph, ExternalUse } from '../../../model/chunk-graph';
import { PACKAGE_ROOTS, platformOf, PLUGINS } from '../../../releases/platforms';
import type { Context } from '../../context';
import { isScriptSource, readsMeasuredExports } from '../requirements';
import type { Provider, Providers } from './providers';

export interface Script {
	module: string;
	text: string;
	/** The chunks that hold it. */
	chunks: Chunk[];
	/** The providers that it seems to use, with the names that it plainly reads from each. */
	mentions: Map<Provider, string[]>;
}

const ROOTS = [...PACKAGE_ROOTS, 'jQuery', 'lodash', 'moment', 'React', 'ReactDOM'];

/**
 * The project's own files, and the installed ones that import `@wordpress/data`. The globals that an
 * installed file reads are left alone: libraries look for many, and need few.
 */
export function scanScripts(
	graph: ChunkGraph,
	providers: Providers,
	{ sources }: Context,
): Map<string, Script> {
	const scripts = new Map<string, Script>();
	for (const chunk of graph.chunks) {
		const dataUsers = new Set<string | undefined>();
		for (const { resolution, importer } of chunk.externals) {
			if (resolution.type === 'global' && resolution.handle === 'wp-data') dataUsers.add(importer);
		}
		for (const module of chunk.modules) {
			const known = scripts.get(module);
			known?.chunks.push(chunk);
			const isOwn = !isInstalled(module);
			if (known || !(isOwn || dataUsers.has(module))) continue;
			const text = isScriptSource(module) ? sources.text(module) : undefined;
			if (!text) continue;
			const mentions = findMentions(text, isOwn, providers);
			scripts.set(module, { module, text, chunks: [chunk], mentions });
		}
	}
	return scripts;
}

/** Gives what a module reads of the platforms. It parses the module, once. */
export function createUseReader(
	graph: ChunkGraph,
	{ sources }: Context,
): (module: string) => MemberUse[] {
	let externals: Map<string, ExternalUse> | undefined;
	const globalFor = memoize((request) => {
		externals ??= new Map(
			graph.chunks.flatMap((chunk) => chunk.externals.map((use) => [use.request, use])),
		);
		const use = externals.get(request);
		const resolution = use && readsMeasuredExports(use) ? use.resolution : undefined;
		return resolution?.type === 'global' ? resolution.global : undefined;
	});
	const environment = {
		roots: ROOTS,
		globalFor,
		storeAt: (path: string[]) => storeAt(path.join('.')),
	};
	return memoize((module) => {
		const text = isScriptSource(module) ? sources.text(module) : undefined;
		const uses = text ? readMemberUses(text, withoutQuery(module), environment) : [];
		return isInstalled(module) ? uses.filter(({ from }) => from !== 'global') : uses;
	});
}

function storeAt(global: string): string | undefined {
	return platformOf(global).storesByGlobal().get(global);
}

function findMentions(
	text: string,
	withGlobals: boolean,
	providers: Providers,
): Script['mentions'] {
	const mentions: Script['mentions'] = new Map();
	const add = (some: Provider[], names: string[]) => {
		for (const one of some) mentions.set(one, mentions.get(one)?.concat(names) ?? names);
	};
	const storeIn = (global = '') => providers.ofStore(storeAt(`${global}.store`) ?? '');

	const globals = withGlobals
		? withPackagesOfRoots(scanGlobals(text), text)
		: new Map<string, string[]>();
	for (const [global, names] of globals) {
		const provider = providers.ofGlobal(global);
		if (provider) add([provider], names);
		if (provider && /\bstore\b/.test(text)) add(storeIn(global), []);
	}

	// A plugin exports its stores under names of their own, such as `cartStore`.
	const named = PLUGINS.filter(
		(plugin) =>
			text.includes(plugin.scope) || [...globals.keys()].some((one) => platformOf(one) === plugin),
	).flatMap((plugin) =>
		[...plugin.storesByGlobal()].flatMap(([global, store]): [string, string][] => {
			const name = global.slice(global.lastIndexOf('.') + 1);
			return name !== 'store' && text.includes(name) ? [[name, store]] : [];
		}),
	);
	for (const [key, names] of scanStores(text, named)) {
		const global = () => platformOf(key).scriptOf(key)?.global.join('.');
		add(key.startsWith('@') ? storeIn(global()) : providers.ofStore(key), names);
	}
	return mentions;
}

/** Through a variable that holds `wp` or `wc`, a file may read any package whose name it has. */
function withPackagesOfRoots(mentions: Mentions, text: string): Mentions {
	const roots = PACKAGE_ROOTS.filter((root) => mentions.has(root));
	if (roots.length === 0) return mentions;
	const words = new Set(text.match(/[\w$]+/g));
	const possible = roots
		.flatMap((root) => platformOf(root).knownGlobals())
		.filter((global) => words.has(global.split('.')[1] ?? ''));
	return new Map([...possible.map((global): [string, string[]] => [global, []]), ...mentions]);
}

/** Whether the project sets this global, or this member of one, itself. */
export function isSetByProject(path: string[], scripts: Map<string, Script>): boolean {
	return [...scripts.values()].some(({ text }) => assigns(text, path));
}
