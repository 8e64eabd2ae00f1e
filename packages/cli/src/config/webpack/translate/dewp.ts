// The options of the dependency extraction plugins are the core's own.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Asset, Options } from '@wp-assets/core';
import { fail } from '@wp-assets/core/adapter';
import { camelCaseDash, packageNameOf, wooCommerceScript } from '@wp-assets/core/internal';
import { isFolder } from '../../../disk';
import type { Place } from '../../build-config';
import { DependencyExtractionWebpackPlugin } from '../stand-ins/dewp';
import { fieldsOf, textsOf } from '../values';
import { report, toFinding, type Translation } from './context';

/** Those that its plugin has dropped since version 3. */
const FORMER_WOOCOMMERCE_PACKAGES = ['@woocommerce/block-templates', '@woocommerce/product-editor'];

const BASE = DependencyExtractionWebpackPlugin.prototype;

export function translateDewp(
	plugin: DependencyExtractionWebpackPlugin,
	isWooCommerce: boolean,
	place: Place,
	to: Translation,
): void {
	// The core validates them when it opens the project.
	const options: Options = { ...fieldsOf(plugin.options) };
	if (isWooCommerce && options.useDefaults !== false) addWooCommerce(options, to.root);

	const overrides = (method: string) => Reflect.get(plugin, method) !== Reflect.get(BASE, method);
	for (const method of ['apply', 'externalizeWpDeps', 'addAssets'].filter(overrides)) {
		report(to, {
			what: `a dependency extraction plugin with its own ${method}()`,
			severity: 'error',
			remedy: 'Use the options requestToExternal and requestToHandle instead.',
			place,
		});
	}
	if (overrides('mapRequestToDependency')) {
		options.requestToHandle = (request) => String(plugin.mapRequestToDependency(request));
	}
	if (overrides('stringify')) {
		const { hooks: earlier } = options;
		options.hooks = (hooks) => {
			earlier?.(hooks);
			hooks.asset.tap('webpack config', (asset) => restated(asset, plugin, place));
		};
	}
	// A second plugin only gets the requests that the first has left.
	const first = to.config.options;
	to.config.options = { ...first, ...options };
	if (first.requestToExternal && options.requestToExternal)
		to.config.options.requestToExternal = (request) =>
			first.requestToExternal?.(request) ?? options.requestToExternal?.(request);
	if (first.requestToHandle && options.requestToHandle)
		to.config.options.requestToHandle = (request) =>
			first.requestToHandle?.(request) ?? options.requestToHandle?.(request);
}

/** A subclass may change the data on its way to the plugin's own `stringify`, but not the text. */
function restated(asset: Asset, plugin: DependencyExtractionWebpackPlugin, place: Place): Asset {
	plugin.lastAsset = asset;
	const text = plugin.stringify(structuredClone(asset));
	if (text === BASE.stringify.call(plugin, plugin.lastAsset)) return plugin.lastAsset as Asset;
	const what = 'a dependency extraction plugin whose stringify() writes its own text';
	return fail(toFinding({ what, severity: 'error', place }));
}

/** WooCommerce's list of packages changes between versions, so an installed plugin's own list counts. */
function addWooCommerce(options: Options, root: string): void {
	const bundled = textsOf(options.bundledPackages).filter((name) =>
		name.startsWith('@woocommerce/'),
	);
	Object.assign(options, { presets: ['woocommerce'], bundledPackages: bundled });
	const require = createRequire(join(root, 'package.json'));
	let packages: string[] | undefined;
	try {
		packages = textsOf(
			require('@woocommerce/dependency-extraction-webpack-plugin/assets/packages'),
		);
	} catch {
		// Without it, the packages of all its versions are left to WooCommerce.
	}
	options.hooks = (hooks) =>
		hooks.resolve.tap('webpack config', (request) => {
			if (
				!request.startsWith('@woocommerce/') ||
				options.requestToExternal?.(request) !== undefined
			)
				return undefined;
			if (packages?.includes(request) === false || bundled.includes(request))
				return { type: 'bundle' };
			if (
				wooCommerceScript(request) ||
				!(packages ?? FORMER_WOOCOMMERCE_PACKAGES).includes(request)
			)
				return undefined;
			const name = request.slice('@woocommerce/'.length);
			const handle = options.requestToHandle?.(request) ?? `wc-${name}`;
			return { type: 'global', global: ['wc', camelCaseDash(name)], handle };
		});
}

/**
 * For a config without such a plugin. webpack then bundles WordPress's packages, and the project's
 * PHP lists no handles for them. One that is not installed is still left to WordPress.
 */
export function withoutDewp(to: Translation): Options {
	const { resolve } = createRequire(join(to.root, 'package.json'));
	const isInstalled = (name: string) =>
		resolve.paths(name)?.some((folder) => isFolder(join(folder, name)));
	const isMapped = (request: string) => to.config.externals?.filter.test(request);
	const isBundled = (request: string) => {
		// JSX must make its elements with the React that renders them.
		if (/^react\/jsx-(?:dev-)?runtime$/.test(request))
			return isInstalled('react') && !to.config.externals?.names.includes('react');
		return !/^[./]/.test(request) && (isMapped(request) || isInstalled(packageNameOf(request)));
	};
	return {
		jsxRuntime: 'inline',
		requestToExternal: (request) => (isBundled(request) ? false : undefined),
	};
}
