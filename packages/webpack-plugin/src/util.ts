// DEWP's `lib/util`: the rules that go by a request's name alone, for use in `requestTo…` functions.
import { dewpRules } from '@wp-assets/core/adapter';

/** `api-fetch` gives `apiFetch`. */
export const camelCaseDash: (name: string) => string = dewpRules.camelCaseDash;

/** The global for a request, such as `['wp', 'i18n']`, or `undefined` if it is to be bundled. */
export const defaultRequestToExternal = dewpRules.requestToExternal;

/** The external for a request in a module. Throws for a package that is only a classic script. */
export const defaultRequestToExternalModule = dewpRules.requestToExternalModule;

/** The handle for a request, or `undefined` where the request itself is the handle. */
export const defaultRequestToHandle = dewpRules.requestToHandle;
