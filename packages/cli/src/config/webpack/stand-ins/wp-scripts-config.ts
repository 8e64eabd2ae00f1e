// `@wordpress/scripts/config/webpack.config`. Configs index its lists and compare its patterns as
// text, so those have the order and the spelling that wp-scripts gives them. What is left as it is
// here translates to the command's own defaults.
import { basename, dirname, join } from 'node:path';
import { createHost, wpScriptsVersion } from '@wp-assets/core/internal';
import type { EntryKind } from '../../build-config';
import { readPackageJson } from '../../package-json';
import type { Fields } from '../values';
import { DependencyExtractionWebpackPlugin } from './dewp';
import { knownPlugin, loaderPath, pluginClass } from './plugin';
import { webpackPlugin } from './webpack';
import { defaultEntries, getAsBooleanFromENV, getProjectSourcePath } from './wp-scripts-utils';

export const IMAGE_FILE = 'images/[name].[hash:8][ext]';
export const FONT_FILE = 'fonts/[name].[hash:8][ext]';
export const STYLE_GROUP_TEST = /[\\/]style(\.module)?\.(pc|sc|sa|c)ss$/;

export const PhpFilePathsPlugin = pluginClass('PhpFilePathsPlugin', 'passed', '@wordpress/scripts');

// The copy patterns that have these are the blocks', which the core sees to.
export const keepBlockJson = (content: unknown) => content;
export const isBlockPhp = () => true;

export function styleChunkName(_: unknown, [chunk]: { name: string }[], group: string): string {
	const name = chunk?.name ?? '';
	return `${dirname(name)}/${group}-${basename(name)}`;
}

/** `@wordpress/postcss-plugins-preset`. */
export const postcssPreset = () => [{ postcssPlugin: 'autoprefixer' }];

function plugin(name: string, options?: Fields): unknown {
	return Reflect.construct(knownPlugin(name) ?? Object, [options]);
}

function defaultRules(isProduction: boolean): Fields[] {
	const use = (name: string, options?: Fields) => ({
		loader: loaderPath(name),
		...(options && { options }),
	});
	const sourceMap = !isProduction;
	const styles = [
		use('mini-css-extract-plugin'),
		use('css-loader', { importLoaders: 1, sourceMap, modules: { auto: true } }),
		use('postcss-loader', {
			postcssOptions: { ident: 'postcss', sourceMap, plugins: postcssPreset() },
		}),
	];
	const babel = { presets: [loaderPath('@wordpress/babel-preset-default')], plugins: [] };
	const sourceMaps = {
		test: /\.(j|t)sx?$/,
		exclude: [/node_modules/],
		use: loaderPath('source-map-loader'),
		enforce: 'pre',
	};
	const file = (test: RegExp, filename: string) => ({
		test,
		type: 'asset/resource',
		generator: { filename },
	});
	return [
		...(sourceMap || process.env.WP_DEVTOOL ? [sourceMaps] : []),
		{ test: /\.m?(j|t)sx?$/, exclude: /node_modules/, use: [use('babel-loader', babel)] },
		{ test: /\.css$/, use: styles },
		{ test: /\.pcss$/, use: styles },
		{ test: /\.(sc|sa)ss$/, use: [...styles, use('sass-loader', { sourceMap, sassOptions: {} })] },
		{
			test: /\.svg$/,
			issuer: /\.(j|t)sx?$/,
			use: ['@svgr/webpack', 'url-loader'].map(loaderPath),
			type: 'javascript/auto',
		},
		{ test: /\.svg$/, issuer: /\.(pc|sc|sa|c)ss$/, type: 'asset/inline' },
		file(/\.(bmp|png|jpe?g|gif|webp)$/i, IMAGE_FILE),
		file(/\.(woff|woff2|eot|ttf|otf)$/i, FONT_FILE),
	];
}

function defaultPlugins(kind: EntryKind, root: string): unknown[] {
	const context = getProjectSourcePath();
	const patterns = [
		{ from: '**/block.json', context, noErrorOnMissing: true, transform: keepBlockJson },
		{ from: '**/*.php', context, noErrorOnMissing: true, filter: isBlockPhp },
	];
	const isClassic = kind === 'script';
	// Configs for older versions look for this plugin, and would take the last one if they did not find it.
	const cleans = (wpScriptsVersion(readPackageJson(root), createHost(root)) ?? Infinity) < 31;
	return [
		new (webpackPlugin('DefinePlugin'))({}),
		isClassic && cleans && plugin('clean-webpack-plugin'),
		isClassic && new PhpFilePathsPlugin({ context }),
		isClassic && plugin('copy-webpack-plugin', { patterns }),
		plugin('mini-css-extract-plugin', { filename: '[name].css' }),
		isClassic && plugin('rtlcss-webpack-plugin'),
		!process.env.WP_NO_EXTERNALS && new DependencyExtractionWebpackPlugin(),
	].filter(Boolean);
}

/** One config, or with `--experimental-modules` a list of that and one for modules. */
export function wpScriptsConfig(root: string): unknown {
	const isProduction = process.env.NODE_ENV === 'production';
	const output = {
		filename: '[name].js',
		chunkFilename: '[name].js?ver=[chunkhash]',
		path: join(root, 'build'),
		clean: {},
	};
	const style = {
		type: 'css/mini-extract',
		test: STYLE_GROUP_TEST,
		chunks: 'all',
		enforce: true,
		name: styleChunkName,
	};
	const terserOptions = { output: {}, compress: {}, mangle: { reserved: [] } };
	const shared = {
		mode: isProduction ? 'production' : 'development',
		target: 'browserslist',
		resolve: { alias: {}, extensions: ['.jsx', '.ts', '.tsx', '...'] },
		optimization: {
			concatenateModules: isProduction,
			splitChunks: { cacheGroups: { style, default: false } },
			minimizer: [
				plugin('terser-webpack-plugin', { terserOptions, minimizer: { options: terserOptions } }),
			],
		},
		module: { rules: defaultRules(isProduction) },
		stats: { children: false },
	};
	const of = (kind: EntryKind) => ({
		...shared,
		entry: () => defaultEntries(root, kind),
		plugins: defaultPlugins(kind, root),
	});
	const devServer = isProduction ? undefined : { devMiddleware: {}, proxy: [] };
	const scripts = { ...of('script'), output, devServer };
	const modules = {
		...of('module'),
		experiments: { outputModule: true },
		output: {
			...output,
			module: true,
			chunkFormat: 'module',
			environment: { module: true },
			library: { type: 'module' },
		},
	};
	const both = [scripts, modules];
	if (getAsBooleanFromENV('WP_EXPERIMENTAL_MODULES')) return both;
	// The command builds modules without that flag, so a config that takes the list apart works without it too.
	return Object.defineProperties(scripts, {
		0: { value: scripts },
		1: { value: modules },
		map: { value: both.map.bind(both) },
		[Symbol.iterator]: { value: () => both.values() },
	});
}
