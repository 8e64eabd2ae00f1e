import type { Finding, OutputFile } from '@wp-assets/core';

/** Stands for the way from a built stylesheet to the output folder, which differs by entry. */
export const OUTPUT_FOLDER = '__wp_assets_output__/';

/** One source stylesheet, compiled. An entry's stylesheet is a row of these. */
export interface Sheet {
	file: string;
	css: string;
	rtl: string;
	/** The source map of `css`, with absolute paths. */
	map: { sources: string[] } | undefined;
	/** Its `@import` rules for other sites, which only work at the top of a file. */
	remoteImports: string[];
	/** The images and fonts that it refers to. */
	assets: OutputFile[];
	/** The names that a CSS module exports. */
	names: Record<string, string> | undefined;
	/** The CSS modules that it composes from, which come before it. */
	composed: Sheet[];
}

/** What the steps note while they compile a sheet. It is kept when one of them fails. */
export interface Trace {
	/** The files that were read. */
	files: Set<string>;
	/** Folders in which any file may count, as for Tailwind. */
	folders: Set<string>;
	warnings: Finding[];
}

export const STYLE_FILE = /\.(?:css|pcss|postcss|scss|sass)$/;
export const CSS_MODULE = /\.modules?\.\w+$/i;
