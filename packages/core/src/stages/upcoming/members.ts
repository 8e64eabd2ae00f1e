// The handles, exports, selectors and actions that a build uses, and that are about to go.
import type { MemberUse } from '../../analysis/member-uses';
import type { Finding } from '../../base/finding';
import { memoize } from '../../base/memoize';
import { matchesOf } from '../../base/regexp';
import type { Chunk } from '../../model/chunk-graph';
import { type Change, changesOf, changesOfStore, isDropped } from '../../releases/changes';
import { platformOf, wordpress } from '../../releases/platforms';
import type { CheckContext } from '../check/check-context';
import type { Provider } from '../check/members/providers';
import type { Occurrence } from '../check/places';
import { isAssumed, reachesOutput, readsMeasuredExports } from '../check/requirements';
import { describeChange, describeDroppedHandle, type Subject } from './describe';

export function findDroppedHandles({
	requirements,
	own,
	context,
	locate,
}: CheckContext): Finding[] {
	return requirements
		.filter(
			(one) => platformOf(one.id) === wordpress && isDropped(one) && !isAssumed(one, own, context),
		)
		.map((one) => ({ ...describeDroppedHandle(one), ...locate(one.uses) }));
}

/** Only a file with `export { a } from` can pass on a name without using it. */
const PASSES_ON = /\bexport\s*\{[^{}]*\}\s*from\b/;

interface Sighting {
	subject: Subject;
	change: Change;
	occurrence: Occurrence;
}

/** One finding for each name, with the other files that use it. */
export function findChangingMembers(checking: CheckContext): Finding[] {
	const found = new Map<string, Sighting & { occurrences: Occurrence[] }>();
	for (const sighting of [...usedMembers(checking), ...importedNames(checking)]) {
		if (isExempt(sighting.subject, checking)) continue;
		const key = Object.values(sighting.subject).join(' ');
		if (!found.has(key)) found.set(key, { ...sighting, occurrences: [] });
		found.get(key)?.occurrences.push(sighting.occurrence);
	}
	const supported = checking.supportedFor(wordpress.root);
	return [...found]
		.sort(([a], [b]) => (a < b ? -1 : 1))
		.map(([, { subject, change, occurrences }]) => ({
			...describeChange(subject, change, supported),
			...checking.locate(occurrences),
		}));
}

function isExempt({ id, name }: Subject, { own, context }: CheckContext): boolean {
	const { assumeProvided } = context.settings;
	return (
		[id, wordpress.requestOfHandle(id)].some((owner) =>
			assumeProvided.includes(`${owner}#${name}`),
		) || isAssumed({ type: 'script', id, uses: [] }, own, context)
	);
}

/** What the code reads from a classic script or a store, through an import or a global. */
function* usedMembers(checking: CheckContext): Generator<Sighting> {
	const seen = new Set<Change>();
	for (const [importer, { chunks, changes }] of findSuspects(checking)) {
		if (checking.onlyCounts && changes.every((change) => seen.has(change))) continue;
		for (const use of checking.usesOf(importer)) {
			const { provider, name = '' } = checking.providers.at(use) ?? {};
			const change = provider && changesOfProvider(provider).get(name);
			if (!change || isFallback(use, checking)) continue;
			if (!chunks.some((chunk) => reachesOutput(name, chunk))) continue;
			const subject: Subject =
				provider.type === 'global'
					? { type: 'script', id: provider.handle ?? '', name }
					: { type: provider.type, id: provider.id, name };
			seen.add(change);
			yield { subject, change, occurrence: { importer, request: '', position: use.position } };
		}
	}
}

/** The imports that `usedMembers` does not see: those from a script module, and those that a file only passes on. */
function* importedNames({ requirements, context: { sources } }: CheckContext): Generator<Sighting> {
	for (const { type, id, uses } of requirements) {
		const changes = platformOf(id) === wordpress && changesOf({ type, id });
		if (!changes || changes.size === 0) continue;
		for (const { importer, request, chunk, names } of uses) {
			if (importer === undefined) continue;
			const likely = names ?? sources.likelyNames(importer, request);
			if (!likely.some((name) => changes.has(name))) continue;
			if (type === 'script' && !PASSES_ON.test(sources.text(importer) ?? '')) continue;
			for (const imported of sources.imports(importer)?.names ?? []) {
				const { name, use } = imported;
				const change = imported.request === request && changes.get(name);
				if (!change || (type === 'script' && use !== 'exported')) continue;
				if (!reachesOutput(name, chunk)) continue;
				const occurrence = { importer, request, position: imported };
				yield { subject: { type, id, name }, change, occurrence };
			}
		}
	}
}

const ofStore = memoize((key) => {
	const [type, id = ''] = key.split(' ');
	return changesOfStore(id, type === 'actions' ? type : 'selectors');
});

function changesOfProvider({ type, id, handle = '' }: Provider): Map<string, Change> {
	if (platformOf(id) !== wordpress) return new Map();
	return type === 'global' ? changesOf({ type: 'script', id: handle }) : ofStore(`${type} ${id}`);
}

const patterns = new WeakMap<Map<string, Change>, RegExp>();

/** The changing names that stand anywhere in a text. */
function namesIn(text: string, changes: Map<string, Change>): string[] {
	if (changes.size === 0) return [];
	const pattern =
		patterns.get(changes) ?? new RegExp(String.raw`\b(?:${[...changes.keys()].join('|')})\b`, 'g');
	patterns.set(changes, pattern);
	return matchesOf(text, pattern).map(([name]) => name);
}

/** The files that are worth parsing, smallest first, each with its chunks and the changes that it may meet. */
function findSuspects({ requirements, scripts, context: { sources } }: CheckContext) {
	const suspects = new Map<string, { chunks: Chunk[]; changes: Change[] }>();
	const add = (module: string, names: string[], changes: Map<string, Change>, chunks: Chunk[]) => {
		const kept = names.filter((name) => chunks.some((chunk) => reachesOutput(name, chunk)));
		if (kept.length === 0) return;
		const suspect = suspects.get(module) ?? { chunks: [], changes: [] };
		suspect.chunks.push(...chunks);
		suspect.changes.push(...kept.flatMap((name) => changes.get(name) ?? []));
		suspects.set(module, suspect);
	};
	for (const { type, id, uses } of requirements) {
		const changes = type === 'script' && platformOf(id) === wordpress && changesOf({ type, id });
		if (!changes || changes.size === 0) continue;
		for (const use of uses) {
			const { importer, request, chunk } = use;
			if (importer === undefined) continue;
			const named = use.names ?? sources.likelyNames(importer, request);
			// With a default import, a namespace or `require()`, the names are members.
			const isWhole = named.length === 0 || named.includes('default') || named.includes('*');
			const names = isWhole
				? namesIn(sources.text(importer) ?? '', changes)
				: named.filter((name) => changes.has(name));
			if (names.length > 0 && readsMeasuredExports(use)) add(importer, names, changes, [chunk]);
		}
	}
	for (const { module, text, chunks, mentions } of scripts.values()) {
		for (const provider of mentions.keys()) {
			const changes = changesOfProvider(provider);
			add(module, namesIn(text, changes), changes, chunks);
		}
	}
	return [...suspects].sort(([a], [b]) => sources.size(a) - sources.size(b));
}

/** Code that tests for some name of WordPress's first, as in `createRoot ? … : render(…)`, knows of the change. */
function isFallback({ guards, isAlternative }: MemberUse, { providers }: CheckContext): boolean {
	return isAlternative || guards.some((guard) => providers.at(guard)?.name !== undefined);
}
