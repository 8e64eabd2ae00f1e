// A stand-in for a well-known webpack plugin remembers what it was given. Once the config has run,
// `rspack/substitute-plugins.ts` puts a built-in or the installed plugin in its place.
import type { Compiler, RspackPluginInstance } from '@rspack/core';
import { fieldsOf } from '../values';

export interface Origin {
	/** The package. */
	name: string;
	args: unknown[];
	/** Its stack tells where the config made the plugin. */
	made: Error;
	/** Makes the installed plugin with these arguments, if there is one. */
	createReal: (args: unknown[]) => RspackPluginInstance | undefined;
}

export class PluginStandIn {
	/** Configs change these on the default plugins, each under the real plugin's name for it. */
	options: unknown;
	patterns: unknown;
	/** A function, since that outlasts the deep copy which a merge of configs makes. */
	readonly origin: () => Origin;

	constructor(origin: Origin) {
		const [options = {}] = origin.args;
		this.origin = () => origin;
		this.options = options;
		// Up to version 5, copy-webpack-plugin took the list itself.
		this.patterns = Array.isArray(options) ? options : fieldsOf(options).patterns;
	}

	/** Only another plugin calls this, for one that it has made itself. */
	apply(compiler: Compiler): void {
		const { name, args, createReal } = this.origin();
		const real = createReal(args);
		if (!real) throw new Error(`Cannot find module '${name}'`);
		real.apply(compiler);
	}
}

export type PluginClass = new (...args: unknown[]) => PluginStandIn;

/** By package, the name of its class. Configs tell plugins apart by that and by `instanceof`. */
export const CLASS_NAMES: Record<string, string> = {
	'@automattic/webpack-rtl-plugin': 'WebpackRTLPlugin',
	'@pmmmwh/react-refresh-webpack-plugin': 'ReactRefreshPlugin',
	'@wordpress/scripts/plugins/php-file-paths-plugin': 'PhpFilePathsPlugin',
	'@wordpress/scripts/plugins/rtlcss-webpack-plugin': 'RtlCssPlugin',
	'browser-sync-v3-webpack-plugin': 'BrowserSyncPlugin',
	'browser-sync-webpack-plugin': 'BrowserSyncPlugin',
	'case-sensitive-paths-webpack-plugin': 'CaseSensitivePathsPlugin',
	'circular-dependency-plugin': 'CircularDependencyPlugin',
	'clean-webpack-plugin': 'CleanWebpackPlugin',
	'copy-webpack-plugin': 'CopyPlugin',
	'css-minimizer-webpack-plugin': 'CssMinimizerPlugin',
	'dotenv-webpack': 'Dotenv',
	'duplicate-package-checker-webpack-plugin': 'DuplicatePackageCheckerPlugin',
	'eslint-webpack-plugin': 'ESLintWebpackPlugin',
	'filemanager-webpack-plugin': 'FileManagerPlugin',
	'fork-ts-checker-webpack-plugin': 'ForkTsCheckerWebpackPlugin',
	'friendly-errors-webpack-plugin': 'FriendlyErrorsWebpackPlugin',
	'optimize-css-assets-webpack-plugin': 'OptimizeCssAssetsWebpackPlugin',
	'progress-bar-webpack-plugin': 'ProgressBarPlugin',
	'rtlcss-webpack-plugin': 'RtlCssPlugin',
	'stylelint-webpack-plugin': 'StylelintWebpackPlugin',
	'terser-webpack-plugin': 'TerserPlugin',
	'tsconfig-paths-webpack-plugin': 'TsconfigPathsPlugin',
	'uglifyjs-webpack-plugin': 'UglifyJsPlugin',
	'webpack-build-notifier': 'WebpackBuildNotifierPlugin',
	'webpack-bundle-analyzer': 'BundleAnalyzerPlugin',
	'webpack-fix-style-only-entries': 'WebpackFixStyleOnlyEntriesPlugin',
	'webpack-livereload-plugin': 'LiveReloadPlugin',
	'webpack-notifier': 'WebpackNotifierPlugin',
	'webpack-remove-empty-scripts': 'WebpackRemoveEmptyScriptsPlugin',
	'webpack-rtl-plugin': 'WebpackRTLPlugin',
	webpackbar: 'WebpackBarPlugin',
};

/** What configs read from a plugin's class, to pass as its options. */
const STATICS: Record<string, object> = {
	'webpack-remove-empty-scripts': {
		STAGE_BEFORE_PROCESS_PLUGINS: 100,
		STAGE_AFTER_PROCESS_PLUGINS: 200,
	},
	'terser-webpack-plugin': Object.fromEntries(
		['terser', 'swc', 'esbuild', 'uglifyJs'].map((name) => [`${name}Minify`, `${name}Minify`]),
	),
};

/** `load` gives the installed package's exports, if there are any. */
export function pluginClass(name: string, className: string, load: () => unknown): PluginClass {
	const createReal = (args: unknown[]) => {
		const exports = Object(load() ?? {}) as Record<string, unknown>;
		const real = [exports, exports[className], exports.default].find(
			(one) => typeof one === 'function',
		);
		return real && (Reflect.construct(real, args) as RspackPluginInstance);
	};
	const plugin = class extends PluginStandIn {
		constructor(...args: unknown[]) {
			super({ name, args, made: new Error(), createReal });
		}
	};
	Object.defineProperty(plugin, 'name', { value: className });
	// A package may export its class by name or as the default.
	return Object.assign(plugin, { [className]: plugin, default: plugin }, STATICS[name]);
}
