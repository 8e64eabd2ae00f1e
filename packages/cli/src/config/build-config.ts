// What to build and where to. A project has one of these, or one for each of its webpack configs.
import { resolve } from 'node:path';
import {
	config as rspackConfig,
	type EntryStaticNormalized,
	type RspackOptions,
} from '@rspack/core';
import { isStylePath, withoutQuery } from '@wp-assets/core/adapter';
import type { EntryKind } from './entries';
import { PluginStandIn } from './stand-ins/plugin';
import { isBlockPhp, keepBlockJson } from './stand-ins/wp-scripts-config';
import { type Fields, fieldsOf, itemsOf, textOf } from './values';

export type Entries = EntryStaticNormalized;

export interface BuildConfig {
	/** As the project wrote it. The fields below win over it. */
	webpack: RspackOptions;
	kind: EntryKind;
	/** Absolute, like the other paths here. */
	sourceDir: string;
	outputDir: string;
	entries: Entries;
	/** Whether `entries` are all that it builds. Otherwise it builds the blocks' scripts too. */
	isListed: boolean;
	/** Whether the command line or `wpAssets` names entries, so that `index` is none by itself. */
	namesEntries: boolean;
	/** Whether the blocks' block.json and PHP files go into the output folder. */
	hasBlocks: boolean;
	copyPhp: boolean;
}

export function toBuildConfig(given: Fields, root: string): BuildConfig {
	const webpack = given as RspackOptions;
	const { output = {}, context = root } = webpack;
	const patterns = itemsOf(given.plugins).flatMap(copyPatternsOf).map(fieldsOf);
	const blocks = patterns.find(({ transform }) => transform === keepBlockJson);
	const isModule = output.module ?? Boolean(fieldsOf(given.experiments).outputModule);
	const { entry } = rspackConfig.getNormalizedRspackOptions({ entry: webpack.entry ?? './src' });
	return {
		webpack,
		kind: isModule ? 'module' : 'script',
		sourceDir: resolve(root, textOf(blocks?.context) ?? process.env.WP_SOURCE_PATH ?? 'src'),
		outputDir: resolve(context, output.path ?? resolve(root, 'dist')),
		// webpack joins a name that starts with a slash to the output folder.
		entries: Object.fromEntries(
			Object.entries(entry as Entries).map(([name, one]) => [name.replace(/^\/+/, ''), one]),
		),
		isListed: true,
		namesEntries: false,
		hasBlocks: Boolean(blocks),
		// A config that takes the filter away wants every PHP file.
		copyPhp: patterns.some((one) => one.from === '**/*.php' && blocks && !one.filter),
	};
}

export function copyPatternsOf(plugin: unknown): unknown[] {
	const copies = plugin instanceof PluginStandIn && plugin.origin().name === 'copy-webpack-plugin';
	return copies ? itemsOf(plugin.patterns) : [];
}

export function isBlocksPattern(pattern: unknown): boolean {
	const { transform, filter } = fieldsOf(pattern);
	return transform === keepBlockJson || filter === isBlockPhp;
}

export function hasOnlyStyles(entry: Entries[string]): boolean {
	return entry.import?.every((file) => isStylePath(withoutQuery(file))) ?? false;
}

/** A file as webpack is asked for it, where a bare `#` would start a fragment and `?` a query. */
export function toRequest(file: string): string {
	return file.replaceAll(/[#?]/g, '\0$&');
}
