// What goes into a Sass compiler and what comes out, whether it is ours or the project's.

export interface SassInput {
	file: string;
	/** To compile in place of the file's own. */
	text: string;
	sourceMap: boolean;
	/** The file that an `@use` or `@import` in `importer` means. `url` may be a `file:` URL. */
	find: (url: string, importer: string, fromImport: boolean) => string | undefined;
	/** If set, each file is read through this and not by Sass, which names no file that is not UTF-8. */
	read?: (file: string) => string;
}

export interface SassNote {
	message: string;
	file?: string;
	line?: number;
	column?: number;
	/** The code that the message is about. */
	text?: string;
}

export interface SassOutput {
	css: string;
	map: string;
	/** The files that were read. */
	files: string[];
	/** From `@warn`. */
	warnings: SassNote[];
	/** From `@debug`. */
	debug: SassNote[];
	error?: SassNote;
}

export const NO_OUTPUT: SassOutput = { css: '', map: '', files: [], warnings: [], debug: [] };

/** Sass sums up the deprecations that it left out in a warning that is not marked as one. */
export const DEPRECATION_SUMMARY = /^\d+ repetitive deprecation warnings omitted/;
