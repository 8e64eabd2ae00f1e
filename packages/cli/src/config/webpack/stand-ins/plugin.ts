// A stand-in for a webpack plugin does nothing but remember what it was given.
import { join } from 'node:path';
import { memoize } from '@wp-assets/core/internal';

/** What a plugin means to the command. `passed` has no bearing on the output, `output` makes files that we cannot. */
export type Role =
	| 'passed'
	| 'output'
	| 'unknown'
	| 'copy'
	| 'file-manager'
	| 'define'
	| 'environment'
	| 'dotenv'
	| 'provide'
	| 'banner'
	| 'extract-css'
	| 'rtl'
	| 'remove-empty-scripts'
	| 'dewp'
	| 'woocommerce';

export interface Origin {
	role: Role;
	/** The package, or `webpack.<Name>`. */
	name: string;
	args: unknown[];
	/** Its stack tells where the config made the plugin. */
	made: Error;
}

export class PluginStandIn {
	readonly #origin: Origin;
	/** Configs change these on the default plugins, each under the real plugin's name for it. */
	options: unknown;
	definitions: unknown;
	patterns: unknown;

	constructor(role: Role, name: string, args: unknown[]) {
		const [options = {}] = args;
		this.#origin = { role, name, args, made: new Error() };
		this.options = this.definitions = options;
		// Up to version 5, copy-webpack-plugin took the list itself.
		this.patterns = Array.isArray(options) ? options : Reflect.get(Object(options), 'patterns');
	}

	static originOf(plugin: PluginStandIn): Origin {
		return plugin.#origin;
	}

	apply(): void {}
}

export type PluginClass = new (...args: unknown[]) => PluginStandIn;

/** Configs tell plugins apart by `constructor.name` and by `instanceof`, so both are as the real ones. */
export function pluginClass(className: string, role: Role, name: string): PluginClass {
	const plugin = class extends PluginStandIn {
		constructor(...args: unknown[]) {
			super(role, name, args);
		}
	};
	Object.defineProperty(plugin, 'name', { value: className });
	// A package may export its class by name, as the default, or as a function to call.
	const exported: PluginClass = new Proxy(plugin, {
		apply: (_, __, args) => new exported(...args),
		get: (target, key) => {
			if (key === 'loader') return loaderPath(name);
			const isExport = typeof key === 'string' && /^(?:default$|[A-Z])/.test(key);
			return isExport ? exported : Reflect.get(target, key);
		},
	});
	plugin.prototype.constructor = exported;
	return exported;
}

/** What `require.resolve` gives for a loader, installed or not. */
export function loaderPath(name: string): string {
	return join(process.cwd(), 'node_modules', name, 'index.js');
}

/** By package: its class's name, and its role. */
const KNOWN: Record<string, [string, Role]> = {
	'copy-webpack-plugin': ['CopyPlugin', 'copy'],
	'filemanager-webpack-plugin': ['FileManagerPlugin', 'file-manager'],
	'dotenv-webpack': ['Dotenv', 'dotenv'],
	'mini-css-extract-plugin': ['MiniCssExtractPlugin', 'extract-css'],
	'rtlcss-webpack-plugin': ['RtlCssPlugin', 'rtl'],
	'webpack-rtl-plugin': ['WebpackRTLPlugin', 'rtl'],
	'@automattic/webpack-rtl-plugin': ['WebpackRTLPlugin', 'rtl'],
	'webpack-remove-empty-scripts': ['WebpackRemoveEmptyScriptsPlugin', 'remove-empty-scripts'],
	'webpack-fix-style-only-entries': ['WebpackFixStyleOnlyEntriesPlugin', 'remove-empty-scripts'],

	'@pmmmwh/react-refresh-webpack-plugin': ['ReactRefreshPlugin', 'passed'],
	'browser-sync-webpack-plugin': ['BrowserSyncPlugin', 'passed'],
	'browser-sync-v3-webpack-plugin': ['BrowserSyncPlugin', 'passed'],
	'case-sensitive-paths-webpack-plugin': ['CaseSensitivePathsPlugin', 'passed'],
	'circular-dependency-plugin': ['CircularDependencyPlugin', 'passed'],
	'clean-webpack-plugin': ['CleanWebpackPlugin', 'passed'],
	'css-minimizer-webpack-plugin': ['CssMinimizerPlugin', 'passed'],
	'duplicate-package-checker-webpack-plugin': ['DuplicatePackageCheckerPlugin', 'passed'],
	'eslint-webpack-plugin': ['ESLintWebpackPlugin', 'passed'],
	'fork-ts-checker-webpack-plugin': ['ForkTsCheckerWebpackPlugin', 'passed'],
	'friendly-errors-webpack-plugin': ['FriendlyErrorsWebpackPlugin', 'passed'],
	'optimize-css-assets-webpack-plugin': ['OptimizeCssAssetsWebpackPlugin', 'passed'],
	'progress-bar-webpack-plugin': ['ProgressBarPlugin', 'passed'],
	'stylelint-webpack-plugin': ['StylelintWebpackPlugin', 'passed'],
	'terser-webpack-plugin': ['TerserPlugin', 'passed'],
	'tsconfig-paths-webpack-plugin': ['TsconfigPathsPlugin', 'passed'],
	'uglifyjs-webpack-plugin': ['UglifyJsPlugin', 'passed'],
	'webpack-build-notifier': ['WebpackBuildNotifierPlugin', 'passed'],
	'webpack-bundle-analyzer': ['BundleAnalyzerPlugin', 'passed'],
	'webpack-livereload-plugin': ['LiveReloadPlugin', 'passed'],
	'webpack-notifier': ['WebpackNotifierPlugin', 'passed'],
	webpackbar: ['WebpackBarPlugin', 'passed'],

	'assets-webpack-plugin': ['AssetsWebpackPlugin', 'output'],
	'html-webpack-plugin': ['HtmlWebpackPlugin', 'output'],
	'svg-spritemap-webpack-plugin': ['SVGSpritemapPlugin', 'output'],
	'webpack-assets-manifest': ['WebpackAssetsManifest', 'output'],
	'webpack-manifest-plugin': ['WebpackManifestPlugin', 'output'],
	'workbox-webpack-plugin': ['WorkboxPlugin', 'output'],
};

export const knownPlugin = memoize((name: string): PluginClass | undefined => {
	const known = Object.hasOwn(KNOWN, name) ? KNOWN[name] : undefined;
	return known && pluginClass(...known, name);
});
