import type { Hooks } from './hooks';
import type { Kind } from './kind';

/** One list for every entry, or lists by entry name. */
export type HandleLists = string[] | Record<string, string[]>;

/** Where the packages of an npm scope stand at run time. */
export interface Namespace {
	/** With `'acme'`, `@acme/date-picker` is `window.acme.datePicker`. */
	global: string;
	/** With `'acme'`, its handle is `acme-date-picker`. Defaults to the scope's name. */
	handlePrefix?: string;
}

/** How WordPress loads an entry. Each setting is passed only to the releases that take it. */
export interface LoadingSettings {
	/** For classic scripts. */
	strategy?: 'defer' | 'async';
	in_footer?: boolean;
	fetchpriority?: 'auto' | 'low' | 'high';
	/** For modules: load it when the Interactivity API's router navigates to a page that needs it. */
	clientNavigation?: boolean;
}

export interface RegisterOptions extends LoadingSettings {
	/** Settings by entry name. They win over those beside `entries`, which are for all. */
	entries?: Record<string, LoadingSettings>;
	/** Defaults to the `Text Domain` header. */
	textDomain?: string;
}

export interface BlocksOptions {
	/** The folder to search for block.json. Default `'src'`. */
	source?: string;
	/** Add a hash of a block's styles to its `version`. Default `true`. */
	versionStyles?: boolean;
	/** Names of other plugins' blocks that a block.json here attaches its assets to. */
	extensions?: string[];
	/** Copy every PHP file under `source`, not only those that the blocks need. Default `false`. */
	copyPhp?: boolean;
}

export interface TranslationsOptions {
	/** The folder of the `.po` files. Defaults to the `Domain Path` header. */
	from?: string;
	/** The bundled packages whose strings take the project's text domain, or all, or none. */
	bundledPackages?: boolean | string[];
}

/** A package to ship for the releases that lack it. */
export interface FallbackPackage {
	name: string;
	/** Also use it in place of WordPress's own copy on releases below this one. */
	replaceBelow?: string;
}

/** Source files by entry name, or a list of files and globs, each named after its file. */
export type EntryList = Record<string, string | string[]> | string[];

/** Files to copy into the output folder. */
export interface CopyPattern {
	/** A file, a folder or a glob, relative to `context`. */
	from: string;
	/** Relative to the output folder. For a `from` that is one file, it may be the file's new name. */
	to?: string;
	/** The folder that a glob's matches keep their paths from. Defaults to the project's. */
	context?: string;
	/** Globs of files to leave out. */
	ignore?: string[];
}

/** What an `outputFilename` function is told. */
export interface AssetPathData {
	chunk: { name?: string | null };
	/** The script's path. */
	filename: string;
	/** The script's version. */
	contentHash: string;
}

/** The options of every adapter. Those that are JSON may also stand under `wpAssets` in package.json. */
export interface Options {
	/** Add `wp-polyfill` to every script's dependencies. Default `false`. */
	injectPolyfill?: boolean;
	/** Leave out the packages that WordPress ships. Default `true`. */
	useDefaults?: boolean;
	/** Default `'php'`. */
	outputFormat?: 'php' | 'json';
	/** The name of an asset file, such as `'[name].deps.php'`. */
	outputFilename?: string | ((data: AssetPathData) => string) | null;
	/** Write one file for all scripts instead of one for each. Default `false`. */
	combineAssets?: boolean;
	/** The name of that file. Default `assets.php` or `assets.json`. */
	combinedOutputFile?: string | null;
	/** List the requests that were left out, in `externalized-dependencies.json` or the named file. */
	externalizedReport?: boolean | string;
	/** The global for a request in a classic script, `false` to bundle it, `undefined` for the default. */
	requestToExternal?: (request: string) => string | string[] | false | null | undefined;
	/** The module id for a request in a module, `true` for the request itself, `undefined` for the default. */
	requestToExternalModule?: (request: string) => string | boolean | null | undefined;
	/** The handle for a request that is read from a global, `undefined` for the default. */
	requestToHandle?: (request: string) => string | undefined;
	/** Defaults to what the output format implies. */
	kind?: Kind;
	/** Requests to bundle, with their subpaths, although a rule would leave them out. */
	bundledPackages?: string[];
	/** Other scopes whose packages are loaded as scripts, by the scope's name without `@`. */
	externalNamespaces?: Record<string, Namespace>;
	/** Ids of script modules that something else registers. Imports of them are left as they are. */
	externalModules?: string[];
	/** Ready rules for other plugins' packages. */
	presets?: 'woocommerce'[];
	/** Handles to add to the entries' dependencies. */
	extraDependencies?: HandleLists;
	/** The start of the project's own handles. Defaults to what package.json implies. */
	handlePrefix?: string;
	/** The oldest supported release, such as `'6.6'`, which makes findings errors. `false` turns the checks off. */
	wordpress?: string | false;
	/** The oldest supported WooCommerce, such as `'9.0'`, which makes findings errors. `false` turns its checks off. */
	woocommerce?: string | false;
	/** Also report what is deprecated or about to break. Otherwise that is only counted. Default `false`. */
	upcoming?: boolean;
	/** The folder of an unpacked WordPress, Gutenberg or WooCommerce to check against too. */
	against?: string;
	/** Handles, requests, globals, stores or `request#name` that need no check. */
	assumeProvided?: string[];
	/** Handles that fail the build if they appear. */
	forbiddenHandles?: HandleLists;
	/** The most that an entry may load at once, gzipped, by entry name or glob: `{ admin: '50 kB' }`. */
	budgets?: Record<string, string>;
	/** Let a module read classic packages from their globals. Default `false`. */
	scriptsInModules?: boolean;
	/** Write `entries.php` or `entries.json`: in `outputFormat`, in the named format, or to the named file. */
	entryManifest?: boolean | string;
	/** Write `build.php`, which registers all that was built. */
	register?: boolean | RegisterOptions;
	/** Write WordPress's JSON files from the `.po` files. On by default with `register`. */
	translations?: boolean | TranslationsOptions;
	/** In webpack and Rspack, give back the gettext calls and comments that a minifier takes. On by default with `register` or `translations`. */
	restoreGettext?: boolean;
	/** With `register`: what classic entries have in common is one script that runs once. Default `false`. */
	sharedChunks?: boolean;
	/** Build the blocks under this folder. */
	blocks?: string | BlocksOptions | false;
	/** Packages to ship for the releases that lack them. */
	fallbackPackages?: (string | FallbackPackage)[];
	/** `'wordpress'` lists `react-jsx-runtime`. `'inline'` is a few lines on top of WordPress's React. */
	jsxRuntime?: 'wordpress' | 'inline';
	/** Give wp-scripts' values where ours differ, such as CSS module names and image URLs. */
	compat?: 'wp-scripts' | false;
	/** Files, folders and globs to copy into the output folder. */
	copy?: (string | CopyPattern)[];
	/** Write a right-to-left twin of each stylesheet. On by default in the command. */
	rtl?: boolean;
	/** Receives the extension points at the start of each build. */
	hooks?: (hooks: Hooks) => void;

	// The options below are the command's, since a bundler has its own. The Rollup adapter reads the first four.

	/** Classic scripts and stylesheets to build beside the blocks'. */
	entries?: EntryList;
	/** Script modules to build beside the blocks'. */
	moduleEntries?: EntryList;
	/** Where the sources are. Default `'src'`. */
	sourcePath?: string;
	/** Where to build to. Default `'build'`. */
	outputPath?: string;
	/** What a request or its first segments stand for: a path, a package, or `false` for nothing. */
	alias?: Record<string, string | false>;
	/** Values to put in place of global names. A string is JavaScript code. */
	define?: Record<string, string | number | boolean | null>;
	/** The webpack config to read, or `false` for none. Defaults to the one that webpack would find. */
	webpackConfig?: string | false;
}

export function handlesFor(lists: HandleLists, entry: string): string[] {
	if (Array.isArray(lists)) return lists;
	return (Object.hasOwn(lists, entry) && lists[entry]) || [];
}
