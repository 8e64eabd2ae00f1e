// A well-known loader gives way to a built-in only if each of its options is carried over. Otherwise
// the installed one runs.
import { isAbsolute, join, resolve } from 'node:path';
import { CssExtractRspackPlugin } from '@rspack/core';
import { fromPackageName, isInstalled, packageNameOf } from '@wp-assets/core/internal';
import { toPosix } from '@wp-assets/core/adapter';
import { loadConfig } from '../config/load/load-config';
import { type CompilerOptions, findTsconfig, readTsconfig } from '../config/tsconfig';
import { type Fields, fieldsOf, itemsOf, textOf, unknownKey } from '../config/values';
import { isFile } from '../disk';
import { type BabelPlan, planBabel } from '../loaders/babel';
import { type Tools, transformLoader, type Use } from '../loaders/loader';
import { sassLoader, unknownSassOption } from '../loaders/sass/loader';
import { cssLoader, extractLoader } from '../loaders/styles/css';
import { POSTCSS_OPTIONS, postcssLoader } from '../loaders/styles/postcss';
import { tidyLoader } from '../loaders/styles/tidy';
import { SVG_URL_LOADER, svgrLoader } from '../loaders/svg/loader';
import { unknownSvgrOption } from '../loaders/svg/options';
import { fromTsconfig, jsxOf, swcLoader } from '../loaders/swc';
import { display } from '../paths';
import { placeInConfig, refuse } from './unsupported';

/** One of a rule's loaders, as the config gives it. */
export interface Named {
	/** Its package, or its path if it is the project's own. */
	name: string;
	request: string;
	options: Fields;
}

/** What the loaders of one rule come to. */
export interface Chain {
	use: Use[];
	/** Its loader is among `use`, and is only for the files that need it. */
	babel?: BabelPlan;
}

export interface LoaderTools extends Tools {
	/** By the path of each installed loader that a rule has: what to say if it runs. */
	realLoaders: Map<string, string>;
	hasLoaderPaths: boolean;
}

interface Neighbours {
	/** Runs after this one. */
	previous: Named | undefined;
	next: Named | undefined;
	chain: Chain;
}

/** Gives the built-ins, or the name of an option that they lack. */
type Substitute = (options: Fields, tools: Tools, neighbours: Neighbours) => Use[] | string;

const EXTRACT = 'mini-css-extract-plugin';
const TYPE_CHECK = [
	'transpileOnly',
	'happyPackMode',
	'onlyCompileBundledFiles',
	'silent',
	'logLevel',
	'ignoreDiagnostics',
	'reportFiles',
	'projectReferences',
	'allowTsInNodeModules',
	'experimentalWatchApi',
];
const ESBUILD = [
	'loader',
	'target',
	'jsx',
	'jsxFactory',
	'jsxFragment',
	'jsxImportSource',
	'tsconfig',
];

const SUBSTITUTES: Record<string, Substitute> = {
	'babel-loader'(options, tools, { chain }) {
		const unknown = ['customize', 'metadataSubscribers'].find((key) => key in options);
		if (unknown) return unknown;
		const babel = (chain.babel = planBabel(options, tools));
		// wp-scripts' Babel reads no tsconfig.json.
		const typed = tools.compat ? {} : fromTsconfig(compilerOptions(undefined, tools));
		const swc = swcLoader(tools, { ...typed, react: { ...typed.react, ...babel.jsx } });
		return babel.isNeeded ? [swc, babel.loader] : [swc];
	},
	'ts-loader'(options, tools) {
		const given = {
			...compilerOptions(options.configFile, tools),
			...fieldsOf(options.compilerOptions),
		};
		return (
			unknownKey(options, [...TYPE_CHECK, 'configFile', 'compilerOptions']) ?? [
				swcLoader(tools, fromTsconfig(given)),
			]
		);
	},
	'esbuild-loader'(options, tools) {
		const typed = fromTsconfig(compilerOptions(options.tsconfig, tools));
		const react = {
			...typed.react,
			...jsxOf(options.jsxFactory, options.jsxFragment, options.jsxImportSource),
		};
		const isScript = !options.loader || /^(?:[jt]sx?|default)$/.test(textOf(options.loader) ?? '');
		return (
			unknownKey(options, ESBUILD) ??
			(isScript ? [swcLoader(tools, { ...typed, react })] : 'loader')
		);
	},
	'swc-loader'(given, tools) {
		const file = join(tools.root, '.swcrc');
		const saved = given.swcrc !== false && isFile(file) && loadConfig(file, 'babel', tools.modules);
		const { merge }: typeof import('webpack-merge') = require('webpack-merge');
		const { $schema: _, ...options } = merge<Fields>(fieldsOf(saved), given);
		if (Array.isArray(saved)) return 'a list in .swcrc';
		if (fieldsOf(fieldsOf(options.jsc).experimental).plugins) return 'jsc.experimental.plugins';
		if (Object.keys(options).length === 0) return [swcLoader(tools)];
		const detectSyntax = !fieldsOf(options.jsc).parser && 'auto';
		return (
			unknownKey(options, ['jsc', 'env', 'module', 'isModule', 'minify', 'sourceMaps']) ?? [
				{ loader: 'builtin:swc-loader', options: { detectSyntax, ...options } },
			]
		);
	},
	[EXTRACT]: (options, _, { next }) =>
		next?.name === 'css-loader'
			? [extractLoader(options, next.options)]
			: [{ loader: CssExtractRspackPlugin.loader, options }],
	'css-loader': (options, tools, { previous }) => [
		cssLoader(options, tools, previous?.name === EXTRACT),
		tidyLoader(tools),
	],
	'postcss-loader': (options, tools) =>
		unknownKey(options, POSTCSS_OPTIONS) ?? [postcssLoader(options, tools)],
	'sass-loader': (options, tools) => unknownSassOption(options) ?? [sassLoader(options, tools)],
	'@svgr/webpack': (options, tools) =>
		unknownSvgrOption(options, tools) ?? [svgrLoader(options, tools)],
	// These only lint, or spread or keep the work of others.
	'eslint-loader': () => [],
	'thread-loader': () => [],
	'cache-loader': () => [],
};

/** A rule's `use` in any of webpack's forms. */
export function namedLoaders(use: unknown): Named[] {
	return itemsOf(use).map((item) => {
		const [request = '', query] = (textOf(item) ?? String(fieldsOf(item).loader)).split('?');
		const given = fieldsOf(item).options ?? query;
		const options = typeof given === 'string' ? parseQuery(given) : fieldsOf(given);
		const isPath = request.startsWith('.') || (isAbsolute(request) && !isInstalled(request));
		const name = isPath ? request : packageNameOf(fromPackageName(toPosix(request)));
		return { name: request === CssExtractRspackPlugin.loader ? EXTRACT : name, request, options };
	});
}

export function substituteLoaders(loaders: Named[], tools: LoaderTools): Chain {
	const chain: Chain = { use: [] };
	for (const [index, loader] of loaders.entries()) {
		const { name, options } = loader;
		const [previous, next] = [loaders[index - 1], loaders[index + 1]];
		const isSvgUrl =
			name === 'url-loader' && previous?.name === '@svgr/webpack' && !unknownKey(options, []);
		const substitute = Object.hasOwn(SUBSTITUTES, name) ? SUBSTITUTES[name] : undefined;
		const builtIn = isSvgUrl
			? [SVG_URL_LOADER]
			: substitute?.(options, tools, { previous, next, chain });
		chain.use.push(...(Array.isArray(builtIn) ? builtIn : [realLoader(loader, builtIn, tools)]));
	}
	return chain;
}

/** The installed loader. One that is missing fails only if a file needs it. */
function realLoader(
	{ name, request, options }: Named,
	option: string | undefined,
	tools: LoaderTools,
): Use {
	const use = (loader: string) => ({ loader, ...(Object.keys(options).length > 0 && { options }) });
	if (request.startsWith('builtin:')) return use(request);
	const reason = option ? `the built-in one lacks ${option}` : 'there is no built-in for it';
	const path = tools.modules.findInstalled(
		isInstalled(request) && !isFile(request) ? name : request,
	);
	if (path)
		tools.realLoaders.set(
			path,
			`${isAbsolute(name) ? display(tools.root, name) : name}, since ${reason}`,
		);
	if (path || tools.hasLoaderPaths) return use(path ?? request);
	return transformLoader(tools, (_code, _trace, { resourcePath }) =>
		refuse(
			`${display(tools.root, resourcePath)} needs ${name}, since ${reason}, and it is not installed.`,
			`Install it: npm install --save-dev ${name}`,
			placeInConfig(name, tools),
		),
	);
}

function compilerOptions(given: unknown, { root }: Tools): CompilerOptions {
	const file = typeof given === 'string' ? resolve(root, given) : findTsconfig(root);
	return file ? readTsconfig(file, root) : {};
}

function parseQuery(query: string): Fields {
	if (query.startsWith('{')) return JSON.parse(query);
	const values: Fields = { '': true, true: true, false: false };
	return Object.fromEntries(
		[...new URLSearchParams(query)].map(([key, value]) => [key, values[value] ?? value]),
	);
}
