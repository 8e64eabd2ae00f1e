import { camelCaseDash } from '../../base/request';
import type { Script } from '../../model/resolution';

const SCOPE = '@woocommerce/';

const regular = (name: string): Script => ({
	global: ['wc', camelCaseDash(name)],
	handle: `wc-${name}`,
});

const SCRIPTS = new Map<string, Script>([
	...[
		'admin-layout',
		'blocks-checkout',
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
		'settings-ui',
		'tracks',
	].map((name) => [name, regular(name)] as const),
	['block-data', { global: ['wc', 'wcBlocksData'], handle: 'wc-blocks-data-store' }],
	['blocks-registry', { global: ['wc', 'wcBlocksRegistry'], handle: 'wc-blocks-registry' }],
	['csv-export', { global: ['wc', 'csvExport'], handle: 'wc-csv' }],
	['data', { global: ['wc', 'data'], handle: 'wc-store-data' }],
	['settings', { global: ['wc', 'wcSettings'], handle: 'wc-settings' }],
]);

/** The script that WooCommerce registers for a request, as its own webpack plugin 5.1 maps it. */
export function wooCommerceScript(request: string): Script | undefined {
	return request.startsWith(SCOPE) ? SCRIPTS.get(request.slice(SCOPE.length)) : undefined;
}
