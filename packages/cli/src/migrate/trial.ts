// Plans a project's build with other options, and describes the plan so that two can be compared.
import { isAbsolute, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Options } from '@wp-assets/core';
import { findSource } from '@wp-assets/core/internal';
import type { CopyPattern } from '../build/copy';
import type { Job, Plan } from '../build/plan';
import { planSources } from '../build/plan-sources';
import { type BuildConfig, type Entries, hasOnlyStyles } from '../config/build-config';
import { applyOverrides } from '../config/overrides';
import { Adapter, WooCommercePlugin } from '../config/stand-ins/dewp';
import { DefinePlugin } from '../config/stand-ins/webpack';
import { type Fields, fieldsOf, itemsOf, unknownKey } from '../config/values';
import type { ProjectTools } from '../loaders/loader';
import { namedLoaders } from '../rspack/substitute-loaders';

/** All that decides a build's output, by the names that a webpack config has for it. */
export type Description = Fields;

/** These change no output, or are described in another way. */
const SKIPPED = /^(?:name|devServer|entry|plugins|\w+\.(?:rules|splitChunks|outputModule))$/;
/** The options that show in the plan itself. */
const PLANNED = /^(?:sourcePath|outputPath|alias|define|copy|blocks|rtl|entries|moduleEntries)$/;
const SECTIONS = ['output', 'resolve', 'module', 'optimization', 'experiments'];

/** With `options` under `wpAssets`. Throws a `WpAssetsError` if that cannot be built. */
export async function tryOptions(
	options: Options,
	hasConfig: boolean,
	project: ProjectTools,
): Promise<{ plans: Plan[]; description: Description }> {
	const { command, base } = project;
	process.env.NODE_ENV = command.production ? 'production' : 'development';
	const own = { ...options, ...project.own };
	const given = hasConfig ? project.configs : [{ ...base, entries: {}, namesEntries: false }];
	const configs = applyOverrides(given, own, command);
	const file = hasConfig ? project.file : undefined;
	const plans = await planSources({ ...project, own, configs, file });

	const description: Description = {
		'copied files': new Map(
			plans.flatMap(({ copies = [] }) => copies.map((one) => [one.path, Buffer.from(one.content)])),
		),
	};
	for (const [index, { jobs }] of plans.entries()) {
		const config = configs[index] ?? base;
		const parts = jobs.flatMap((job) => describeJob(job, config, own));
		// A module's build has the same names as a script's, so each name holds a list.
		for (const [name, value] of parts.filter((part) => part[1] !== undefined))
			description[name] = [...((description[name] ?? []) as unknown[]), value];
	}
	return { plans, description };
}

/** The names under which two descriptions differ. */
export function differences(one: Description, other: Description): string[] {
	// A build with no entries is left out whole, which says nothing about its settings.
	if (itemsOf(one.entry).length !== itemsOf(other.entry).length) return ['entry'];
	return Object.keys({ ...one, ...other }).filter(
		(key) => !isDeepStrictEqual(one[key], other[key]),
	);
}

function describeJob(job: Job, config: BuildConfig, own: Options): [string, unknown][] {
	const { rspack, work } = job;
	const settings = Object.entries(rspack).flatMap(([key, value]): [string, unknown][] =>
		SECTIONS.includes(key)
			? Object.entries(fieldsOf(value)).map(([inner, one]) => [`${key}.${inner}`, one])
			: [[key, value]],
	);
	// The command's own plugins are plain objects, which differ from one plan to the next.
	const plugins = itemsOf(rspack.plugins)
		.map(Object)
		.filter((one) => one.constructor !== Object || config.webpack.plugins?.includes(one))
		.map((plugin): [string, unknown] => [
			plugin.constructor.name.replace(/^(?:Object|Function)$/, 'a plugin with no name'),
			describePlugin(plugin, job, own),
		]);
	const isScript = config.kind === 'script';
	const twins = work.rtlPaths.map((pathOf) => pathOf('a', 'a.css'));
	const styles = Object.entries(config.entries).flatMap(([name, one]) =>
		hasOnlyStyles(one) ? name : [],
	);
	const parts = {
		entry: resolvedEntries(rspack.entry as Entries, rspack.context),
		blocks: job.options.blocks,
		'module.rules': JSON.stringify(config.webpack.module?.rules, withoutPaths),
		'optimization.splitChunks': config.webpack.optimization?.splitChunks,
		'RTL stylesheets': isScript
			? [work.rtl, twins.filter((one) => one !== 'a-rtl.css')]
			: undefined,
		'copy patterns with functions or options': own.copy ? undefined : work.copy.find(isSpecial),
		'entries of stylesheets, and their empty scripts':
			styles.length > 0 ? [new Set(styles), work.removesEmptyScripts] : undefined,
	};
	const isSet = ([key, value]: [string, unknown]) =>
		!SKIPPED.test(key) && (value || key !== 'optimization.runtimeChunk');
	return [...settings.filter(isSet), ...plugins, ...Object.entries(parts)];
}

function describePlugin(plugin: object, { extracts }: Job, own: Options): unknown {
	if (isOwnAdapter(plugin)) return [extracts, adapterOptions(plugin, own)];
	if (!(plugin instanceof DefinePlugin)) return plugin;
	// `false` and `'false'` are the same code.
	const pairs = Object.entries<unknown>(plugin.definitions);
	return new Map(pairs.map(([name, to]) => [name, Object(to) === to ? to : String(to)]));
}

/** As `wpAssets.entries` would find them. */
export function resolvedEntries(given: Entries, context = ''): Entries {
	const find = (request: string) =>
		(request.startsWith('.') || isAbsolute(request) ? findSource(resolve(context, request)) : '') ||
		request;
	const entries = Object.entries(given).map(([name, one]) => {
		const set = Object.entries(one).filter(([, value]) => value !== undefined);
		return [name, { ...Object.fromEntries(set), import: one.import?.map(find) }];
	});
	return Object.fromEntries(entries);
}

export function isOwnAdapter(plugin: unknown): plugin is Adapter {
	return [Adapter, WooCommercePlugin].includes(Object(plugin).constructor);
}

/** Those that are not at their default, with the adapter's share of `own` laid over them. */
export function adapterOptions({ options }: Adapter, own: Options = {}): Fields {
	const { options: defaults } = new Adapter();
	const isSet = ([key, value]: [string, unknown]) => value !== defaults[key] && !PLANNED.test(key);
	return Object.fromEntries(Object.entries({ ...options, ...own }).filter(isSet));
}

/** Whether it might copy other files than `wpAssets.copy` would, now or once there are more. */
function isSpecial(pattern: CopyPattern): boolean {
	return Boolean(
		unknownKey(pattern, ['from', 'to', 'context', 'globOptions', 'place']) ??
		unknownKey(pattern.globOptions, ['ignore']) ??
		typeof pattern.to === 'function',
	);
}

/** A loader or a preset is the same by its name and by its path. */
function withoutPaths(_: string, value: unknown): unknown {
	if (value instanceof RegExp || typeof value === 'function') return String(value);
	if (typeof value !== 'string' || !isAbsolute(value)) return value;
	if (value.endsWith('babel-preset.js')) return '@wordpress/babel-preset-default';
	return namedLoaders(value)[0]?.name;
}
