// What WooCommerce ships, under which global and handle.
import { camelCaseDash } from '../base/request';
import type { Script } from '../model/resolution';

export const WOOCOMMERCE_SCOPE = '@woocommerce/';

/** Its script modules are the stores of its interactive blocks. */
export const WOOCOMMERCE_MODULES = `${WOOCOMMERCE_SCOPE}stores/`;

/** The script of a package that follows WooCommerce's naming rule. */
export function regularScript(name: string): Script {
	return { global: ['wc', camelCaseDash(name)], handle: `wc-${name}` };
}

/** Packages that only older releases have. They are on npm too. */
export const FORMER_PACKAGES = ['block-templates', 'product-editor'];

const SCRIPTS = new Map<string, Script>([
	...[
		...FORMER_PACKAGES,
		'admin-layout',
		'blocks-checkout',
		'blocks-checkout-events',
		'blocks-components',
		'components',
		'currency',
		'customer-effort-score',
		'date',
		'dependency-extraction-webpack-plugin',
		'eslint-plugin',
		'experimental',
		'experimental-products-app',
		'explat',
		'extend-cart-checkout-block',
		'navigation',
		'notices',
		'number',
		'price-format',
		'remote-logging',
		'sanitize',
		'settings-editor',
		'settings-ui',
		'tracks',
	].map((name) => [name, regularScript(name)] as const),
	['block-data', { global: ['wc', 'wcBlocksData'], handle: 'wc-blocks-data-store' }],
	['blocks-registry', { global: ['wc', 'wcBlocksRegistry'], handle: 'wc-blocks-registry' }],
	['csv-export', { global: ['wc', 'csvExport'], handle: 'wc-csv' }],
	['data', { global: ['wc', 'data'], handle: 'wc-store-data' }],
	['entities', { global: ['wc', 'wcEntities'], handle: 'wc-entities' }],
	['interactivity', { global: ['wc', '__experimentalInteractivity'], handle: 'wc-interactivity' }],
	['settings', { global: ['wc', 'wcSettings'], handle: 'wc-settings' }],
	[
		'shared-context',
		{ global: ['wc', 'wcBlocksSharedContext'], handle: 'wc-blocks-shared-context' },
	],
	['shared-hocs', { global: ['wc', 'wcBlocksSharedHocs'], handle: 'wc-blocks-shared-hocs' }],
	['types', { global: ['wc', 'wcTypes'], handle: 'wc-types' }],
]);

export function wooCommerceRequests(): string[] {
	return [...SCRIPTS.keys()].map((name) => WOOCOMMERCE_SCOPE + name);
}

/** The script that some release of WooCommerce registers for a request. */
export function wooCommerceScript(request: string): Script | undefined {
	const isOurs = request.startsWith(WOOCOMMERCE_SCOPE);
	return isOurs ? SCRIPTS.get(request.slice(WOOCOMMERCE_SCOPE.length)) : undefined;
}
