// WordPress's dependency extraction plugin is our webpack adapter, and WooCommerce's is that with a preset.
import type { Options } from '@wp-assets/core';
import Adapter from '@wp-assets/webpack-plugin';

export { Adapter };

/** WooCommerce's class has the name of WordPress's, which configs rely on when they filter. */
export const WooCommercePlugin: typeof Adapter = Object.defineProperty(
	class extends Adapter {
		constructor(options?: Options) {
			super({ ...options, presets: ['woocommerce'] });
		}
	},
	'name',
	{ value: Adapter.name },
);
