// What each WordPress release provides. `scripts/releases` writes the data.
import { memoize } from '../base/memoize';
import { compareReleases } from './release-number';

/** Releases, as runs: `6.1-6.5 6.8-`. An open run reaches the newest. */
type Span = string;

interface Facts {
	in: Span;
	/** One for each release. */
	gzipBytes: number[];
	dependencies?: Record<Span, string[]>;
	exportsIn?: Span;
	exports?: Record<Span, string[]>;
	global?: Record<Span, string>;
	esModule?: Record<Span, boolean>;
	version?: Record<Span, string>;
}

interface Data {
	releases: string[];
	scripts: Record<string, Facts>;
	modules: Record<string, Facts>;
	npmVersions: Record<string, Record<string, string>>;
}

/** A classic script's handle, or a script module's id. */
export interface Provided {
	type: 'script' | 'module';
	id: string;
}

/** WordPress adds these in inline scripts, where measuring does not see them. */
const INLINE_NAMES = new Map([
	['wp-api-fetch', ['nonceEndpoint', 'nonceMiddleware']],
	['wp-editor', ['autop', 'getContent', 'getDefaultSettings', 'initialize', 'remove', 'removep']],
]);

let loaded: Data | undefined;

function data(): Data {
	// Loaded here because a build without checks never needs it.
	return (loaded ??= require('./data.json') as Data);
}

function factsOf({ type, id }: Provided): Facts | undefined {
	const section = type === 'script' ? data().scripts : data().modules;
	return Object.hasOwn(section, id) ? section[id] : undefined;
}

const releasesIn = memoize((span: Span) => {
	const runs = span.split(' ').map((run) => run.split('-'));
	return knownReleases().filter((release) =>
		runs.some(
			([first, last]) =>
				first &&
				compareReleases(first, release) <= 0 &&
				compareReleases(release, last || release) <= 0,
		),
	);
});

function at<T>(bySpan: Record<Span, T> | undefined, release: string): T[] {
	return Object.entries(bySpan ?? {}).flatMap(([span, value]) =>
		releasesIn(span).includes(release) ? [value] : [],
	);
}

/** Oldest first. */
export function knownReleases(): string[] {
	return data().releases;
}

export function knownIds(type: Provided['type']): string[] {
	return Object.keys(type === 'script' ? data().scripts : data().modules);
}

export function releasesWith(provided: Provided): string[] {
	return releasesIn(factsOf(provided)?.in ?? '');
}

export function knownExports(provided: Provided): string[] {
	return Object.values(factsOf(provided)?.exports ?? {}).flat();
}

/** The releases that have the script or module and are known to lack this export of it. */
export function releasesLackingExport(provided: Provided, name: string): string[] {
	const facts = factsOf(provided);
	if (!facts || INLINE_NAMES.get(provided.id)?.includes(name)) return [];
	const span = Object.entries(facts.exports ?? {}).find(([, names]) => names.includes(name))?.[0];
	return releasesIn(facts.exportsIn ?? '').filter((release) => {
		// A global that is no ES module is its own default export.
		const isItself = name === 'default' && at(facts.esModule, release).includes(false);
		return !isItself && !releasesIn(span ?? '').includes(release);
	});
}

/** The globals, such as `wp.i18n`, whose exports were measured for a handle. */
export const globalsOf = memoize((id) =>
	Object.values(factsOf({ type: 'script', id })?.global ?? {}),
);

/** The gzipped bytes of these and of all that they depend on, each counted once. */
export function weightOf(items: Provided[], release: string): number {
	const index = knownReleases().indexOf(release);
	const seen = new Map(items.map((item) => [item.id, item]));
	let bytes = 0;
	for (const item of seen.values()) {
		const facts = factsOf(item);
		bytes += facts?.gzipBytes[index] ?? 0;
		for (const id of at(facts?.dependencies, release).flat()) {
			if (!seen.has(id)) seen.set(id, { type: item.type, id });
		}
	}
	return bytes;
}

/** The version of an npm package that a release shipped, where that is known. */
export function shippedVersion(
	name: string,
	provided: Provided,
	release: string,
): string | undefined {
	const pinned = data().npmVersions[release];
	if (pinned && Object.hasOwn(pinned, name)) return pinned[name];
	return at(factsOf(provided)?.version, release)[0];
}

/** `6.1 to 6.4 and 7.0` */
export function describeReleases(releases: string[]): string {
	const all = knownReleases();
	const runs: string[][] = [];
	all.forEach((release, index) => {
		if (!releases.includes(release)) return;
		if (!releases.includes(all[index - 1] ?? '')) runs.push([]);
		runs.at(-1)?.push(release);
	});
	const parts = runs.flatMap((run) => (run.length > 2 ? `${run[0]} to ${run.at(-1)}` : run));
	return parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts.join('');
}

/** The exports that some releases have and others lack. */
export function unevenExports(provided: Provided): string[] {
	return knownExports(provided).filter((name) => releasesLackingExport(provided, name).length > 0);
}
