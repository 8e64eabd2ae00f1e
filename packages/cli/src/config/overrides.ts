// Flags win over `wpAssets`, and that wins over a webpack config.
import { resolve } from 'node:path';
import type { Options } from '@wp-assets/core';
import { optionEntries } from '@wp-assets/core/adapter';
import { type BuildConfig, toRequest } from './build-config';
import type { EntryKind } from './entries';
import type { CommandOptions } from './command-options';
import { commandLineEntries } from './entries';
import { Adapter } from './stand-ins/dewp';
import { MODULE_OUTPUT } from './stand-ins/wp-scripts-config';
import { itemsOf } from './values';

type NamedEntries = ReturnType<typeof commandLineEntries>;

/** Lays the folders and entries that the project has set itself over what its webpack configs say. */
export function applyOverrides(
	configs: BuildConfig[],
	own: Options,
	command: CommandOptions,
): BuildConfig[] {
	const { root, entries: words, sourceDir } = command;
	const placed = configs.map((config) => ({
		...config,
		sourceDir: sourceDirOf(own, command) ?? config.sourceDir,
		outputDir:
			command.outputPath ?? (own.outputPath ? resolve(root, own.outputPath) : config.outputDir),
		hasBlocks: own.blocks === undefined ? config.hasBlocks : own.blocks !== false,
		copyPhp: config.copyPhp || command.copyPhp,
	}));
	const result = [...placed, ...moduleConfigs(placed)];
	const from = result[0]?.sourceDir ?? root;

	if (words.length > 0) {
		const named = commandLineEntries(words, root, sourceDir);
		// wp-scripts' default `entry()` gives these, and a config that calls it builds its others too.
		const isUsed = named.every(({ name }) => result.some(({ entries }) => name in entries));
		if (!isUsed) replaceEntries(result, 'script', named);
	} else {
		if (own.entries) replaceEntries(result, 'script', optionEntries(own.entries, root, from));
		if (own.moduleEntries)
			replaceEntries(result, 'module', optionEntries(own.moduleEntries, root, from));
	}
	return result;
}

/** The source folder, if a flag or `wpAssets` names one. */
export function sourceDirOf(
	{ sourcePath, blocks }: Options,
	{ root, sourceDir }: CommandOptions,
): string | undefined {
	const path = (typeof blocks === 'object' ? blocks.source : blocks) || sourcePath;
	return sourceDir ?? (path ? resolve(root, path) : undefined);
}

/** The plugins that say how sources are read. Any other would do its work twice. */
const LENT =
	/^(?:Define|Environment|Provide|Ignore|NormalModuleReplacement|MiniCssExtract)Plugin$|^Dotenv$|^RtlCssPlugin$|^WebpackRTLPlugin$/;

/** Script modules are always built. An output folder with no config for them borrows from its first. */
function moduleConfigs(configs: BuildConfig[]): BuildConfig[] {
	const firsts = configs.filter((config) => {
		const neighbours = configs.filter(({ outputDir }) => outputDir === config.outputDir);
		const first = neighbours.find(({ hasBlocks }) => hasBlocks) ?? neighbours[0];
		return first === config && neighbours.every(({ kind }) => kind === 'script');
	});
	return firsts.map((config): BuildConfig => {
		const { context, mode, target, devtool, resolveLoader, module, optimization, output, plugins } =
			config.webpack;
		const lent = itemsOf(plugins).map(Object);
		const dewp = lent.find((plugin) => plugin instanceof Adapter);
		const webpack = {
			context,
			mode,
			target,
			devtool,
			resolveLoader,
			module,
			resolve: config.webpack.resolve,
			optimization: { ...optimization, runtimeChunk: false },
			output: { publicPath: output?.publicPath, ...MODULE_OUTPUT },
			plugins: [
				...lent.filter(({ constructor }) => LENT.test(constructor.name)),
				dewp ?? new Adapter(),
			],
		} as BuildConfig['webpack'];
		return { ...config, webpack, kind: 'module', entries: {}, isListed: false };
	});
}

/** An entry that a config has keeps its place there, with its file name and its global. */
function replaceEntries(all: BuildConfig[], kind: EntryKind, entries: NamedEntries): void {
	const configs = all.filter((config) => config.kind === kind);
	const [home] = configs;
	const known = new Set(configs.flatMap((config) => Object.keys(config.entries)));
	for (const config of configs) {
		const own = entries
			.filter(({ name }) => name in config.entries || (config === home && !known.has(name)))
			.map(({ name, imports }) => [
				name,
				{ ...config.entries[name], import: imports.map(toRequest) },
			]);
		config.entries = Object.fromEntries(own);
		config.namesEntries = true;
		// They are built beside the blocks'.
		if (config === home) config.isListed = false;
	}
}
