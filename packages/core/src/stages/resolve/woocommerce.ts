import type { Finding } from '../../base/finding';
import { camelCaseDash, packageNameOf } from '../../base/request';
import { closest } from '../../base/suggest';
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
		'settings-ui',
		'tracks',
	].map((name) => [name, regular(name)] as const),
	['block-data', { global: ['wc', 'wcBlocksData'], handle: 'wc-blocks-data-store' }],
	['blocks-registry', { global: ['wc', 'wcBlocksRegistry'], handle: 'wc-blocks-registry' }],
	['csv-export', { global: ['wc', 'csvExport'], handle: 'wc-csv' }],
	['data', { global: ['wc', 'data'], handle: 'wc-store-data' }],
	['settings', { global: ['wc', 'wcSettings'], handle: 'wc-settings' }],
	[
		'shared-context',
		{ global: ['wc', 'wcBlocksSharedContext'], handle: 'wc-blocks-shared-context' },
	],
	['shared-hocs', { global: ['wc', 'wcBlocksSharedHocs'], handle: 'wc-blocks-shared-hocs' }],
	['types', { global: ['wc', 'wcTypes'], handle: 'wc-types' }],
]);

/** The script that WooCommerce registers for a request, as its webpack plugin 5.1 or its docs map it. */
export function wooCommerceScript(request: string): Script | undefined {
	return request.startsWith(SCOPE) ? SCRIPTS.get(request.slice(SCOPE.length)) : undefined;
}

/** The error for a `@woocommerce/*` request that the preset lacks, should the bundler not find it. */
export function notInPreset(request: string): Finding | undefined {
	if (!request.startsWith(SCOPE)) return undefined;
	const name = packageNameOf(request);
	const short = name.slice(SCOPE.length);
	const meant = SCRIPTS.has(short) ? short : closest(short, SCRIPTS.keys());
	const { global, handle } = regular(short);
	return {
		code: 'not-installed',
		severity: 'error',
		message: `The woocommerce preset does not know ${request}, so it must be bundled, but it was not found.`,
		remedies: [
			...(meant ? [`Did you mean ${SCOPE}${meant}?`] : []),
			`If WooCommerce provides it as ${global.join('.')} with the handle ${handle}, set externalNamespaces to { "woocommerce": { "global": "wc", "handlePrefix": "wc" } }.`,
			`If it is on npm, install it: npm install ${name}`,
		],
	};
}
