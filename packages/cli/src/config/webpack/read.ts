// Runs the project's webpack config as webpack-cli would, and has each config in it translated.
import { type Finding, WpAssetsError } from '@wp-assets/core';
import { messageOf, show } from '@wp-assets/core/internal';
import { display } from '../../paths';
import type { BuildConfig, Place } from '../build-config';
import { ModuleLoader } from './load/module-loader';
import { createStandIns } from './stand-ins/stand-ins';
import { findWord } from './translate/context';
import { translate } from './translate/translate';
import { type Fields, isCallback, isObject } from './values';

/** What the command line tells a config. */
export interface Invocation {
	/** The environment variables through which wp-scripts hands its flags to its default config. */
	variables: Record<string, string | undefined>;
	/** The arguments of a config that is a function. */
	env: Record<string, string | boolean>;
	mode: string | undefined;
	/** Only the configs with these names are wanted. */
	names: string[];
}

export interface WebpackConfig {
	configs: BuildConfig[];
	findings: Finding[];
	/** The text of the project's files that were run, by absolute path. */
	sources: Map<string, string>;
	/** The packages and the modules of Node that those files use. */
	requests: Set<string>;
	usesWpScripts: boolean;
}

export async function readWebpackConfig(
	root: string,
	file: string,
	invocation: Invocation,
): Promise<WebpackConfig> {
	const standIns = createStandIns(root);
	const loader = new ModuleLoader(root, standIns);
	const top: Place = { file: display(root, file) };
	const findings: Finding[] = [];
	const find = (word: string) =>
		findWord(
			new Map([...loader.sources].map(([path, text]) => [display(root, path), text])),
			word,
		) ?? top;
	const placeOf = (error: unknown) => loader.placeOf(error) ?? top;

	const configs: BuildConfig[] = [];
	const restore = setVariables(invocation.variables);
	try {
		const exported = await loader.load(file);
		// wp-scripts passes no --mode, and a project that runs webpack itself does.
		const mode = invocation.mode ?? (standIns.usesWpScripts() ? undefined : process.env.NODE_ENV);
		for (const config of select(await evaluate(exported, invocation.env, mode), invocation.names))
			configs.push(await translate(config, { root, findings, find, placeOf }));
	} catch (error) {
		findings.push(
			...(error instanceof WpAssetsError ? error.findings : [failure(error, placeOf(error))]),
		);
	} finally {
		restore();
	}
	return {
		configs,
		findings,
		sources: loader.sources,
		requests: loader.requests,
		usesWpScripts: standIns.usesWpScripts(),
	};
}

async function evaluate(
	exported: unknown,
	env: Invocation['env'],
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

/** Returns a function that puts them back, since a config may set these too. */
function setVariables(variables: Invocation['variables']): () => void {
	const set = (values: Invocation['variables']) => {
		for (const [name, value] of Object.entries(values)) {
			if (value === undefined) delete process.env[name];
			else process.env[name] = value;
		}
	};
	const before = Object.fromEntries(
		Object.keys(variables).map((name) => [name, process.env[name]]),
	);
	set(variables);
	return () => set(before);
}

function failure(error: unknown, place: Place): Finding {
	const [reason = ''] = messageOf(error).split('\nRequire stack:');
	const missing = /^Cannot find module '([^./].*)'$/.exec(reason)?.[1];
	return {
		code: 'config-failed',
		severity: 'error',
		message: `The webpack config failed: ${reason}`,
		remedies: [
			missing ? `Install ${missing}. It may have come with wp-scripts before.` : 'Fix the config.',
			'If it needs the real webpack, run that with @wp-assets/webpack-plugin instead.',
			'To build without it, set wpAssets.webpackConfig to false in package.json.',
		],
		...place,
	};
}
