// The platforms that we have data for. To add a plugin, measure it, describe it here, and list it in `PLUGINS`.
import type { Data } from './data';
import { defaultScript, knownRequests, WORDPRESS_SCOPE } from './packages';
import { createPlatform, type Platform } from './platform';
import { WOOCOMMERCE_SCOPE, wooCommerceRequests, wooCommerceScript } from './woocommerce-packages';

const CORE_NAMES = {
	scope: WORDPRESS_SCOPE,
	root: 'wp',
	requests: knownRequests,
	scriptOf: defaultScript,
};

export const wordpress = createPlatform({
	id: 'wordpress',
	name: 'WordPress',
	declaredBy: { option: 'wordpress', header: 'Requires at least', example: '6.6' },
	...CORE_NAMES,
	inlineNames: new Map([
		['wp-api-fetch', ['nonceEndpoint', 'nonceMiddleware']],
		['wp-editor', ['autop', 'getContent', 'getDefaultSettings', 'initialize', 'remove', 'removep']],
	]),
	load: () => require('./wordpress.json') as Data,
});

/** Gutenberg has no names of its own. It replaces WordPress's packages with those of a later release. */
export const gutenberg = createPlatform({
	id: 'gutenberg',
	name: 'Gutenberg',
	...CORE_NAMES,
	load: () => require('./gutenberg.json') as Data,
});

export const woocommerce = createPlatform({
	id: 'woocommerce',
	name: 'WooCommerce',
	declaredBy: { option: 'woocommerce', header: 'WC requires at least', example: '9.0' },
	scope: WOOCOMMERCE_SCOPE,
	root: 'wc',
	requests: wooCommerceRequests,
	scriptOf: wooCommerceScript,
	load: () => require('./woocommerce.json') as Data,
});

/** The plugins that provide scripts under names of their own. */
export const PLUGINS = [woocommerce];

export const PLATFORMS = [wordpress, ...PLUGINS, gutenberg];

/** The globals that hold packages: `wp` and `wc`. */
export const PACKAGE_ROOTS = [wordpress, ...PLUGINS].map(({ root }) => root);

/** Who would provide a handle, a request, a global or a store. This goes by the name, and loads no data. */
export function platformOf(name: string): Platform {
	const owns = ({ scope, root }: Platform) =>
		name.startsWith(scope) || (name.startsWith(root) && /^[-./]?$/.test(name.charAt(root.length)));
	return PLUGINS.find(owns) ?? wordpress;
}
