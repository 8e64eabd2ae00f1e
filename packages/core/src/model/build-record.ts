// What a build made, reduced to the facts that manifests state. It is JSON and holds no code, so
// it is cheap to keep for the other builds into the same folder.
import type { Asset } from './asset';
import type { Kind } from './kind';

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
	/** The key under which build.php tells it the output folder's URL. */
	urlKey?: string;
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
	/** The modules that it starts from, relative to the output folder. */
	sources: string[];
	/** In load order, its own last. Empty for an entry that is only styles. */
	scripts: BuiltScript[];
	styles: BuiltStyle[];
	/** WordPress's styles that go with the scripts it uses, such as `wp-components`. */
	styleHandles: string[];
	lazyScripts: BuiltScript[];
	lazyStyles: BuiltStyle[];
	/** The names of the installed packages that it bundles, lazily too. */
	packages?: string[];
}

export interface Built {
	kind: Kind;
	entries: BuiltEntry[];
	/** The scripts that a page loads at once. Each has an asset file. */
	scripts: BuiltScript[];
	/** The requests that were left out of the bundles, sorted. */
	externalized: string[];
}

/** What a build ends in. The project-wide files are made from the records of an output folder. */
export interface BuildRecord extends Built {
	/** The pattern of its file names. */
	variant?: string;
	/** Whether it was read back from a project-wide file, so that only its files and handles are sure. */
	isAdopted?: true;
	/** Asset data by script file. */
	assets: Record<string, Asset>;
	/** Asset files' paths by script file. Empty with `combineAssets`. */
	assetPaths: Record<string, string>;
	/** The paths of the project-wide files that its options ask for. */
	projectFiles: { externalizedReport?: string; combinedAssets?: string; entryManifest?: string };
	/** What each feature in use keeps for its own files, by the feature's name. */
	features: Record<string, unknown>;
}

/** The file that a page loads for an entry: its script, or else its stylesheet. */
export function mainFileOf({ scripts, styles }: BuiltEntry): string | undefined {
	return (scripts.at(-1) ?? styles[0])?.file;
}

/** Each file once. A stored record has a copy of a shared chunk in each entry that loads it. */
export function uniqueScripts(scripts: BuiltScript[]): BuiltScript[] {
	return [...new Map(scripts.map((script) => [script.file, script])).values()];
}

/** In an order that does not depend on which build finished first. */
export function inStableOrder(records: BuildRecord[]): BuildRecord[] {
	const key = ({ kind, scripts, entries }: BuildRecord) =>
		`${kind === 'script' ? 0 : 1} ${scripts[0]?.file ?? entries[0]?.name}`;
	return records.toSorted((a, b) => (key(a) < key(b) ? -1 : 1));
}

export function withFeature(record: BuildRecord, name: string, data: unknown): BuildRecord {
	return { ...record, features: { ...record.features, [name]: data } };
}
