// DEWP's `lib/util`: the rules that go by a request's name alone, for use in `requestTo…` functions.
import {
	BUNDLED_PACKAGES,
	camelCaseDash as toCamelCase,
	defaultScript,
	isResourceFile,
	packageNameOf,
	SCRIPT_MODULES,
} from '@wp-assets/core/internal';
import { dewpModuleExternal, globalExternal } from './resolve/external-value';

/** `api-fetch` gives `apiFetch`. */
export function camelCaseDash(name: string): string {
	return toCamelCase(name);
}

/** The global for a request, such as `['wp', 'i18n']`, or `undefined` if it is to be bundled. */
export function defaultRequestToExternal(request: string): string | string[] | undefined {
	const isBundled = BUNDLED_PACKAGES.has(packageNameOf(request)) || isResourceFile(request);
	const script = isBundled ? undefined : defaultScript(request);
	return script && globalExternal(script.global);
}

/** The external for a request in a module. Throws for a package that is only a classic script. */
export function defaultRequestToExternalModule(request: string): string | undefined {
	if (SCRIPT_MODULES.has(request)) return dewpModuleExternal(request) ?? `import ${request}`;
	if (defaultRequestToExternal(request) === undefined) return undefined;
	throw new Error(`${request} is a classic script, which a script module cannot import.`);
}

/** The handle for a request, or `undefined` where the request itself is the handle. */
export function defaultRequestToHandle(request: string): string | undefined {
	const handle = defaultScript(request)?.handle;
	return handle === request ? undefined : handle;
}
