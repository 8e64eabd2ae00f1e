// Which requests get a stand-in. Neither webpack nor wp-scripts need be installed for a config to run.
import { basename, join } from 'node:path';
import { toPosix } from '@wp-assets/core/adapter';
import { fromPackageName, memoize, packageNameOf } from '@wp-assets/core/internal';
import * as dewpUtil from '@wp-assets/webpack-plugin/lib/util';
import { DEFAULT_PLUGINS, MINIFY } from '../../loaders/styles/default-plugins';
import { OWN_FOLDER } from '../../paths';
import { createPreset } from './babel-preset';
import { Adapter, WooCommercePlugin } from './dewp';
import { globStandIn } from './glob';
import { CLASS_NAMES, pluginClass } from './plugin';
import { MiniCssExtractPlugin, webpack } from './webpack';
import { wpScriptsConfig } from './wp-scripts-config';
import { wpScriptsUtils } from './wp-scripts-utils';

const DEWP =
	/^(?:@wordpress\/dependency-extraction-|@wp-assets\/|wp-assets\/)webpack-plugin(\/lib\/util)?(?:\.js)?$/;

/** These came with wp-scripts, and come with the command too. */
const SHIPPED =
	/^(?:webpack-merge|autoprefixer|browserslist|postcss|postcss-import|svgo|@babel\/core)$/;
const WORDPRESS_PRESET = '@wordpress/babel-preset-default';
const BABEL_PRESETS = /^@babel\/preset-(?:env|react|typescript)$/;
const BABEL_PRESET = join(OWN_FOLDER, 'config/stand-ins/babel-preset.js');

export class StandIns {
	/** Whether a config has asked for any part of wp-scripts. */
	usesWpScripts = false;
	#defaultConfig: unknown;
	readonly #root: string;
	readonly #requireInstalled: (name: string) => unknown;

	constructor(root: string, requireInstalled: (name: string) => unknown) {
		this.#root = root;
		this.#requireInstalled = requireInstalled;
	}

	readonly plugin = memoize((name: string) =>
		pluginClass(name, CLASS_NAMES[name] ?? name, () => this.#requireInstalled(name)),
	);

	/** A config changes the default one, so each run gets its own. */
	reset(): void {
		this.usesWpScripts = false;
		this.#defaultConfig = undefined;
	}

	#fromWpScripts(part: string): unknown {
		this.usesWpScripts = true;
		if (part === 'config/webpack.config')
			return (this.#defaultConfig ??= wpScriptsConfig(this.#root, this.plugin));
		return /^utils\b/.test(part) ? wpScriptsUtils(this.#root) : undefined;
	}

	/** What a request gets without loading a file. `resolve` gives the path that it leads to. */
	exportsOf(given: string, resolve = () => given): unknown {
		const isPreset = given === WORDPRESS_PRESET || BABEL_PRESETS.test(given);
		if ((isPreset ? resolve() : given) === BABEL_PRESET) return createPreset();
		// Some configs reach into node_modules by a path.
		const request = fromPackageName(toPosix(given)).replace(/(?:\/index)?(?:\.js)?$/, '');
		const name = packageNameOf(request);
		if (request.endsWith('/package.json')) return undefined;
		const isByName = !given.includes('node_modules') || name === '@wordpress/scripts';
		if (isByName && Object.hasOwn(CLASS_NAMES, request)) return this.plugin(request);
		if (name === '@wordpress/scripts') return this.#fromWpScripts(request.slice(name.length + 1));
		if (name === 'webpack') return request === name ? webpack : webpack[basename(request)];
		if (request === 'mini-css-extract-plugin') return MiniCssExtractPlugin;
		if (request === '@woocommerce/dependency-extraction-webpack-plugin') return WooCommercePlugin;
		if (request === '@wordpress/postcss-plugins-preset') return [...DEFAULT_PLUGINS];
		const dewp = DEWP.exec(request);
		return dewp?.[1] ? dewpUtil : dewp && Adapter;
	}

	/** What a request gets if nothing is installed for it. */
	exportsOfMissing(request: string): unknown {
		if (request === 'glob' || request === 'fast-glob') return globStandIn(request === 'glob');
		if (request === 'cssnano') return MINIFY;
		// A config only ever gives it to sass-loader as its `implementation`.
		return /^(?:node-)?sass(?:-embedded)?$/.test(request) ? {} : undefined;
	}

	/** The path that a request always resolves to. */
	pathOf(request: string): string | undefined {
		return request === WORDPRESS_PRESET ? BABEL_PRESET : undefined;
	}

	/** The path that a request resolves to if nothing is installed for it. */
	pathOfMissing(request: string): string | undefined {
		if (SHIPPED.test(request)) return require.resolve(request);
		if (BABEL_PRESETS.test(request)) return BABEL_PRESET;
		if (request === '@wordpress/browserslist-config')
			return join(OWN_FOLDER, 'config/stand-ins/browserslist-config.js');
		// A rule may name a loader that no file of the project needs.
		const isLoader = /^[^./].*-loader$|^@svgr\/webpack$|^@wordpress\/scripts\/config\//.test(
			request,
		);
		return isLoader ? join(this.#root, 'node_modules', request, 'index.js') : undefined;
	}
}
