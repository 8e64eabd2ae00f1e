import type { Finding, OutputFile } from '@wp-assets/core';

/** A placeholder for the relative URL of the output folder, which differs by entry. */
export const OUTPUT_FOLDER = '__wp_assets_output__/';

/** One source stylesheet, compiled. An entry's stylesheet joins several. */
export interface Sheet {
	file: string;
	css: string;
	/** The same as `css` if the project wants no RTL twins. */
	rtl: string;
	/** The source map of `css`, with absolute paths. */
	map: { sources: string[] } | undefined;
	/** Its `@import` rules for other sites, which only work at the top of a file. */
	remoteImports: string[];
	/** The images and fonts that it refers to. */
	assets: OutputFile[];
	/** The names that a CSS module exports. */
	names: Record<string, string> | undefined;
	/** The CSS modules that it composes from or imports, which come before it. */
	composed: Sheet[];
}

/** What compiling a stylesheet has read and reported. It outlasts a failure, for watch mode. */
export interface Trace {
	/** The files that were read. */
	files: Set<string>;
	/** Folders that a PostCSS plugin has searched, as Tailwind does for class names. */
	folders: Set<string>;
	warnings: Finding[];
	/** The lines that Sass's `@debug` prints. */
	debug: string[];
}

export const STYLE_FILE = /\.(?:css|pcss|postcss|scss|sass)$/;
export const SASS_FILE = /\.s[ac]ss$/;
/** The stylesheets that export values to scripts. */
export const CSS_MODULE = /\.(?:modules?|icss)\.\w+$/i;
/** A CSS module that has `:export` and `:import`, but keeps its class names. */
export const ICSS_FILE = /\.icss\.\w+$/i;
export const URL_FUNCTION = /url\(|image-set\(/i;
