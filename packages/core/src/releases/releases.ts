// The scripts and script modules that each WordPress release provides.
import { memoize } from '../base/memoize';
import { at, data, type Facts, releasesIn } from './data';

/** A classic script's handle, or a script module's id. */
export interface Provided {
	type: 'script' | 'module';
	id: string;
}

/** Members of a global that an inline script adds, so measuring does not see them. By handle. */
const INLINE_NAMES = new Map([
	['wp-api-fetch', ['nonceEndpoint', 'nonceMiddleware']],
	['wp-editor', ['autop', 'getContent', 'getDefaultSettings', 'initialize', 'remove', 'removep']],
]);

function factsOf({ type, id }: Provided): Facts | undefined {
	const section = type === 'script' ? data().scripts : data().modules;
	return Object.hasOwn(section, id) ? section[id] : undefined;
}

export function isInlineName(handle: string, name: string): boolean {
	return INLINE_NAMES.get(handle)?.includes(name) ?? false;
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

const listExports = (type: Provided['type']) =>
	memoize((id) => Object.values(factsOf({ type, id })?.exports ?? {}).flat());
const exportsOf = { script: listExports('script'), module: listExports('module') };

export function knownExports(provided: Provided): string[] {
	return exportsOf[provided.type](provided.id);
}

/** The releases that have the script or module and are known to lack this export of it. */
export function releasesLackingExport({ type, id }: Provided, name: string): string[] {
	return lacking[type](id)(name);
}

const askedOnce = (type: Provided['type']) =>
	memoize((id) => memoize((name) => findLacking({ type, id }, name)));
const lacking = { script: askedOnce('script'), module: askedOnce('module') };

function findLacking(provided: Provided, name: string): string[] {
	const facts = factsOf(provided);
	if (!facts || isInlineName(provided.id, name)) return [];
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

const listDependencies = (type: Provided['type']) =>
	memoize((release) => memoize((id) => at(factsOf({ type, id })?.dependencies, release).flat()));
const dependenciesOf = { script: listDependencies('script'), module: listDependencies('module') };

/** These and all that they depend on in a release, each once. */
export function withDependencies(items: Provided[], release: string): Provided[] {
	const seen = new Map(items.map((item) => [item.id, item]));
	for (const { type, id: dependent } of seen.values()) {
		for (const id of dependenciesOf[type](release)(dependent)) {
			if (!seen.has(id)) seen.set(id, { type, id });
		}
	}
	return [...seen.values()];
}

/** The gzipped bytes of these and of all that they depend on. */
export function weightOf(items: Provided[], release: string): number {
	const index = knownReleases().indexOf(release);
	const bytesOf = (item: Provided) => factsOf(item)?.gzipBytes[index] ?? 0;
	return withDependencies(items, release).reduce((sum, item) => sum + bytesOf(item), 0);
}

/** The `@wordpress/*` packages that a release took from npm, with their versions, if that is known. */
export function npmVersionsOf(release: string): Record<string, string> | undefined {
	return data().npmVersions[release];
}

/** The version of an npm package that a release shipped, where that is known. */
export function shippedVersion(
	name: string,
	provided: Provided,
	release: string,
): string | undefined {
	const pinned = npmVersionsOf(release);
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

/** The exports that one of these releases lacks, although it has the script or module. */
export function unevenExports(provided: Provided, releases = knownReleases()): string[] {
	const facts = factsOf(provided);
	const measured = releasesIn(facts?.exportsIn ?? '').filter((one) => releases.includes(one));
	return Object.entries(facts?.exports ?? {})
		.flatMap(([span, names]) =>
			measured.every((release) => releasesIn(span).includes(release))
				? []
				: names.filter(
						(name) => name !== 'default' || releasesLackingExport(provided, name).length > 0,
					),
		)
		.filter((name) => !isInlineName(provided.id, name));
}
