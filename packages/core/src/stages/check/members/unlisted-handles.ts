// Globals that an entry reads although nothing in its asset file makes WordPress load their script.
import type { Finding } from '../../../base/finding';
import type { Entry } from '../../../model/chunk-graph';
import { allChunksOf } from '../../../model/chunk-order';
import { REFRESH_RUNTIME } from '../../../releases/packages';
import { platformOf } from '../../../releases/platforms';
import { type Provided, releasesWith, withDependencies } from '../../../releases/releases';
import type { CheckContext } from '../check-context';
import { createLocate, type Occurrence } from '../places';
import { affected } from '../release-mismatch';
import { isAssumed, reachesOutput } from '../requirements';
import { isTestedFor } from './guards';
import { type Provider, wordOf } from './providers';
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

export function checkUnlisted(checking: CheckContext): Finding[] {
	const { graph, built, context, scripts } = checking;
	// A library's consumer lists what the page needs.
	if (graph.kind === 'library') return [];

	const releasesWithout = memoizeByHandles();
	const handlesBeside = findHandlesBeside(context.host);
	const found = new Map<Provider, Unlisted>();
	graph.entries.forEach((entry, index) => {
		const listed = built.entries[index]?.scripts.flatMap(({ handles }) => handles) ?? [];
		const modules = allChunksOf(entry.chunk).flatMap((chunk) => chunk.modules);
		for (const [provider, readers] of readersByGlobal(modules, scripts)) {
			// The cheapest test comes first, and the parser last.
			if (releasesWithout(provider, listed).length === 0) continue;
			const kept = readers.filter((script) => isKept(provider, script));
			if (kept.length === 0 || isProvided(provider, checking)) continue;
			const byHand = handlesBeside(entry.chunk.script?.path ?? entry.name);
			const releases = releasesWithout(provider, [...listed, ...byHand]);
			const occurrence = releases.length > 0 && firstUse(provider, kept, checking);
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
				names.every((name) => provider.supported.platform.isInlineName('wp-editor', name));
			if (provider.type !== 'global' || isClassicEditor) continue;
			readers.set(provider, readers.get(provider) ?? []);
			readers.get(provider)?.push(script);
		}
	}
	return readers;
}

/** Most entries of a project list the same few handles. */
function memoizeByHandles(): typeof findReleasesWithout {
	const known = new Map<string, string[]>();
	return (provider, listed) => {
		const key = [provider.id, ...listed].join('\n');
		const releases = known.get(key) ?? findReleasesWithout(provider, listed);
		known.set(key, releases);
		return releases;
	};
}

/** The supported releases on which the listed handles certainly do not bring the global's script. */
function findReleasesWithout(provider: Provider, listed: string[]): string[] {
	const { handle = '', releases: having, supported } = provider;
	if (listed.includes(handle)) return [];
	const items = listed.flatMap((id) =>
		id === REFRESH_RUNTIME.handle ? [] : { type: 'script' as const, id },
	);
	// Another plugin's handle may depend on anything.
	if (items.some((item) => releasesWith(item).length === 0)) return [];

	const own = platformOf(handle);
	const measured = supported.releases.filter((one) => own.measuredReleases().includes(one));
	return (supported.declared ? measured : measured.slice(-1)).filter((release) => {
		const isThere = (item: Provided) =>
			platformOf(item.id) !== own || releasesWith(item).includes(release);
		if (!having.includes(release) || !items.every(isThere)) return false;
		return !withDependencies(items, (platform) =>
			platform === own ? [release] : platform.measuredReleases(),
		).some(({ id }) => id === handle || id === SAME_GLOBAL.get(handle));
	});
}

/** A bundler may put a bundled copy in a free variable's place, as webpack's ProvidePlugin does. */
function isProvided({ id, handle = '' }: Provider, { context, bundles }: CheckContext): boolean {
	return (
		context.settings.assumeProvided.includes(id) ||
		isAssumed({ type: 'script', id: handle, uses: [] }, new Set(), context) ||
		(!id.includes('.') && bundles(handle))
	);
}

function isKept(provider: Provider, { chunks }: Script): boolean {
	const words = [provider.id.split('.')[0] ?? '', wordOf(provider)];
	return chunks.some((chunk) => words.every((word) => reachesOutput(word, chunk)));
}

/** One use settles it, so the entry's other files are not parsed. */
function firstUse(
	provider: Provider,
	readers: Script[],
	{ providers, usesOf }: CheckContext,
): Occurrence | undefined {
	for (const script of readers) {
		const use = usesOf(script.module).find((candidate) => {
			const target = candidate.from === 'global' ? providers.at(candidate) : undefined;
			return target?.provider === provider && !target.name && !isTestedFor(candidate, false);
		});
		if (use) return { importer: script.module, request: '', position: use.position };
	}
	return undefined;
}

function describe(
	{ id, handle = '', releases: having, supported }: Provider,
	{ entries, releases: without, occurrences }: Unlisted,
	{ graph, context }: CheckContext,
): Finding {
	const { nameReleases, requestOfHandle, measuredReleases } = supported.platform;
	const possible = supported.releases.filter(
		(release) => having.includes(release) && measuredReleases().includes(release),
	);
	const releases = possible.filter((release) => without.has(release));
	const where =
		supported.declared && releases.length < possible.length
			? ` On ${nameReleases(releases)}, no dependency brings it.`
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
		...affected(releases, supported),
		...createLocate(graph, entries, context.sources)(occurrences),
	};
}
