// The one place where the flags, `wpAssets` and the webpack config come together.
import { join, resolve } from 'node:path';
import type { Finding, Options } from '@wp-assets/core';
import { fail, globBase } from '@wp-assets/core/adapter';
import { hasErrors } from '@wp-assets/core/internal';
import { openProject } from '@wp-assets/core/node';
import { isFile } from '../disk';
import { display } from '../paths';
import { findBabelConfig } from './babel-files';
import { type BuildConfig, defaultConfig } from './build-config';
import type { CommandOptions } from './command-options';
import { commandLineEntries } from './entries';
import { flags } from './flags';
import { applyOverrides, sourceDirOf } from './overrides';
import { readPackageJson } from './package-json';
import type { Compat } from './settings';
import type { WebpackConfig } from './webpack/read';

const WEBPACK_CONFIGS = ['js', 'cjs', 'mjs', 'babel.js', 'ts', 'cts', 'mts'].map(
	(ending) => `webpack.config.${ending}`,
);

export interface ProjectConfig {
	/** What stands under `wpAssets`. */
	own: Options;
	/** Without the webpack config, which has no say in the packages and pages of an `@wordpress/build` layout. */
	base: BuildConfig;
	/** One for each webpack config, or else `base`. None if the webpack config has errors. */
	configs: BuildConfig[];
	/** The text of the config's files, by absolute path. */
	sources: Map<string, string>;
	/** Where a new file can be a new entry. */
	folders: string[];
	findings: Finding[];
}

export async function readProjectConfig(command: CommandOptions): Promise<ProjectConfig> {
	const { root } = command;
	const own = readOwnOptions(command);
	const webpack = await readWebpack(command, own);
	const findings = [...(webpack?.findings ?? []), ...ignoredFlags(command)];
	for (const file of findBabelConfig(root)) {
		const { checkBabelConfig }: typeof import('./babel') = require('./babel');
		findings.push(...(await checkBabelConfig(root, file)));
	}

	const compat = compatOf(own, root, webpack);
	const complete = (configs: BuildConfig[], options: Options) =>
		applyOverrides(configs, options, command).map((config) => ({
			...config,
			options: { ...config.options, compat: compat && ('wp-scripts' as const) },
			settings: { ...config.settings, compat },
		}));
	const plain = defaultConfig(join(root, 'src'), command.outputDir);
	const [base = plain] = complete([plain], own);
	const globs = [own.entries, own.moduleEntries].flatMap((list) =>
		Array.isArray(list) ? list : [],
	);
	return {
		own,
		base,
		configs: !webpack ? [base] : hasErrors(webpack.findings) ? [] : complete(webpack.configs, own),
		sources: webpack?.sources ?? new Map(),
		folders: globs
			.filter((glob) => /^[^!].*[*?{[]|^[*?{[]/.test(glob))
			.map((glob) => globBase(glob, root)),
		findings,
	};
}

/** Validated, and without the defaults, which must not win over a webpack config. */
export function readOwnOptions({ root, options }: CommandOptions): Options {
	const { settings } = openProject(root, options);
	const given: object = Object(readPackageJson(root).wpAssets);
	return Object.fromEntries(Object.entries(settings).filter(([key]) => key in given));
}

/** The project's webpack config as it is, if there is one to read. */
export async function readWebpack(
	command: CommandOptions,
	own: Options,
): Promise<WebpackConfig | undefined> {
	const { root, webpack, entries } = command;
	const named = webpack.config ?? own.webpackConfig;
	if (named === false) return undefined;
	const file = (named ? [named] : WEBPACK_CONFIGS).map((path) => resolve(root, path)).find(isFile);
	if (named && !file) {
		fail({
			code: 'config-failed',
			message: `The webpack config "${display(root, named)}" does not exist.`,
			remedies: [`Fix the path in ${webpack.config ? '--config' : 'wpAssets.webpackConfig'}.`],
		});
	}
	if (!file) return undefined;

	const sourceDir = sourceDirOf(own, command);
	const typed = commandLineEntries(entries, root, command.sourceDir).map(({ name, imports }) => [
		name,
		imports[0],
	]);
	// Loaded here because a project without a config needs none of it.
	const { readWebpackConfig }: typeof import('./webpack/read') = require('./webpack/read');
	return readWebpackConfig(root, file, {
		...webpack,
		variables: {
			WP_SOURCE_PATH: sourceDir && display(root, sourceDir),
			WP_ENTRY: typed.length > 0 ? JSON.stringify(Object.fromEntries(typed)) : undefined,
			WP_EXPERIMENTAL_MODULES: webpack.listsModules ? 'true' : undefined,
			WP_COPY_PHP_FILES_TO_DIST: command.copyPhp ? 'true' : undefined,
			WP_NO_EXTERNALS: command.options.useDefaults === false ? 'true' : undefined,
		},
	});
}

export function compatOf(
	{ compat }: Options,
	root: string,
	webpack: WebpackConfig | undefined,
): Compat {
	if (compat !== undefined) return compat && 'declared';
	// The core infers it from package.json.
	return openProject(root).settings.compat || webpack?.usesWpScripts ? 'inferred' : false;
}

function ignoredFlags({ ignoredFlags: names }: CommandOptions): Finding[] {
	return names.map((name) => ({
		code: 'flag-ignored',
		severity: 'warning',
		message: `--${name} is an option of wp-scripts, and has no effect here.`,
		remedies: [flags.get(name)?.instead ?? 'Remove it.'],
	}));
}
