// What of a webpack config can be said under `wpAssets`, and what cannot.
import { isAbsolute, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Options } from '@wp-assets/core';
import { isStyleEntry, splitPath } from '@wp-assets/core/adapter';
import type { BuildConfig, CopyPattern, Entry, EntryKind } from '../config/build-config';
import { indexEntry } from '../config/entries';
import { display } from '../paths';

export interface Carried {
	options: Options;
	/** What only the webpack config can say. Each completes "It has …". */
	rest: string[];
}

/** The scripts that the blocks name, by kind: source files by entry name. */
export type BlockEntries = Record<EntryKind, Record<string, string>>;

/** For one config, or for wp-scripts' pair of one for scripts and one for modules. */
export function toOptions(configs: BuildConfig[], blocks: BlockEntries, root: string): Carried {
	const [first, second, ...more] = configs.map((config) => ({
		config,
		...settingsOf(config, root),
	}));
	if (!first) return { options: {}, rest: [] };
	const shared = ({ outputPath, alias, define }: Options) => ({ outputPath, alias, define });
	const isPair =
		second?.config.listed.join() === 'module' &&
		second.config.copy.length === 0 &&
		isDeepStrictEqual(shared(first.options), shared(second.options));
	if (second && (!isPair || more.length > 0))
		return { options: {}, rest: [`a list of ${configs.length} configs`] };

	const { config, options } = first;
	const rest = [...first.rest, ...(second?.rest ?? [])];
	const hasBlocks = Object.values(blocks).some((entries) => Object.keys(entries).length > 0);
	if (!config.hasBlocks) options.blocks = false;
	else if (config.copyPhp) options.blocks = { copyPhp: true };
	if (!config.settings.rtl) options.rtl = false;
	if (!config.settings.splitStyles)
		rest.push("style.css imports that stay in their entry's stylesheet");

	for (const { listed, entries, hasBlocks: isHome } of configs) {
		for (const kind of listed) {
			const own = hasBlocks && (isHome || config.hasBlocks) ? blocks[kind] : {};
			const key = kind === 'script' ? 'entries' : 'moduleEntries';
			const isOf =
				(known: Record<string, string>) =>
				({ name, imports }: Entry) =>
					imports.join() === known[name];
			const others = entries[kind].filter((entry) => !isOf(own)(entry) && entry.imports.length > 0);
			const usual =
				kind === 'script' && Object.keys(own).length === 0 ? indexEntry(config.sourceDir) : {};
			if (Object.keys(own).some((name) => !entries[kind].some((entry) => entry.name === name)))
				rest.push("entries that leave out a block's script");
			else if (
				others.some(
					({ name, imports }) => /(?:^|\/)\.\.\/|^\//.test(name) || !imports.every(isAbsolute),
				)
			)
				rest.push('entries that are packages, or that lead out of the output folder');
			else if (others.length !== Object.keys(usual).length || !others.every(isOf(usual)))
				options[key] = Object.fromEntries(
					others.map(({ name, imports }) => [
						name,
						oneOrAll(imports.map((file) => display(root, file))),
					]),
				);
		}
	}
	return { options, rest: [...new Set(rest)] };
}

function oneOrAll(files: string[]): string | string[] {
	return files.length === 1 ? files.join() : files;
}

/** All but the entries and the blocks. */
function settingsOf(config: BuildConfig, root: string): Carried {
	const { settings, copy, esbuild, styleFile, rtlFile } = config;
	const entries = Object.values(config.entries).flat();
	const chunks = entries.flatMap(({ name }) => [name, splitPath(name)]);
	const pairs = Object.entries(config.options);
	const functions = pairs.flatMap(([key, value]) => (typeof value === 'function' ? key : []));
	const isPlain = ({ to, toType, dot, filter, transform, isOptional }: CopyPattern) =>
		typeof to !== 'function' && !toType && !dot && !filter && !transform && !isOptional;
	const asPath = (path: string) =>
		isAbsolute(path) ? `./${display(root, path)}`.replace(/^\.\/(?=\.\.?(?:\/|$))/, '') : path;

	const lacks = {
		'file names of its own':
			entries.some(({ out }) => out) ||
			chunks.some(
				(name) =>
					(styleFile && join(styleFile(name)) !== join(`${name}.css`)) ||
					(rtlFile && join(rtlFile(name, `${name}.css`)) !== join(`${name}-rtl.css`)),
			),
		'a library global': entries.some(({ library }) => library),
		'entries of stylesheets that get an empty script':
			config.keepsEmptyScripts && entries.some(isStyleEntry),
		'chunks that splitChunks or runtimeChunk name':
			settings.styleGroups.length > 0 || entries.some(({ imports }) => imports.length === 0),
		externals: config.externals,
		'a dependency extraction plugin with rules of its own, or none at all': functions.length > 0,
		'copy patterns with functions or options of their own': !copy.every(isPlain),
		'an alias with several targets': settings.alias.some(
			({ targets }) => targets && targets.length > 1,
		),
		'resolve.fallback': settings.fallback.length > 0,
		'resolve.extensions': settings.extensions?.some(
			(ending) => !/^\.(?:[cm]?[jt]sx?|json)$/.test(ending),
		),
		'resolve.modules': settings.modulePaths.length > 0,
		ProvidePlugin: Object.keys(settings.provide).length > 0,
		'asset rules': settings.assetRules.length > 0,
		'output.publicPath': settings.publicPath !== undefined,
		"sass-loader's options": settings.sass.loadPaths.length > 0 || settings.sass.preprocess,
		"css-loader's options": settings.keepsUrl ?? settings.cssModules,
		"postcss-loader's plugins": settings.postcssPlugins,
		'loaders or loader options that wp-assets does not support': config.foreignLoaders.length > 0,
		'settings for resolving, minifying or source maps': Object.keys(esbuild).length > 0,
	};
	const options: Options = {
		sourcePath: display(root, config.sourceDir),
		outputPath: display(root, config.outputDir),
		alias: Object.fromEntries(
			settings.alias.flatMap(({ name, exact, targets }) =>
				targets && targets.length > 1
					? []
					: [[exact ? `${name}$` : name, targets && asPath(targets.join())]],
			),
		),
		define: settings.define,
		copy: copy.every(isPlain)
			? copy.map((pattern) => toCopyOption(pattern, config.outputDir, root))
			: [],
		...Object.fromEntries(pairs.filter(([key]) => !functions.includes(key))),
	};
	const isDefault = ([key, value]: [string, unknown]) =>
		['sourcePath=src', 'outputPath=build'].includes(`${key}=${String(value)}`) ||
		value === undefined ||
		(typeof value === 'object' && Object.keys(value ?? {}).length === 0);
	return {
		options: Object.fromEntries(Object.entries(options).filter((pair) => !isDefault(pair))),
		rest: Object.entries(lacks).flatMap(([what, isThere]) => (isThere ? what : [])),
	};
}

function toCopyOption(
	{ from, to, context, ignore = [] }: CopyPattern,
	outputDir: string,
	root: string,
) {
	const target =
		typeof to === 'string' &&
		to &&
		(isAbsolute(to) ? display(outputDir, to) + (to.endsWith('/') ? '/' : '') : to);
	return {
		from: isAbsolute(from) ? display(context, from) : from,
		...(target && { to: target }),
		...(context !== root && { context: display(root, context) }),
		...(ignore.length > 0 && { ignore }),
	};
}
