// The shape of a host's JSON file, which `scripts/releases` writes.
import { compareReleases } from './release-number';

/** Releases, as runs: `6.1-6.5 6.8-`. An open run reaches the newest. */
export type Span = string;

/** A classic script's handle, or a script module's id. */
export interface Provided {
	type: 'script' | 'module';
	id: string;
}

/** Of a script or a script module. */
export interface Facts {
	in: Span;
	/** One for each release. */
	gzipBytes?: number[];
	dependencies?: Record<Span, string[]>;
	exportsIn?: Span;
	exports?: Record<Span, string[]>;
	global?: Record<Span, string>;
	esModule?: Record<Span, boolean>;
	version?: Record<Span, string>;
	/** Set where only admin pages register it. */
	adminOnly?: Record<Span, true>;
}

export type StoreMembers = 'selectors' | 'actions';

export interface StoreFacts extends Record<StoreMembers, Record<Span, string[]>> {
	in: Span;
	/** The globals that hold the store's descriptor or its name, such as `wp.editor.store`. */
	exportedAs: Record<Span, string[]>;
}

export interface Data {
	/** Oldest first. */
	releases: string[];
	scripts: Record<string, Facts>;
	modules: Record<string, Facts>;
	stores: Record<string, StoreFacts>;
	npmVersions: Record<string, Record<string, string>>;
}

export function releasesIn(span: Span, releases: string[]): string[] {
	const runs = span.split(' ').map((run) => run.split('-'));
	return releases.filter((release) =>
		runs.some(
			([first, last]) =>
				first &&
				compareReleases(first, release) <= 0 &&
				compareReleases(release, last || release) <= 0,
		),
	);
}
