// The dependency extraction plugins of WordPress, WooCommerce and wp-assets. Configs subclass them.
import { dewpRules } from '@wp-assets/core/adapter';
import { serialize } from '@wp-assets/core/internal';
import { fieldsOf } from '../values';
import { PluginStandIn } from './plugin';

export class DependencyExtractionWebpackPlugin extends PluginStandIn {
	/** What `stringify` was last given, which a subclass may have changed. */
	lastAsset: unknown;

	constructor(options: unknown = {}, role: 'dewp' | 'woocommerce' = 'dewp') {
		super(role, 'DependencyExtractionWebpackPlugin', [options]);
		this.options = { ...fieldsOf(options) };
	}

	mapRequestToDependency(request: string): unknown {
		const { requestToHandle } = fieldsOf(this.options);
		return (
			(typeof requestToHandle === 'function' && requestToHandle(request)) ||
			dewpRules.requestToHandle(request) ||
			request
		);
	}

	stringify(asset: unknown): string {
		this.lastAsset = asset;
		return serialize(asset, fieldsOf(this.options).outputFormat === 'json' ? 'json' : 'php');
	}
}

/** WooCommerce's class has the name of WordPress's, which configs rely on when they filter. */
export const WooCommercePlugin: typeof DependencyExtractionWebpackPlugin = Object.defineProperty(
	class extends DependencyExtractionWebpackPlugin {
		constructor(options: unknown) {
			super(options, 'woocommerce');
		}
	},
	'name',
	{ value: DependencyExtractionWebpackPlugin.name },
);

/** The plugin's `lib/util`. */
export const dewpUtil = {
	camelCaseDash: dewpRules.camelCaseDash,
	defaultRequestToExternal: dewpRules.requestToExternal,
	defaultRequestToExternalModule: dewpRules.requestToExternalModule,
	defaultRequestToHandle: dewpRules.requestToHandle,
};
