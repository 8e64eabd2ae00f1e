// A plugin laid out for @wordpress/build, as data. Paths are relative to the project's root.

export interface Layout {
	/** The start of the public PHP functions' names. Absent if `wpPlugin` has no `name`. */
	phpPrefix?: string;
	/** The `version` in the project's package.json. */
	version?: string;
	packages: LayoutPackage[];
	routes: Route[];
	pages: Page[];
	fallbacks: Fallback[];
}

/** One file that WordPress loads: built as `<name>.js` and `<name>.min.js`. */
export interface Bundle {
	kind: 'script' | 'module';
	/** Its handle, or its module id. */
	id: string;
	/** Relative to the output folder, without an ending: `scripts/store/index`. */
	name: string;
	/** The file that it starts from. A route's content has up to three. */
	sources: string[];
	/** The package.json that asks for it. */
	manifest: string;
	/** Where a classic script puts its exports: the way from `window`. */
	global?: string[];
	/** Put the default export there, instead of all of them. */
	exposesDefault?: boolean;
	extraDependencies?: string[];
	/** A worker is mostly inlined text, so it has no readable twin. */
	isMinifiedOnly?: boolean;
}

export interface LayoutPackage {
	name: string;
	/** `packages/store` */
	folder: string;
	/** The whole of its package.json. */
	manifest: Record<string, unknown>;
	/** The formats to transpile it to for npm. */
	formats: ('cjs' | 'esm')[];
	script?: Bundle;
	/** By subpath, such as `.` or `./view`. */
	modules: Record<string, Bundle>;
	/** Whether its name is in the project's `packageNamespace`. */
	isInNamespace: boolean;
	/** Whether importers load its modules from WordPress, rather than bundle them. */
	sharesModules: boolean;
	styles: Stylesheet[];
	copies: Copy[];
	workers: Worker[];
}

/** Built as `<name>.css`, `<name>.min.css` and their RTL twins. */
export interface Stylesheet {
	source: string;
	/** Relative to the output folder. Only a script's stylesheets go there. */
	name?: string;
	/** Its handle. Only a script's `style` has one. */
	id?: string;
	/** Its path for npm, without an ending: `packages/card/build-style/style`. */
	npmName?: string;
}

export interface Copy {
	source: string;
	/** A path in the package's folder. Without it, files go beside the package's script. */
	to?: string;
	php?: PhpTransform;
}

export interface PhpTransform {
	functionPrefix?: string;
	classSuffix?: string;
	prefixFunctions?: string[];
	suffixClasses?: string[];
	addActionPriority?: number;
	filenameSuffix?: string;
	flattenIndexFiles?: boolean;
}

export interface Worker {
	/** Its path in `build` and `build-module`, without an ending. */
	name: string;
	source: string;
	/** Endings of file paths, and what to load in their place. */
	redirects: Record<string, string>;
}

export interface Route {
	name: string;
	path: string;
	pages: string[];
	/** Its stage, inspector and canvas. */
	content?: Bundle;
	/** Its lifecycle hooks. */
	hooks?: Bundle;
}

export interface Page {
	id: string;
	/** The ids of the modules to run before it renders. */
	init: string[];
	title?: string;
	capability?: string;
	menu?: Menu;
}

export interface Menu {
	title: string;
	capability?: string;
	icon?: string;
	position?: number;
	parent?: string;
	mode?: 'wp-admin' | 'full-page';
}

/** One of WordPress's packages, built from npm for the releases that lack it. */
export interface Fallback {
	name: string;
	version: string;
	replaceBelow?: string;
	bundles: Bundle[];
	styles: Stylesheet[];
}

/** Whether it is more than fallbacks. */
export function hasOwnCode({ packages, routes, pages }: Layout): boolean {
	return packages.length + routes.length + pages.length > 0;
}

/** The stylesheets that are registered. */
export function stylesOf({ packages, fallbacks }: Layout): { id: string; name: string }[] {
	return [...packages, ...fallbacks]
		.flatMap(({ styles }) => styles)
		.flatMap(({ id, name }) => (id && name ? { id, name } : []));
}

export function bundlesOf({ packages, routes, fallbacks }: Layout): Bundle[] {
	return [
		...packages.flatMap(({ script, modules }) => [script, ...Object.values(modules)]),
		...routes.flatMap(({ content, hooks }) => [content, hooks]),
		...fallbacks.flatMap(({ bundles }) => bundles),
	].filter((bundle) => bundle !== undefined);
}
