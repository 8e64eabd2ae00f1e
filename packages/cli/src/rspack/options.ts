// Turns a webpack config into the one that Rspack runs, with webpack's defaults where Rspack's differ.
import { basename } from 'node:path';
import {
	config as rspackConfig,
	type Output,
	type RspackOptions,
	type RspackPluginInstance,
} from '@rspack/core';
import type { BuildConfig } from '../config/build-config';
import { readPackageJson } from '../config/package-json';
import { coreOptions } from '../config/project-config';
import { Adapter } from '../config/stand-ins/dewp';
import { DefinePlugin, MiniCssExtractPlugin } from '../config/stand-ins/webpack';
import { CHUNK_FILE } from '../config/stand-ins/wp-scripts-config';
import { type Fields, fieldsOf, itemsOf, textOf, unknownKey } from '../config/values';
import type { ProjectTools, Tools } from '../loaders/loader';
import { GLOBAL_JSX, inlinesJsx } from './inline-jsx';
import { bomPlugin } from './json';
import { swcMinifier } from './minifier';
import { toRspackResolve } from './resolve';
import { toRspackRules } from './rules';
import { runtimePlugin } from './runtime';
import { urlClashesPlugin } from './stylesheets';
import { type PluginWork, substitutePlugins } from './substitute-plugins';
import { placeInConfig, refuse } from './unsupported';

/** What Rspack lacks of webpack's, and what changes nothing about how a site works. */
const HARMLESS = [
	'parallelism',
	'profile',
	'snapshot',
	'recordsPath',
	'recordsInputPath',
	'recordsOutputPath',
	'charset',
	'sourcePrefix',
	'ignoreBrowserWarnings',
	'pathinfo',
	'strictModuleExceptionHandling',
];
const LIBRARY = {
	libraryTarget: 'type',
	libraryExport: 'export',
	umdNamedDefine: 'umdNamedDefine',
	auxiliaryComment: 'auxiliaryComment',
};

export interface Translation {
	rspack: RspackOptions;
	work: PluginWork;
	/** By the path of each installed loader that a rule has: what to say if it runs. */
	realLoaders: Map<string, string>;
	/** Whether the config has a dependency extraction plugin of its own. */
	extracts: boolean;
}

/** Throws a `WpAssetsError` for what Rspack cannot do. */
export function toRspackOptions(config: BuildConfig, shared: ProjectTools): Translation {
	const { webpack: given, kind, entries } = config;
	const { command, root, compat } = shared;
	const { context = root, optimization = {}, module = {} } = given;
	const mode = (command.webpack.mode ??
		given.mode ??
		process.env.NODE_ENV) as RspackOptions['mode'];
	const minify = optimization.minimize ?? mode === 'production';
	const adapter = itemsOf(given.plugins).find((plugin) => plugin instanceof Adapter);
	const extracts = adapter !== undefined;
	const isInline =
		extracts &&
		minify &&
		kind === 'script' &&
		inlinesJsx(root, coreOptions(adapter.options, shared));
	// Without dependency extraction, `externals` supply React but not its JSX runtime.
	const plainJsx = !extracts && given.externals ? { runtime: 'classic' as const } : {};
	const tools = {
		...shared,
		minify,
		jsx: isInline ? GLOBAL_JSX : plainJsx,
		realLoaders: new Map(),
		hasLoaderPaths: Boolean(given.resolveLoader),
	};
	refuseUnknown(given, tools);

	const work: PluginWork = {
		copy: [],
		rtl: false,
		rtlPaths: [],
		removesEmptyScripts: false,
		hasOthers: false,
	};
	const plugins = substitutePlugins(given.plugins, work, tools);
	const minimizer = (minify ? (optimization.minimizer ?? ['...']) : []).flatMap((one) =>
		one === '...'
			? (swcMinifier({}, true, work) as RspackPluginInstance)
			: substitutePlugins(one, work, tools),
	);
	const extractsCss = plugins.some((plugin) => plugin instanceof MiniCssExtractPlugin);
	const devtool =
		command.asksForSourceMaps || given.devtool === undefined
			? command.sourceMaps && 'source-map'
			: given.devtool;

	const rspack: RspackOptions = {
		amd: {},
		...given,
		context,
		mode,
		devtool,
		entry: entries as RspackOptions['entry'],
		target: targetOf(given.target, tools),
		output: toOutput(config, tools),
		resolve: toRspackResolve(given.resolve, context, tools),
		node: given.node !== false && { __dirname: 'mock', __filename: 'mock', ...given.node },
		module: {
			...module,
			rules: toRspackRules(module.rules, tools),
			parser: {
				...module.parser,
				javascript: {
					exportsPresence: compat ? 'warn' : 'error',
					// A TypeScript file may export a type again without saying that it is one.
					typeReexportsPresence: 'tolerant-no-check',
					requireAlias: true,
					requireAsExpression: true,
					// Rspack would write the source's path on this machine.
					importMeta: kind === 'module' ? { url: false } : true,
					...module.parser?.javascript,
				},
			},
		},
		optimization: { ...optimization, minimize: minify, minimizer, emitOnErrors: false },
		plugins: [
			...withDefines(plugins, config, tools),
			...(extractsCss ? [] : [new MiniCssExtractPlugin()]),
			// Without one, nothing is left out of the bundles. The command still needs its view of them.
			...(extracts ? [] : [new Adapter({ useDefaults: false }) as never]),
			runtimePlugin(compat),
			urlClashesPlugin(root),
			bomPlugin(root),
		].map((plugin) => (plugin instanceof MiniCssExtractPlugin ? withChunkFiles(plugin) : plugin)),
		// The command has its own watcher, report and budgets.
		watch: false,
		performance: false,
		stats: 'none',
		cache: command.name === 'watch',
		lazyCompilation: false,
		infrastructureLogging: { level: 'error' },
	};
	return { rspack, work, realLoaders: tools.realLoaders, extracts };
}

/** Rspack passes over an option that it does not know. */
function refuseUnknown(given: RspackOptions, tools: Tools): void {
	const known = rspackConfig.getNormalizedRspackOptions({});
	const key =
		unknownKey(given, [...Object.keys(known), ...HARMLESS, 'devServer']) ??
		unknownKey(given.output, [
			...Object.keys(known.output),
			...HARMLESS,
			...Object.keys(LIBRARY),
		]) ??
		(given.extends ? 'extends' : undefined) ??
		(fieldsOf(given.experiments).syncWebAssembly ? 'syncWebAssembly' : undefined);
	if (key)
		refuse(
			`Rspack does not have the option ${key}.`,
			'Fix its name, or take it out.',
			placeInConfig(key, tools),
		);
}

function targetOf(target: RspackOptions['target'], { browsers }: Tools): RspackOptions['target'] {
	const syntax = browsers?.some((one) => one.startsWith('ie '))
		? 'es5'
		: browsers
			? 'es2015'
			: 'es2022';
	const given = itemsOf(target ?? 'web').flatMap((one) =>
		String(one).startsWith('browserslist') ? 'web' : String(one),
	);
	const isBrowser = given.every((one) => one.startsWith('web'));
	return target !== false && ((isBrowser ? [...given, syntax] : given) as RspackOptions['target']);
}

function toOutput({ webpack, kind, outputDir }: BuildConfig, { root, compat }: Tools): Output {
	const given: Output & Fields = { ...webpack.output };
	const parts = Object.entries(LIBRARY).flatMap(([old, key]) =>
		given[old] ? [[key, given[old]]] : [],
	);
	const library =
		typeof given.library === 'object' && !Array.isArray(given.library) && 'type' in given.library
			? given.library
			: { name: given.library };
	const isUsual = given.chunkFilename === CHUNK_FILE || (!given.chunkFilename && !given.filename);
	return {
		filename: '[name].js',
		// Two plugins with one name would run each other's chunks.
		uniqueName: textOf(readPackageJson(root).name) ?? basename(root),
		// Images then have the names that wp-scripts gives them.
		hashFunction: 'md4',
		hashDigestLength: 20,
		...(!compat && { assetModuleFilename: 'media/[name].[hash:8][ext][query][fragment]' }),
		devtoolModuleFilenameTemplate: '[relative-resource-path]',
		bundlerInfo: { force: false },
		...given,
		...((given.library || parts.length > 0) && {
			library: { type: 'var', ...library, ...Object.fromEntries(parts) },
		}),
		...(isUsual && { chunkFilename: kind === 'module' ? moduleChunkFile : CHUNK_FILE }),
		...(kind === 'module' && {
			module: true,
			environment: { dynamicImport: true, module: true, ...given.environment },
		}),
		...(typeof given.filename === 'string' && { filename: given.filename.replace(/^\/+/, '') }),
		path: outputDir,
		// The output folder's writer removes what is stale, and nothing else.
		clean: false,
	};
}

/** A file that both a script and a module import lazily has the same id in both builds. */
function moduleChunkFile({ chunk }: { chunk?: { name?: string | undefined } }): string {
	return chunk?.name ? CHUNK_FILE : '[id].module.js?ver=[chunkhash]';
}

/** Without a version, a browser would keep a lazy chunk's old stylesheet. */
function withChunkFiles({ options }: MiniCssExtractPlugin): MiniCssExtractPlugin {
	const { filename = '[name].css' } = options;
	const isNamed = typeof filename === 'string' && /\[name\](?!.*(?:hash|\?))/.test(filename);
	return new MiniCssExtractPlugin({
		...(isNamed && { chunkFilename: `${filename}?ver=[contenthash]` }),
		...options,
	});
}

/** `wpAssets.define` wins over a config's values, and those win over the command's defaults. */
function withDefines(
	plugins: RspackPluginInstance[],
	{ kind }: BuildConfig,
	{ own, command }: Tools,
): RspackPluginInstance[] {
	const debug = JSON.stringify(!command.production);
	const defaults = {
		SCRIPT_DEBUG: debug,
		'globalThis.SCRIPT_DEBUG': debug,
		...(kind === 'script' && { 'import.meta.url': 'undefined' }),
	};
	const given = plugins.filter((plugin) => plugin instanceof DefinePlugin);
	const mine = Object.entries(own.define ?? {}).map(([name, value]) => [name, String(value)]);
	const definitions = Object.assign(
		defaults,
		...given.map((plugin) => plugin.definitions).reverse(),
		Object.fromEntries(mine),
	);
	return [
		new DefinePlugin(definitions),
		...plugins.filter((plugin) => !(plugin instanceof DefinePlugin)),
	];
}
