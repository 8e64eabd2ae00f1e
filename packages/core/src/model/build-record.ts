// What a build made, reduced to the facts that manifests state. It holds no code, so it is cheap
// to keep while other builds into the same folder run.
import type { Kind } from './options';

export interface ModuleDependency {
	id: string;
	import: 'static' | 'dynamic';
}

export interface BuiltScript {
	/** Relative to the output folder, like every `file` here. */
	file: string;
	/** Its handle, or its module id, under `register`. */
	handle: string;
	version: string;
	/** The entry that it starts, if any. */
	entry?: string;
	/** Classic handles from outside the build, sorted. */
	handles: string[];
	/** Script modules from outside the build, the static ones first. */
	modules: ModuleDependency[];
	/** The handles of the build's own chunks that must be there before it runs. */
	chunks: string[];
	/** The ids of the build's own chunks that a module's entry may import later. */
	lazyChunks: string[];
	/** Under `register`, whether it may hold strings to translate. */
	hasStrings: boolean;
}

export interface BuiltStyle {
	file: string;
	/** Covers the RTL twin too. */
	version: string;
	rtl?: string;
}

export interface BuiltEntry {
	name: string;
	/** `<prefix>-<entry>`: the handle of its styles, and of its script if that is a classic one. */
	handle: string;
	/** In load order, its own last. Empty for an entry that is only styles. */
	scripts: BuiltScript[];
	styles: BuiltStyle[];
	/** WordPress's styles that go with the scripts it uses, such as `wp-components`. */
	styleHandles: string[];
	lazyScripts: BuiltScript[];
	lazyStyles: BuiltStyle[];
}

export interface Built {
	kind: Kind;
	entries: BuiltEntry[];
	/** The scripts that a page loads at once. Each has an asset file. */
	scripts: BuiltScript[];
	/** The requests that were left out of the bundles, sorted. */
	externalized: string[];
}
