// The neutral model of a finished build. An adapter translates its bundler's result into this.
import { isStylePath } from '../base/file-types';
import { decodeText } from '../base/text';
import type { Kind } from './kind';
import type { ExternalResolution } from './resolution';

export interface ChunkGraph {
	kind: Kind;
	entries: Entry[];
	/** Every chunk, lazy ones too. The combined asset file keeps this order. */
	chunks: Chunk[];
	/** The modules that a module imports. Asked only to explain a finding, or for the report. */
	importsOf(module: string): Iterable<string>;
	/** Set if each use names the very file with the import, where other bundlers skip one that only passes it on. */
	hasExactImporters?: boolean;
	/** For `externalizedReport`. Defaults to the requests that the chunks use. */
	externalized?: string[];
}

export interface Entry {
	name: string;
	/** The modules that it starts from. */
	sources: string[];
	chunk: Chunk;
}

export interface Chunk {
	name?: string;
	/** Absent from a chunk that holds only styles. */
	script?: OutputFile;
	/** Whether `script` only loads the modules from a dev server, and so says nothing of what they use. */
	isStub?: boolean;
	/** Its stylesheets, RTL twins included. */
	styles: Stylesheet[];
	/** Other files that count towards its version. Source maps do not. */
	extras?: OutputFile[];
	/** The chunks that must be there before it runs, in load order. */
	imports: Chunk[];
	/** The chunks that it may load later. */
	lazyImports: Chunk[];
	/** Each import of an external that reached its output. */
	externals: ExternalUse[];
	/** The modules that reached its output. A module that is a file is named by its path. */
	modules: string[];
	/** What `script` is made of. Asked only for the report or a broken budget. Defaults to `modules`. */
	parts?: () => OutputPart[];
	/** Whether its code carries the `wp:polyfill` comment. If absent, its modules are read. */
	needsPolyfill?: boolean;
	/** The key under which build.php is to tell the script the output folder's URL. See `scriptUrl`. */
	urlKey?: string;
}

export interface ExternalUse {
	request: string;
	resolution: ExternalResolution;
	/** The importing module, if there is one. */
	importer?: string;
	/** Whether the chunk runs before this import is fetched. */
	lazy: boolean;
	/** At least the names that the importer reads, if the bundler knows. That spares reading its source. */
	names?: string[];
	/** Whether the bundler put the code that reads the external into another chunk, which lists it. */
	heldElsewhere?: boolean;
}

export interface OutputFile {
	/** Relative to the output folder. */
	path: string;
	/** The final bytes. */
	content: string | Uint8Array;
	/**
	 * Set on a file that covers all builds into its folder: the feature that makes it, by its key in
	 * the records. The latest build of those files replaces them all.
	 */
	feature?: string;
}

export interface Stylesheet extends OutputFile {
	/** What it is made of. Defaults to the stylesheets among its chunk's `modules`. */
	parts?: () => OutputPart[];
}

/** A module in an output file. Without `bytes` its size is estimated, from `code` or else from its source. */
export interface OutputPart {
	/** Absent from the bundler's own code. */
	module?: string;
	/** What it has in the file, if the bundler counts that. */
	bytes?: number;
	/** Its code before minifying. */
	code?: string;
	/** If `code` still has exports that nothing imports: those that something does. */
	usedExports?: string[];
}

/** Where a build goes, and how its bundler wants a few things spelled. */
export interface Target {
	/** Absolute. Builds with the same folder form one project. */
	outputDir: string;
	/** Tells apart builds of the same entries into one folder: the pattern of their file names. */
	variant?: string;
	/**
	 * An object that stays the same from one rebuild to the next, such as the compiler. A build
	 * replaces all that its owner made before, and from any other build only the entries that both have.
	 * A string, such as the config's file name, stands for the same owner in later processes too.
	 */
	owner?: object | string;
	/** The files that it has read, which it must not overwrite or remove. Defaults to the graph's modules. */
	sources?: string[];
	/** Whether the folder is to have records also if the options ask for nothing that DEWP does not write. */
	keepsRecords?: boolean;
	/** Whether the files that it no longer makes stay, as webpack has it, in a folder without records. */
	leavesStale?: boolean;
	/** Whether the build is not the one to ship. It is then not held to `budgets`. */
	isDevelopment?: boolean;
	/** Replaces the host's hash in versions. */
	hash?: (contents: (string | Uint8Array)[]) => string;
	/** Replaces the way asset data is written. */
	serialize?(data: unknown): string;
	/** Replaces the way `outputFilename` is filled in. */
	assetPath?(chunk: Chunk, version: string): string;
	/** If set, each asset file has a `handle`: this, a dash, and the script's path. `register` wins. */
	assetHandlePrefix?: string;
}

export function scriptPartsOf({ parts, modules }: Chunk): OutputPart[] {
	return parts?.() ?? modules.flatMap((module) => (isStylePath(module) ? [] : { module }));
}

export function textOf({ content }: OutputFile): string {
	return typeof content === 'string' ? content : decodeText(content);
}
