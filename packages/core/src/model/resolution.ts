import type { Finding } from '../base/finding';
import type { Kind } from './kind';

/** What becomes of a request. */
export type Resolution = GlobalResolution | ModuleResolution | BundleResolution;

/** Read from a global, which the classic script `handle` sets. A library keeps the import instead. */
export interface GlobalResolution {
	type: 'global';
	/** The way from `window`, such as `['wp', 'i18n']`. */
	global: string[];
	handle: string;
	/** What `requestToExternal` returned, if it decided. */
	declared?: unknown;
	/** Why this cannot work. It is reported if the import reaches the output. */
	flaw?: 'subpath' | 'module-only' | 'script-in-module';
}

/** Stays a native import of `id`, which WordPress's import map resolves. */
export interface ModuleResolution {
	type: 'module';
	id: string;
	/** What `requestToExternalModule` returned, if it decided. */
	declared?: unknown;
}

/** Left to the bundler. */
export interface BundleResolution {
	type: 'bundle';
	/** The error to give in place of the bundler's own, should it not find the request either. */
	ifMissing?: Finding;
}

export type ExternalResolution = GlobalResolution | ModuleResolution;

export interface RequestContext {
	kind: Kind;
	/** The importing file. */
	importer?: string;
	/** Whether it is an `import()`. If the bundler cannot tell, the importer's source is asked. */
	lazy?: boolean;
}

/** A classic script: the global that it sets, and its handle. */
export interface Script {
	global: string[];
	handle: string;
}

/** The forms in which a site provides a request. */
export type ProvidedAs =
	| {
			as: 'script' | 'module' | 'both' | 'subpath';
			script: Script;
			/** The module's id, if the project builds it. */
			id?: string;
	  }
	| { as: 'nothing'; ifMissing?: Finding };
