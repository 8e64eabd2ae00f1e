// Globals that an entry reads although nothing in its asset file makes WordPress load their script.
import type { Finding } from '../../../base/finding';
import { memoize } from '../../../base/memoize';
import type { Entry } from '../../../model/chunk-graph';
import { allChunksOf } from '../../../model/chunk-order';
import { requestOfHandle } from '../../../releases/globals';
import { REFRESH_RUNTIME } from '../../../releases/packages';
import {
	describeReleases,
	isInlineName,
	releasesWith,
	withDependencies,
} from '../../../releases/releases';
import type { CheckContext } from '../check-context';
import { createLocate, type Occurrence } from '../places';
import { isAssumed, reachesOutput } from '../requirements';
import { isTestedFor } from './guards';
import { type Provider, providerAt, wordOf } from './providers';
import { findHandlesBeside } from './registrations';
import { isSetByProject, type Script } from './scripts';

/** Handles that set the same global as the key. */
const SAME_GLOBAL = new Map([
	['jquery', 'jquery-core'],
	['wp-shortcode', 'shortcode'],
]);

interface Unlisted {
	entries: Entry[];
	releases: Set<string>;
	occurrences: Occurrence[];
}

export function checkUnlisted(scripts: Map<string, Script>, checking: CheckContext): Finding[] {
	const { graph, built, context } = checking;
	// A library's consumer lists what the page needs.
	if (graph.kind === 'library') return [];

	const handlesBeside = findHandlesBeside(context.host);
	const found = new Map<Provider, Unlisted>();
	graph.entries.forEach((entry, index) => {
		const listed = built.entries[index]?.scripts.flatMap(({ handles }) => handles) ?? [];
		const modules = allChunksOf(entry.chunk).flatMap((chunk) => chunk.modules);
		for (const [provider, readers] of readersByGlobal(modules, scripts)) {
			// The cheapest test comes first, and the parser last.
			if (releasesWithout(provider, listed, checking).length === 0) continue;
			const kept = readers.filter((script) => isKept(provider, script));
			if (kept.length === 0 || isProvided(provider, checking)) continue;
			const byHand = handlesBeside(entry.chunk.script?.path ?? entry.name);
			const releases = releasesWithout(provider, [...listed, ...byHand], checking);
			const occurrence = releases.length > 0 && firstUse(provider, kept);
			if (!occurrence) continue;
			const unlisted = found.get(provider) ?? { entries: [], releases: new Set(), occurrences: [] };
			unlisted.entries.push(entry);
			unlisted.occurrences.push(occurrence);
			for (const release of releases) unlisted.releases.add(release);
			found.set(provider, unlisted);
		}
	});
	return [...found]
		.filter(([{ id }]) => !isSetByProject(id.split('.'), scripts))
		.sort(([a], [b]) => (a.id < b.id ? -1 : 1))
		.map(([provider, unlisted]) => describe(provider, unlisted, checking));
}

function readersByGlobal(modules: string[], scripts: Map<string, Script>) {
	const readers = new Map<Provider, Script[]>();
	for (const script of modules.flatMap((module) => scripts.get(module) ?? [])) {
		for (const [provider, names] of script.mentions) {
			// The classic editor sets `wp.editor` too, and `wp_enqueue_editor()` loads that.
			const isClassicEditor =
				provider.id === 'wp.editor' &&
				names.length > 0 &&
				names.every((name) => isInlineName('wp-editor', name));
			if (provider.type !== 'global' || isClassicEditor) continue;
			readers.set(provider, readers.get(provider) ?? []);
			readers.get(provider)?.push(script);
		}
	}
	return readers;
}

/** The supported releases on which the listed handles certainly do not bring the global's script. */
function releasesWithout(
	{ handle = '', releases: having }: Provider,
	listed: string[],
	{ supported }: CheckContext,
): string[] {
	if (listed.includes(handle)) return [];
	const key = listed.filter((id) => id !== REFRESH_RUNTIME.handle).join('\n');
	const releases = supported.declared ? supported.releases : supported.releases.slice(-1);
	return releases.filter((release) => {
		const loaded = having.includes(release) && loadedOn(release)(key);
		return loaded && !loaded.has(handle) && !loaded.has(SAME_GLOBAL.get(handle) ?? handle);
	});
}

/**
 * The handles that a release loads for these, which stand one to a line. `undefined` if one of them
 * is another plugin's, which may depend on anything.
 */
const loadedOn = memoize((release) =>
	memoize((lines) => {
		const items = lines.split('\n').flatMap((id) => (id ? { type: 'script' as const, id } : []));
		if (items.some((item) => !releasesWith(item).includes(release))) return undefined;
		return new Set(withDependencies(items, release).map(({ id }) => id));
	}),
);

/** A bundler may put a bundled copy in a free variable's place, as webpack's ProvidePlugin does. */
function isProvided({ id, handle = '' }: Provider, { context, bundles }: CheckContext): boolean {
	return (
		context.settings.assumeProvided.includes(id) ||
		isAssumed({ type: 'script', id: handle, uses: [] }, new Set(), context) ||
		(!id.startsWith('wp.') && bundles(handle))
	);
}

function isKept(provider: Provider, { chunks }: Script): boolean {
	const words = [provider.id.split('.')[0] ?? '', wordOf(provider)];
	return chunks.some((chunk) => words.every((word) => reachesOutput(word, chunk)));
}

/** One use settles it, so the entry's other files are not parsed. */
function firstUse(provider: Provider, readers: Script[]): Occurrence | undefined {
	for (const script of readers) {
		const use = script.uses().find((candidate) => {
			const target = candidate.from === 'global' ? providerAt(candidate) : undefined;
			return target?.provider === provider && !target.name && !isTestedFor(candidate, false);
		});
		if (use) return { importer: script.module, request: '', position: use.position };
	}
	return undefined;
}

function describe(
	{ id, handle = '', releases: having }: Provider,
	{ entries, releases: affected, occurrences }: Unlisted,
	{ supported, graph, context }: CheckContext,
): Finding {
	const possible = supported.releases.filter((release) => having.includes(release));
	const releases = possible.filter((release) => affected.has(release));
	const where =
		supported.declared && releases.length < possible.length
			? ` On WordPress ${describeReleases(releases)}, no dependency brings it.`
			: '';
	const names = entries.map(({ name }) => `"${name}"`).sort();
	const shown = names.length > 4 ? [...names.slice(0, 3), `${names.length - 3} more`] : names;
	const who = names.length > 1 ? `entries ${shown.join(', ')} do` : `entry ${shown.join()} does`;
	return {
		code: 'unlisted-handle',
		severity: 'warning',
		message: `This code reads the global ${id}, but the ${who} not list ${handle}, so it works only where something else has loaded that first.${where}`,
		remedies: [
			...(graph.kind === 'module'
				? [`Add "${handle}" to extraDependencies, and set register to have it enqueued.`]
				: [
						`Import from "${requestOfHandle(handle)}" instead.`,
						`Or add "${handle}" to extraDependencies.`,
					]),
			`If your PHP loads it, add "${id}" to assumeProvided.`,
		],
		releases,
		...createLocate(graph, entries, context.sources)(occurrences),
	};
}
