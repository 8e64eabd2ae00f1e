// What `wpAssets` might say in place of a webpack config. Nothing here is sure: each option is tried.
import { isAbsolute } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Options } from '@wp-assets/core';
import { isOption } from '@wp-assets/core/internal';
import type { CopyPattern } from '../build/copy';
import type { Job } from '../build/plan';
import type { BuildConfig } from '../config/build-config';
import type { EntryKind } from '../config/entries';
import type { ProjectConfig } from '../config/project-config';
import { DefinePlugin } from '../config/stand-ins/webpack';
import { type Fields, fieldsOf, itemsOf } from '../config/values';
import { display } from '../paths';
import { adapterOptions, isOwnAdapter, resolvedEntries } from './trial';

/** `jobs` are those of the project as it is. */
export function toOptions(
	{ configs, base, command: { root } }: ProjectConfig,
	jobs: Job[],
): Options {
	const { webpack, sourceDir, outputDir, hasBlocks, copyPhp } = configs[0] ?? base;
	const plugins = itemsOf(webpack.plugins);
	const adapter = plugins.find(isOwnAdapter);
	const aliases = Object.entries(fieldsOf(webpack.resolve?.alias)).map(([name, to]) => [
		name,
		typeof to === 'string' && isAbsolute(to)
			? `./${display(root, to)}`.replace(/^\.\/(?=\.\.?(?:\/|$))/, '')
			: to,
	]);
	const definitions = plugins.flatMap((one) =>
		one instanceof DefinePlugin ? one.definitions : [],
	);
	const defines = Object.entries<unknown>(Object.assign({}, ...definitions.reverse()));
	const options: Fields = {
		sourcePath: display(root, sourceDir),
		outputPath: display(root, outputDir),
		alias: Object.fromEntries(aliases),
		define: Object.fromEntries(defines.filter(([name]) => !/(?:^|\.)SCRIPT_DEBUG$/.test(name))),
		copy: jobs.flatMap(({ work }) => work.copy.map((one) => toCopy(one, outputDir, root))),
		...(adapter && adapterOptions(adapter)),
		blocks: hasBlocks && { copyPhp },
		rtl: jobs[0]?.work.rtl,
		entries: entriesOf('script', configs, jobs, root),
		moduleEntries: entriesOf('module', configs, jobs, root),
	};
	const isJson = (value: unknown) =>
		isDeepStrictEqual(value, JSON.parse(JSON.stringify(value) ?? 'null'));
	return Object.fromEntries(
		Object.entries(options).filter(([key, value]) => isOption(key) && isJson(value)),
	);
}

/** Without the blocks' scripts, which are built anyway. */
function entriesOf(kind: EntryKind, configs: BuildConfig[], jobs: Job[], root: string): Fields {
	const { entries = {}, webpack } = configs.find((config) => config.kind === kind) ?? {};
	const { scripts = {} } = jobs.find(({ blocks }) => blocks)?.blocks?.entriesFor(kind) ?? {};
	const own = Object.entries(resolvedEntries(entries, webpack?.context ?? root))
		.filter(([name, { import: files = [] }]) => files.join() !== scripts[name])
		.map(([name, { import: files = [] }]) => {
			const paths = files.map((file) => display(root, file));
			return [name, paths.length === 1 ? paths[0] : paths];
		});
	return Object.fromEntries(own);
}

function toCopy({ from, to, context, globOptions }: CopyPattern, outputDir: string, root: string) {
	const target =
		typeof to === 'string' &&
		(isAbsolute(to) ? display(outputDir, to) + (to.endsWith('/') ? '/' : '') : to);
	return {
		from: isAbsolute(from) ? display(context, from) : from,
		...(target && { to: target }),
		...(context !== root && { context: display(root, context) }),
		...(globOptions?.ignore && { ignore: globOptions.ignore }),
	};
}
