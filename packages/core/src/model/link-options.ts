import type { Chunk, ChunkGraph, OutputFile } from './chunk-graph';

/** What the linker must know of a bundler's chunks, besides their graph. */
export interface LinkOptions {
	/** Absolute. */
	outputDir: string;
	/** The text of a chunk's source map, if that is a file of its own. */
	mapOf?(chunk: Chunk): string | undefined;
	/** The name that a lazy chunk's file is to have. */
	nameOf?(chunk: Chunk): string | undefined;
	/**
	 * The module that a lazy chunk is imported for. If this is given, a file with no name is called after
	 * those modules, so that its path outlasts an edit. WordPress finds translations by that path.
	 */
	sourceOf?(chunk: Chunk): string | undefined;
	/**
	 * `commonjs` for a lazy chunk whose default export is a CommonJS module's exports, and `sloppy`
	 * for any other that holds code which may not bear strict mode.
	 */
	formatOf?(chunk: Chunk): 'commonjs' | 'sloppy' | undefined;
	/** Where an entry puts its exports, such as `acme.editor`. */
	globalName?: string;
	/** Whether that gets an entry's default export, in place of all of them. */
	exposesDefault?(entry: Chunk): boolean;
	/** An expression for an import that the user's config leaves out. The default is `require()`. */
	globalOf?(specifier: string): string | undefined;
	/** The variable in the code that stands for the output folder's URL. Default `__webpack_public_path__`. */
	publicPathName?: string;
}

/** How a classic script finds its own URL. */
export interface ScriptUrl {
	/** An expression for it, to be evaluated while the script first runs. */
	expression: string;
	/** With `register`: the chunk's `urlKey`, and an expression for the output folder's URL if build.php has told it. */
	told?: { key: string; folder: string };
}

export interface Linked {
	/** Its chunks are the classic scripts. */
	graph: ChunkGraph;
	/** Those scripts and their source maps, in place of the bundler's. */
	files: OutputFile[];
}
