// Flags win over `wpAssets`, and that wins over a webpack config.
import { existsSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import type { Options } from '@wp-assets/core';
import { optionEntries } from '@wp-assets/core/adapter';
import { toAliases } from './aliases';
import type { BuildConfig, Entry, EntryKind } from './build-config';
import type { CommandOptions } from './command-options';
import { commandLineEntries } from './entries';

/** Lays the settings that the project has made itself over what its webpack configs say. */
export function applyOverrides(
	configs: BuildConfig[],
	own: Options,
	command: CommandOptions,
): BuildConfig[] {
	const result = configs.map((config, index) => override(config, own, command, index === 0));
	const { root, entries: words, sourceDir } = command;
	const [first] = result;
	if (!first) return result;

	if (words.length > 0) {
		const named = commandLineEntries(words, root, sourceDir);
		// wp-scripts' default `entry()` gives these, and a config that calls it builds its others too.
		const isUsed = named.every(({ name }) =>
			result.some(({ entries }) => entries.script.some((entry) => entry.name === name)),
		);
		if (!isUsed) replaceEntries(result, 'script', named);
	} else {
		if (own.entries)
			replaceEntries(result, 'script', optionEntries(own.entries, root, first.sourceDir));
		if (own.moduleEntries)
			replaceEntries(result, 'module', optionEntries(own.moduleEntries, root, first.sourceDir));
	}
	return result;
}

function override(
	config: BuildConfig,
	own: Options,
	command: CommandOptions,
	isFirst: boolean,
): BuildConfig {
	const { root } = command;
	const { settings, esbuild } = config;
	const place = { file: 'package.json' };
	const copies = (own.copy ?? []).map((item) => (typeof item === 'string' ? { from: item } : item));
	const aliases = Object.entries(own.alias ?? {}).map(([name, target]) => [
		name,
		target && pathOrPackage(target, root),
	]);
	const defines = Object.entries(own.define ?? {}).map(([name, value]) => [name, String(value)]);
	// The core lays options from code over package.json's, so those of the config must step back.
	const options = Object.entries(config.options).filter(([key]) => !(key in own));
	return {
		...config,
		sourceDir: sourceDirOf(own, command) ?? config.sourceDir,
		outputDir:
			command.outputPath ?? (own.outputPath ? resolve(root, own.outputPath) : config.outputDir),
		hasBlocks: own.blocks === undefined ? config.hasBlocks : own.blocks !== false,
		copyPhp: config.copyPhp || command.copyPhp,
		copy:
			own.copy && isFirst
				? copies.map((item) => ({ ...item, context: resolve(root, item.context ?? ''), place }))
				: own.copy
					? []
					: config.copy,
		options: { ...Object.fromEntries(options), ...command.options },
		esbuild: { ...esbuild, ...(command.asksForSourceMaps && { sourcemap: command.sourceMaps }) },
		settings: {
			...settings,
			alias: [...toAliases(Object.fromEntries(aliases)), ...settings.alias],
			define: { ...settings.define, ...Object.fromEntries(defines) },
			rtl: own.rtl ?? settings.rtl,
		},
	};
}

/** The source folder, if a flag or `wpAssets` names one. */
export function sourceDirOf(
	{ sourcePath, blocks }: Options,
	{ root, sourceDir }: CommandOptions,
): string | undefined {
	const path = (typeof blocks === 'object' ? blocks.source : blocks) || sourcePath;
	return sourceDir ?? (path ? resolve(root, path) : undefined);
}

function pathOrPackage(target: string, root: string): string {
	const isPath =
		/^\.\.?(?:\/|$)/.test(target) ||
		isAbsolute(target) ||
		(target.includes('/') && existsSync(resolve(root, target)));
	return isPath ? resolve(root, target) : target;
}

/** An entry that a config has keeps its place there, with its file name and its global. */
function replaceEntries(configs: BuildConfig[], kind: EntryKind, entries: Entry[]): void {
	const home = configs.find(({ listed }) => listed.includes(kind)) ?? configs[0];
	const known = new Set(configs.flatMap((config) => config.entries[kind].map(({ name }) => name)));
	for (const config of configs) {
		const own = entries.flatMap((entry) => {
			const old = config.entries[kind].find(({ name }) => name === entry.name);
			if (old) return { ...old, imports: entry.imports };
			return config === home && !known.has(entry.name) ? entry : [];
		});
		config.namesEntries ||= kind === 'script';
		config.entries = { ...config.entries, [kind]: own };
		// They are built beside the blocks'.
		if (config === home) config.listed = config.listed.filter((other) => other !== kind);
	}
}
