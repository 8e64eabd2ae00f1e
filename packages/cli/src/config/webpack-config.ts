// Runs the project's webpack config as webpack-cli would.
import { resolve } from 'node:path';
import { type Finding, type Options, WpAssetsError } from '@wp-assets/core';
import { fail } from '@wp-assets/core/adapter';
import { messageOf, show } from '@wp-assets/core/internal';
import { isFile } from '../disk';
import { display } from '../paths';
import type { Place } from '../paths';
import type { CommandOptions } from './command-options';
import type { ProjectModules } from './load/project-modules';
import { type Fields, isCallback, isObject } from './values';

const NAMES = ['js', 'cjs', 'mjs', 'babel.js', 'ts', 'cts', 'mts'].map(
	(ending) => `webpack.config.${ending}`,
);
/** It need not be there, since it has a stand-in. */
const OF_WP_SCRIPTS = /[\\/]@wordpress[\\/]scripts[\\/]config[\\/]webpack\.config(?:\.js)?$/;

/** The config to run, if the project has one and wants it read. */
export function findWebpackConfig(
	{ root, webpack }: CommandOptions,
	own: Options,
): string | undefined {
	const named = webpack.config ?? own.webpackConfig;
	if (named === false) return undefined;
	const file = (named ? [named] : NAMES)
		.map((path) => resolve(root, path))
		.find((path) => isFile(path) || OF_WP_SCRIPTS.test(path));
	if (file || !named) return file;
	return fail({
		code: 'config-failed',
		message: `The webpack config "${display(root, named)}" does not exist.`,
		remedies: [`Fix the path in ${webpack.config ? '--config' : 'wpAssets.webpackConfig'}.`],
	});
}

/** Each config that the command line asks for, with its `entry` called and awaited. */
export async function runWebpackConfig(
	file: string,
	{ root, webpack }: CommandOptions,
	modules: ProjectModules,
): Promise<Fields[]> {
	const exit = process.exit.bind(process);
	// A config that gives up must not end the command, least of all in watch mode or with the code 0.
	process.exit = (code = 0) => {
		throw new Error(`It called process.exit(${code}).`);
	};
	try {
		const exported = OF_WP_SCRIPTS.test(file)
			? modules.standIns.exportsOf(file)
			: await modules.loadAsync(file);
		// wp-scripts passes no --mode, and a project that runs webpack itself does.
		const mode =
			webpack.mode ?? (modules.standIns.usesWpScripts ? undefined : process.env.NODE_ENV);
		const configs = select(await evaluate(exported, webpack.env, mode), webpack.names);
		return await Promise.all(
			configs.map(async (config) =>
				isCallback(config.entry) ? { ...config, entry: await config.entry() } : config,
			),
		);
	} catch (error) {
		if (error instanceof WpAssetsError) throw error;
		return fail(configFailure(error, modules.placeOf(error) ?? { file: display(root, file) }));
	} finally {
		process.exit = exit;
	}
}

async function evaluate(
	exported: unknown,
	env: CommandOptions['webpack']['env'],
	mode: string | undefined,
): Promise<Fields[]> {
	const value = await (isCallback(exported) ? exported({ ...env }, { env, mode }) : exported);
	if (isObject(value)) return [value];
	if (!Array.isArray(value))
		throw new TypeError(`It gives ${show(value)} where an object or a list is needed.`);
	const configs: Fields[] = [];
	for (const item of value.filter(Boolean)) configs.push(...(await evaluate(item, env, mode)));
	return configs;
}

function select(configs: Fields[], names: string[]): Fields[] {
	const missing = names.find((wanted) => !configs.some(({ name }) => name === wanted));
	if (missing) throw new RangeError(`None of its configs has the name "${missing}".`);
	if (configs.length === 0) throw new RangeError('It gives an empty list.');
	return configs.filter(({ name }) => names.length === 0 || names.includes(String(name)));
}

export function configFailure(error: unknown, place: Place): Omit<Finding, 'severity'> {
	const [reason = ''] = messageOf(error).split('\nRequire stack:');
	const missing = /^Cannot find module '([^./].*)'$/.exec(reason)?.[1];
	const needsWebpack = !missing || missing.startsWith('webpack/');
	return {
		code: 'config-failed',
		message: `The webpack config failed: ${reason}`,
		remedies: [
			needsWebpack
				? 'Fix the config. If it needs the real webpack, run that with @wp-assets/webpack-plugin.'
				: `Install ${missing}. It may have come with wp-scripts before.`,
			'To build without it, set wpAssets.webpackConfig to false in package.json.',
		],
		...place,
	};
}
