// The shape of data.json, which `scripts/releases` writes.
import { memoize } from '../base/memoize';
import { compareReleases } from './release-number';

/** Releases, as runs: `6.1-6.5 6.8-`. An open run reaches the newest. */
export type Span = string;

/** Of a script or a script module. */
export interface Facts {
	in: Span;
	/** One for each release. */
	gzipBytes: number[];
	dependencies?: Record<Span, string[]>;
	exportsIn?: Span;
	exports?: Record<Span, string[]>;
	global?: Record<Span, string>;
	esModule?: Record<Span, boolean>;
	version?: Record<Span, string>;
	/** The name of the data store that it exports as `store`. */
	store?: Record<Span, string>;
}

export interface StoreFacts {
	in: Span;
	selectors: Record<Span, string[]>;
	actions: Record<Span, string[]>;
}

interface Data {
	releases: string[];
	scripts: Record<string, Facts>;
	modules: Record<string, Facts>;
	stores: Record<string, StoreFacts>;
	npmVersions: Record<string, Record<string, string>>;
}

let loaded: Data | undefined;

export function data(): Data {
	// Loaded here because a build without checks never needs it.
	return (loaded ??= require('./data.json') as Data);
}

export const releasesIn = memoize((span: Span) => {
	const runs = span.split(' ').map((run) => run.split('-'));
	return data().releases.filter((release) =>
		runs.some(
			([first, last]) =>
				first &&
				compareReleases(first, release) <= 0 &&
				compareReleases(release, last || release) <= 0,
		),
	);
});

/** The values that hold on a release. */
export function at<T>(bySpan: Record<Span, T> | undefined, release: string): T[] {
	return Object.entries(bySpan ?? {}).flatMap(([span, value]) =>
		releasesIn(span).includes(release) ? [value] : [],
	);
}
