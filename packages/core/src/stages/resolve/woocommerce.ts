// The preset `woocommerce`.
import type { Finding } from '../../base/finding';
import { packageNameOf } from '../../base/request';
import { closest } from '../../base/suggest';
import type { ProvidedAs } from '../../model/resolution';
import {
	FORMER_PACKAGES,
	regularScript,
	WOOCOMMERCE_MODULES,
	WOOCOMMERCE_SCOPE,
	wooCommerceRequests,
	wooCommerceScript,
} from '../../releases/woocommerce-packages';

/** How WooCommerce provides a request, if it does. */
export function presetProvidedAs(
	request: string,
	isInstalled: () => boolean,
): ProvidedAs | undefined {
	const short = request.slice(WOOCOMMERCE_SCOPE.length);
	if (request.startsWith(WOOCOMMERCE_MODULES))
		return { as: 'module', script: regularScript(short) };
	const script = wooCommerceScript(request);
	// An installed copy of a former package also works on the releases that have dropped it.
	const isBundled = FORMER_PACKAGES.includes(short) && isInstalled();
	return script && !isBundled ? { as: 'script', script } : undefined;
}

/** The error for a `@woocommerce/*` request that is left to the bundler, should it not find it. */
export function explainUnprovided(request: string, hasPreset: boolean): Finding | undefined {
	if (!request.startsWith(WOOCOMMERCE_SCOPE)) return undefined;
	const name = packageNameOf(request);
	const error = { code: 'not-installed', severity: 'error' } as const;
	const install = `If it is on npm, install it: npm install ${name}`;
	const setPreset = 'Set the option presets to ["woocommerce"].';
	if (!hasPreset && presetProvidedAs(request, () => false)) {
		const message = `WooCommerce provides ${request}, but the woocommerce preset is not set, so the build looked for a copy to bundle and found none.`;
		return { ...error, message, remedies: [setPreset] };
	}

	const meant = wooCommerceScript(name) ? name : closest(name, wooCommerceRequests());
	const { global, handle } = regularScript(name.slice(WOOCOMMERCE_SCOPE.length));
	return {
		...error,
		message: `The woocommerce preset does not know ${request}, so it must be bundled, but it was not found.`,
		remedies: [
			...(meant ? [`Did you mean ${meant}?`, ...(hasPreset ? [] : [setPreset])] : []),
			`If WooCommerce provides it as ${global.join('.')} with the handle ${handle}, set externalNamespaces to { "woocommerce": { "global": "wc", "handlePrefix": "wc" } }.`,
			install,
		],
	};
}
