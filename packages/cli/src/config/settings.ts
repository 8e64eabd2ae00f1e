// What the flags, `wpAssets` and the webpack config come to. Every path here is absolute.

/** Whether wp-scripts' values are given where ours differ, and whether the project says so itself. */
export type Compat = false | 'inferred' | 'declared';

/** One entry of webpack's `resolve.alias` or `resolve.fallback`. */
export interface Alias {
	name: string;
	/** It stands only for the request `name`, and not for the start of `name/file`. */
	exact: boolean;
	/** Paths or packages, to be tried in turn. `false` is an empty module. */
	targets: string[] | false;
}

/** What becomes of a file that a script imports, or that a stylesheet names in `url()`. */
export interface AssetRule {
	/** `query` has its `?`, or is empty. `issuer` is the script or stylesheet that names the file. */
	matches: (file: string, query: string, issuer: string) => boolean;
	/**
	 * `resource` is a copy's URL, `inline` a data URL and `source` the text. `auto` is `inline` up to
	 * `maxInlineSize` bytes and `resource` above. `component` is SVGR's: the default export is a component.
	 */
	type: 'resource' | 'inline' | 'source' | 'auto' | 'component';
	/** The copy's path in the output folder, with webpack's placeholders: `images/[name].[hash:8][ext]`. */
	filename: string;
	maxInlineSize: number;
}

/** What sass-loader's options ask for. */
export interface SassSettings {
	loadPaths: string[];
	/** Gives a stylesheet's text with `additionalData` applied. Not for the files that it imports. */
	preprocess?: (source: string, file: string) => string | Promise<string>;
}

/** A cache group of webpack's `splitChunks` that takes stylesheets out of their entries' files. */
export interface StyleGroup {
	test: (file: string) => boolean;
	/** The group's path in the output folder, without `.css`. Entries that give one path share the file. */
	name: (entry: string) => string;
}

/** How a job reads its sources. A list of webpack configs gives one of these for each. */
export interface BuildSettings {
	compat: Compat;
	/** For scripts and stylesheets. The first that matches applies. */
	alias: Alias[];
	/** Like `alias`, but only for a request that is not found otherwise, such as Node's `path`. */
	fallback: Alias[];
	/** To try for a request without one, in order and with their dots. Unset, the command's own apply. */
	extensions?: string[];
	/** Folders to look for packages in, as in webpack's `resolve.modules`. */
	modulePaths: string[];
	/** JavaScript code by the global name or member chain that it replaces. It may be any expression. */
	define: Record<string, string>;
	/** By the name of a free variable: the request to import for it, and the members to read from that. */
	provide: Record<string, [request: string, ...members: string[]]>;
	/** The first that matches applies, in place of the command's own handling. */
	assetRules: AssetRule[];
	/** The URL of the output folder, if the project fixes one. Unset, a script works it out from its own. */
	publicPath?: string;
	sass: SassSettings;
	/** Whether a `url()` in this stylesheet stays as it is written. */
	keepsUrl?: (url: string, file: string) => boolean;
	/** To use in place of the project's PostCSS config. */
	postcssPlugins?: unknown[];
	/** The first that matches a stylesheet takes it, before `splitStyles` can. */
	styleGroups: StyleGroup[];
	/** css-loader's options of these names. */
	cssModules?: { localIdentName?: string; exportLocalsConvention?: string };
	/**
	 * An entry's stylesheet in the output folder, by the entry's `out`, and where its RTL twin goes
	 * besides the usual place. `isSplit` asks for the one with the `style.*` imports. Unset, it is beside the script.
	 */
	stylePath?: (out: string, isSplit: boolean) => { file: string; rtl?: string };
	/** Whether each stylesheet gets a right-to-left twin. */
	rtl: boolean;
	/** Whether a script's `style.*` imports go to `style-<entry>.css`, apart from `<entry>.css`. */
	splitStyles: boolean;
}

/** For a project that sets nothing. */
export const DEFAULT_SETTINGS: BuildSettings = {
	compat: false,
	alias: [],
	fallback: [],
	modulePaths: [],
	define: {},
	provide: {},
	assetRules: [],
	sass: { loadPaths: [] },
	styleGroups: [],
	rtl: true,
	splitStyles: true,
};

/** The requests to try in place of `request`, `false` for an empty module, or `undefined` if no alias matches. */
export function applyAlias(aliases: Alias[], request: string): string[] | false | undefined {
	for (const { name, exact, targets } of aliases) {
		if (request !== name && (exact || !request.startsWith(`${name}/`))) continue;
		if (!targets) return false;
		// With `{ lib: 'lib/dist' }`, the request `lib/dist/a` has been through the alias already.
		const fresh = targets.filter((to) => request !== to && !request.startsWith(`${to}/`));
		if (fresh.length > 0) return fresh.map((to) => to + request.slice(name.length));
	}
	return undefined;
}
