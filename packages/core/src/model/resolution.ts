import type { Finding } from '../base/finding';
import type { Kind } from './options';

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
