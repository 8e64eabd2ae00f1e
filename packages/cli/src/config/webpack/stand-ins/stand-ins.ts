// Which requests of a config get a stand-in.
import { basename } from 'node:path';
import { toPosix } from '@wp-assets/core/adapter';
import { fromPackageName, memoize, packageNameOf } from '@wp-assets/core/internal';
import type { StandIns } from '../load/module-loader';
import { DependencyExtractionWebpackPlugin, dewpUtil, WooCommercePlugin } from './dewp';
import { globStandIn } from './glob';
import { knownPlugin, loaderPath, pluginClass } from './plugin';
import { webpack, webpackPlugin } from './webpack';
import { PhpFilePathsPlugin, postcssPreset, wpScriptsConfig } from './wp-scripts-config';
import { wpScriptsUtils } from './wp-scripts-utils';

const DEWP =
	/^(?:@wordpress\/dependency-extraction-|@wp-assets\/|wp-assets\/)webpack-plugin(\/lib\/util)?/;

/** PostCSS plugins whose work the command does anyway. */
export const BUILT_IN_POSTCSS = new Set(['autoprefixer', 'cssnano', 'postcss-import']);

/** WordPress's preset, which some Babel configs call in order to add to it. */
export const babelPreset = () => ({ presets: [], plugins: [] });

/** For one run of a config. `usesWpScripts` tells afterwards whether it asked for any part of that. */
export function createStandIns(root: string): StandIns & { usesWpScripts: () => boolean } {
	let usesWpScripts = false;
	const fromWpScripts = memoize((part: string): unknown => {
		usesWpScripts = true;
		if (part === 'config/webpack.config') return wpScriptsConfig(root);
		if (part === 'utils') return wpScriptsUtils(root);
		if (part === 'plugins/rtlcss-webpack-plugin') return knownPlugin('rtlcss-webpack-plugin');
		return part === 'plugins/php-file-paths-plugin' ? PhpFilePathsPlugin : undefined;
	});

	const always = (request: string): unknown => {
		const name = packageNameOf(request);
		if (request.endsWith('/package.json')) return undefined;
		if (name === '@wordpress/scripts') {
			const part = request.slice(name.length + 1).replace(/(\/index)?(\.js)?$/, '');
			return fromWpScripts(part.replace(/^utils\/.*/, 'utils'));
		}
		if (name === 'webpack')
			return request === name ? webpack : webpackPlugin(basename(request, '.js'));
		if (request === '@woocommerce/dependency-extraction-webpack-plugin') return WooCommercePlugin;
		if (request === '@wordpress/postcss-plugins-preset') return postcssPreset();
		if (request === '@wordpress/babel-preset-default') return babelPreset;
		const dewp = DEWP.exec(request);
		if (dewp) return dewp[1] ? dewpUtil : DependencyExtractionWebpackPlugin;
		return knownPlugin(name);
	};

	return {
		usesWpScripts: () => usesWpScripts,
		require(given, load) {
			// Some configs reach into node_modules by a path.
			const request = fromPackageName(toPosix(given));
			const standIn = always(request);
			if (standIn) return standIn;
			try {
				return load();
			} catch (error) {
				const substitute = /^[./]|^[a-z]:/i.test(request) ? undefined : forMissing(request);
				if (substitute) return substitute;
				throw error;
			}
		},
		resolve(request, resolve) {
			if (/^[^./].*-loader$|^@svgr\/webpack$/.test(request)) return loaderPath(request);
			try {
				return resolve();
			} catch (error) {
				if (/babel|^@wordpress\/scripts/.test(request))
					return loaderPath(request).replace(/[\\/]index\.js$/, '');
				throw error;
			}
		},
	};
}

/** For a package that came with wp-scripts, or that cannot be loaded without webpack. */
function forMissing(request: string): unknown {
	if (request === 'webpack-merge') return require('webpack-merge');
	if (request === 'glob' || request === 'fast-glob') return globStandIn(request === 'glob');
	if (BUILT_IN_POSTCSS.has(request))
		return Object.assign(() => ({ postcssPlugin: request }), { postcss: true });
	// Only ever given to sass-loader as its `implementation`.
	if (/^(?:node-)?sass(?:-embedded)?$/.test(request)) return {};
	const isPlugin = /webpack.*plugin|plugin.*webpack|^vue-loader/.test(request);
	return isPlugin ? pluginClass(request, 'unknown', request) : undefined;
}
