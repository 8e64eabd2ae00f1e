// What to build and where to. A project has one of these, or one for each of its webpack configs.
import type { Finding, Options } from '@wp-assets/core';
import type { BuildOptions } from 'esbuild';
import { type BuildSettings, DEFAULT_SETTINGS } from './settings';

export type EntryKind = 'script' | 'module';

export interface Entry {
	name: string;
	/** Absolute paths, or requests for the bundler to resolve. They run in this order. */
	imports: string[];
	/** The script's path in the output folder without `.js`, if that is not the name. */
	out?: string;
	library?: Library;
}

/** How the exports of an entry's last file reach other scripts. */
export interface Library {
	/** The path from `window`. */
	global: string[];
	/** The path to the one export that stands for all. */
	member: string[];
	/** The exports are copied onto the global, which keeps what it has. */
	merges: boolean;
}

/** A pattern of copy-webpack-plugin, of which the option `copy` is the JSON part. */
export interface CopyPattern {
	from: string;
	/** Absolute. */
	context: string;
	to?: string | ((file: { context: string; absoluteFilename: string }) => unknown);
	toType?: 'dir' | 'file' | 'template';
	ignore?: string[];
	/** Whether a glob matches hidden files. */
	dot?: boolean;
	filter?: (file: string) => unknown;
	transform?: (content: Buffer, file: string) => unknown;
	isOptional?: boolean;
	/** Where the pattern is written. */
	place: Place;
}

export type Place = Pick<Finding, 'file' | 'line'>;

/** webpack's `externals`: what stands in for a request, with no handle. */
export interface Externals {
	/** Matches at least each request that `find` has an answer for. Valid in Go too. */
	filter: RegExp;
	/** The requests that are written out, rather than matched by a pattern or a function. */
	names: string[];
	find: (
		request: string,
		importer: string,
	) => Promise<{ code: string } | { id: string } | undefined>;
}

/** A loader that the command cannot stand in for. It matters only if it matches a bundled file. */
export interface ForeignLoader {
	matches: (file: string, query: string) => boolean;
	finding: (file: string) => Finding;
}

export interface BuildConfig {
	/** Absolute, like the other paths here. */
	sourceDir: string;
	outputDir: string;
	entries: Record<EntryKind, Entry[]>;
	/** The kinds whose entries are all listed. Of the others, the blocks' entries are built too. */
	listed: EntryKind[];
	/** Whether the command line or `wpAssets` names entries, so that `index` is none by itself. */
	namesEntries: boolean;
	/** Whether the blocks' block.json and PHP files go into the output folder. */
	hasBlocks: boolean;
	copyPhp: boolean;
	/** Whether an entry of stylesheets gets a script too, as webpack gives it. */
	keepsEmptyScripts: boolean;
	/** A stylesheet's path in the output folder, by its chunk's name. Unset, it is the script's. */
	styleFile?: (chunk: string) => string;
	/** Where an RTL twin goes besides its usual place. */
	rtlFile?: (chunk: string, styleFile: string) => string;
	copy: CopyPattern[];
	externals?: Externals;
	foreignLoaders: ForeignLoader[];
	/** For the core. */
	options: Options;
	/** Laid over the command's defaults. */
	esbuild: BuildOptions;
	settings: BuildSettings;
}

export function defaultConfig(sourceDir: string, outputDir: string): BuildConfig {
	return {
		sourceDir,
		outputDir,
		entries: { script: [], module: [] },
		listed: [],
		namesEntries: false,
		hasBlocks: true,
		copyPhp: false,
		keepsEmptyScripts: false,
		copy: [],
		foreignLoaders: [],
		options: {},
		esbuild: {},
		settings: structuredClone(DEFAULT_SETTINGS),
	};
}
