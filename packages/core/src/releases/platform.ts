// A platform is a host that provides scripts: WordPress, or a plugin that others build on. The name
// `Host` is taken by the file system. One set of questions serves all platforms.
import { memoize } from '../base/memoize';
import type { Script } from '../model/resolution';
import { type Data, type Facts, type Provided, releasesIn, type Span } from './data';
import { type Exports, type Inventory, type Unpacked, withUnpacked } from './inventory';
import { createStores } from './stores';

/** All that a platform needs besides its data. */
export interface PlatformInfo {
	/** As `--host` takes it. */
	id: string;
	name: string;
	/** The option and the header that name the oldest supported release, and a value for examples. */
	declaredBy?: { option: 'wordpress' | 'woocommerce'; header: string; example: string };
	/** The start of its requests, such as `@wordpress/`. */
	scope: string;
	/** The global that holds its packages, such as `wp`. Its handles start with this and a dash. */
	root: string;
	/** The requests that it provides, and the script that stands for one. */
	requests(): string[];
	scriptOf(request: string): Script | undefined;
	/** Members of a global that an inline script adds, so measuring does not see them. By handle. */
	inlineNames?: Map<string, string[]>;
	/** Called at the first question that needs the data. */
	load(): Data;
}

export type Platform = ReturnType<typeof createPlatform>;

/** An `unpacked` release counts as one more, for scripts, modules and exports. */
export function createPlatform(info: PlatformInfo, unpacked?: Unpacked) {
	let loaded: Data | undefined;
	const data = () => (loaded ??= info.load());
	const spanned = memoize((span: Span) => releasesIn(span, data().releases));
	const at = <T>(bySpan: Record<Span, T> | undefined, release: string): T[] =>
		Object.entries(bySpan ?? {}).flatMap(([span, value]) =>
			spanned(span).includes(release) ? [value] : [],
		);
	const sectionOf = (type: Provided['type']) => data()[type === 'script' ? 'scripts' : 'modules'];
	const factsOf = ({ type, id }: Provided): Facts | undefined =>
		Object.hasOwn(sectionOf(type), id) ? sectionOf(type)[id] : undefined;

	const shipped: Inventory = {
		releases: () => data().releases,
		releasesWith: (provided) => spanned(factsOf(provided)?.in ?? ''),
		exportsOf(provided) {
			const { exportsIn = '', exports = {} } = factsOf(provided) ?? {};
			const names: Exports['names'] = new Map();
			for (const [span, some] of Object.entries(exports)) {
				for (const name of some) names.set(name, spanned(span));
			}
			return { measured: spanned(exportsIn), names };
		},
	};
	const inventory = unpacked ? withUnpacked(shipped, unpacked) : shipped;
	const exportsOf = byProvided((provided) => inventory.exportsOf(provided));
	const isInlineName = (handle: string, name: string) =>
		info.inlineNames?.get(handle)?.includes(name) ?? false;

	const lacking = byProvided((provided) =>
		memoize((name): string[] => {
			if (isInlineName(provided.id, name)) return [];
			const { measured, names } = exportsOf(provided);
			// A global that is no ES module is its own default export. Only running it tells which it is.
			const isItself = (release: string) =>
				provided.type === 'script' && !at(factsOf(provided)?.esModule, release).includes(true);
			return measured.filter(
				(release) =>
					!names.get(name)?.includes(release) && !(name === 'default' && isItself(release)),
			);
		}),
	);

	const knownIds = (type: Provided['type']) => Object.keys(sectionOf(type));
	const globalsOf = memoize((id) => Object.values(factsOf({ type: 'script', id })?.global ?? {}));
	let handles: Map<string, string> | undefined;
	const handlesByGlobal = () =>
		(handles ??= new Map(
			knownIds('script').flatMap((id) => globalsOf(id).map((global) => [global, id] as const)),
		));

	// Gutenberg counts as a later WordPress, under its own name.
	const guest = unpacked && unpacked.host !== info.id ? unpacked : undefined;
	const describeReleases = (releases: string[]) => {
		const own = releases.filter((release) => release !== guest?.release);
		const parts = runsOf(own, inventory.releases());
		return listed(guest && own.length < releases.length ? [...parts, guest.title] : parts);
	};

	return {
		...info,
		...createStores(data, spanned),
		unpacked,
		/** Oldest first, as every list of releases is. */
		knownReleases: () => inventory.releases(),
		/** Those whose dependencies, sizes and stores are known too. */
		measuredReleases: () => data().releases,
		knownIds,
		releasesWith: byProvided((provided) => inventory.releasesWith(provided)),
		knownExports: byProvided((provided) => [...exportsOf(provided).names.keys()]),
		/** The releases that have the script or module and are known to lack this export of it. */
		releasesLackingExport: (provided: Provided, name: string) => lacking(provided)(name),
		/** The exports that one of these releases lacks, although it has the script or module. */
		unevenExports: (provided: Provided, among = inventory.releases()) => {
			const { measured, names } = exportsOf(provided);
			const asked = measured.filter((release) => among.includes(release));
			return [...names]
				.filter(([, having]) => asked.some((release) => !having.includes(release)))
				.flatMap(([name]) => (lacking(provided)(name).length > 0 ? name : []));
		},
		isInlineName,

		/** The globals, such as `wp.i18n`, whose exports were measured for a handle. */
		globalsOf,
		knownGlobals: () => [...handlesByGlobal().keys()],
		handleOfGlobal: (global: string) => handlesByGlobal().get(global),
		/** The request that stands for a handle's global. */
		requestOfHandle: memoize((handle) => {
			if (!handle.startsWith(`${info.root}-`)) return handle;
			const known = info.requests().find((request) => info.scriptOf(request)?.handle === handle);
			return known ?? info.scope + handle.slice(info.root.length + 1);
		}),

		dependenciesOf: byProvided((provided) =>
			memoize((release) => at(factsOf(provided)?.dependencies, release).flat()),
		),
		gzipBytesOf: (provided: Provided, release: string) =>
			factsOf(provided)?.gzipBytes?.[data().releases.indexOf(release)] ?? 0,
		/** The releases that register a script on admin pages only. */
		adminOnlyOn: (provided: Provided) =>
			Object.keys(factsOf(provided)?.adminOnly ?? {}).flatMap(spanned),
		/** The packages that a release took from npm, with their versions, if that is known. */
		npmVersionsOf: (release: string): Record<string, string> | undefined =>
			data().npmVersions[release],
		/** The version of an npm package that a release shipped, where that is known. */
		shippedVersion: (name: string, provided: Provided, release: string): string | undefined => {
			const pinned = data().npmVersions[release];
			if (pinned && Object.hasOwn(pinned, name)) return pinned[name];
			return at(factsOf(provided)?.version, release)[0];
		},

		/** `6.1 to 6.4 and 7.0` */
		describeReleases,
		/** `WordPress 6.1 to 6.4 and 7.0` */
		nameReleases: (releases: string[]) =>
			guest && releases[0] === guest.release
				? guest.title
				: `${info.name} ${describeReleases(releases)}`,
	};
}

/** Answers once for each script and each module. */
function byProvided<T>(compute: (provided: Provided) => T): (provided: Provided) => T {
	const known = {
		script: memoize((id) => compute({ type: 'script', id })),
		module: memoize((id) => compute({ type: 'module', id })),
	};
	return ({ type, id }) => known[type](id);
}

/** Three or more releases in a row are written as a range. */
function runsOf(releases: string[], all: string[]): string[] {
	const runs: string[][] = [];
	all.forEach((release, index) => {
		if (!releases.includes(release)) return;
		if (!releases.includes(all[index - 1] ?? '')) runs.push([]);
		runs.at(-1)?.push(release);
	});
	return runs.flatMap((run) => (run.length > 2 ? `${run[0]} to ${run.at(-1)}` : run));
}

function listed(parts: string[]): string {
	return parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts.join('');
}
