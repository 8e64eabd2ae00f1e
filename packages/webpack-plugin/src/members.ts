import type { OpenOptions } from './options';

export type Value = string | string[] | Record<string, string | string[]>;

/** Without a type it has the plugin's: `window` for scripts, `import` for modules. */
export type External = [value: Value, type?: string];

/** The part of webpack's data about a request that matters here. */
export interface ExternalRequest {
	request?: string;
	contextInfo?: { issuer?: string };
}

export type ExternalCallback = (
	error?: Error | null,
	value?: External[0],
	type?: External[1],
) => void;

/** The members of the plugin that a subclass may replace, so that all calls go through them. */
export interface Plugin {
	options: OpenOptions;
	useModules: boolean;
	externalizedDeps: Set<string>;
	externalizeWpDeps(data: ExternalRequest, callback: ExternalCallback): void;
	mapRequestToDependency(request: string): string;
	stringify(asset: unknown): string;
}
