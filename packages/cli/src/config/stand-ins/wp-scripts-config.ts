// `@wordpress/scripts/config/webpack.config`, which is also the command's own default. Configs index
// its lists and compare its patterns as text, so those have the order and the spelling of wp-scripts'.
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { createHost, wpScriptsVersion } from '@wp-assets/core/internal';
import { DEFAULT_PLUGINS, MINIFY } from '../../loaders/styles/default-plugins';
import type { EntryKind } from '../entries';
import { configIn } from '../load/find-config';
import { readPackageJson } from '../package-json';
import type { Fields } from '../values';
import { Adapter } from './dewp';
import type { PluginClass } from './plugin';
import { DefinePlugin, MiniCssExtractPlugin } from './webpack';
import { defaultEntries, getAsBooleanFromENV, getProjectSourcePath } from './wp-scripts-utils';

/** Gives the class that stands in for a plugin's package. */
type ClassOf = (name: string) => PluginClass;

export const IMAGE_FILE = 'images/[name].[hash:8][ext]';
const FONT_FILE = 'fonts/[name].[hash:8][ext]';
export const CHUNK_FILE = '[name].js?ver=[chunkhash]';

// The copy patterns that have these are the blocks', which the core sees to.
export const keepBlockJson = (content: unknown) => content;
export const isBlockPhp = () => true;

export function styleChunkName(_: unknown, [chunk]: { name: string }[], group: string): string {
	const name = chunk?.name ?? '';
	return `${dirname(name)}/${group}-${basename(name)}`;
}

export const MODULE_OUTPUT = {
	module: true,
	chunkFormat: 'module',
	environment: { module: true },
	library: { type: 'module' },
};

const isProduction = () => process.env.NODE_ENV === 'production';

/** `pathOf` gives what the config's own `require.resolve` would, since configs compare the two. */
export function defaultRules(root: string, pathOf = (name: string) => name): Fields[] {
	const use = (name: string, options: Fields) => ({ loader: pathOf(name), options });
	const sourceMap = !isProduction();
	const plugins = [...DEFAULT_PLUGINS, ...(isProduction() ? [MINIFY()] : [])];
	const postcssOptions = { ident: 'postcss', sourceMap, plugins };
	const styles = [
		{ loader: MiniCssExtractPlugin.loader },
		use('css-loader', { importLoaders: 1, sourceMap, modules: { auto: true } }),
		use('postcss-loader', configIn(root, 'postcss') ? {} : { postcssOptions }),
	];
	const presets = [pathOf('@wordpress/babel-preset-default')];
	const babel = configIn(root, 'babel')
		? {}
		: { babelrc: false, configFile: false, presets, plugins: [] };
	const sourceMaps = {
		test: /\.(j|t)sx?$/,
		exclude: [/node_modules/],
		use: pathOf('source-map-loader'),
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
			use: ['@svgr/webpack', 'url-loader'].map(pathOf),
			type: 'javascript/auto',
		},
		{ test: /\.svg$/, issuer: /\.(pc|sc|sa|c)ss$/, type: 'asset/inline' },
		file(/\.(bmp|png|jpe?g|gif|webp)$/i, IMAGE_FILE),
		file(/\.(woff|woff2|eot|ttf|otf)$/i, FONT_FILE),
	];
}

function defaultPlugins(kind: EntryKind, root: string, classOf: ClassOf): unknown[] {
	const plugin = (name: string, options?: Fields) => new (classOf(name))(options);
	const context = getProjectSourcePath();
	const patterns = [
		{ from: '**/block.json', context, noErrorOnMissing: true, transform: keepBlockJson },
		{ from: '**/*.php', context, noErrorOnMissing: true, filter: isBlockPhp },
	];
	const debug = JSON.stringify(!isProduction());
	const isClassic = kind === 'script';
	// Configs for older versions look for the plugins that those had.
	const isOlder = (wpScriptsVersion(readPackageJson(root), createHost(root)) ?? Infinity) < 31;
	return [
		new DefinePlugin({ 'globalThis.SCRIPT_DEBUG': debug, SCRIPT_DEBUG: debug }),
		isClassic && isOlder && plugin('clean-webpack-plugin'),
		isClassic && plugin('@wordpress/scripts/plugins/php-file-paths-plugin', { context }),
		isClassic && plugin('copy-webpack-plugin', { patterns }),
		new MiniCssExtractPlugin({ filename: '[name].css' }),
		isClassic && plugin(`${isOlder ? '' : '@wordpress/scripts/plugins/'}rtlcss-webpack-plugin`),
		new Adapter(),
	].filter(Boolean);
}

export function defaultConfig(
	kind: EntryKind,
	root: string,
	classOf: ClassOf,
	rules = defaultRules(root),
): Fields {
	const style = {
		type: 'css/mini-extract',
		test: /[\\/]style(\.module)?\.(pc|sc|sa|c)ss$/,
		chunks: 'all',
		enforce: true,
		name: styleChunkName,
	};
	const terserOptions = { output: {}, compress: { passes: 2 }, mangle: { reserved: [] } };
	const terser = new (classOf('terser-webpack-plugin'))({
		terserOptions,
		// The real plugin keeps them here, where configs change them.
		minimizer: { options: terserOptions },
		extractComments: false,
	});
	const output = { filename: '[name].js', chunkFilename: CHUNK_FILE, path: join(root, 'build') };
	return {
		mode: isProduction() ? 'production' : 'development',
		target: 'browserslist',
		entry: () => defaultEntries(root, kind),
		resolve: { alias: {}, extensions: ['.jsx', '.ts', '.tsx', '...'] },
		optimization: {
			concatenateModules: isProduction(),
			splitChunks: { cacheGroups: { style, default: false } },
			minimizer: [terser],
		},
		module: { rules },
		stats: { children: false },
		plugins: defaultPlugins(kind, root, classOf),
		...(!isProduction() && { devtool: 'source-map' }),
		...(kind === 'module'
			? { experiments: { outputModule: true }, output: { ...output, ...MODULE_OUTPUT } }
			: { output, devServer: isProduction() ? undefined : { devMiddleware: {}, proxy: [] } }),
	};
}

/** One config, or with `--experimental-modules` a list of that and one for modules. */
export function wpScriptsConfig(root: string, classOf: ClassOf): unknown {
	const { resolve } = createRequire(join(root, 'package.json'));
	const rules = defaultRules(root, (name) => resolve(name));
	const scripts = defaultConfig('script', root, classOf, rules);
	const modules = defaultConfig('module', root, classOf, rules);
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
