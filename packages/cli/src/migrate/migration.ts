// What `wp-assets migrate` would change, and what it has to leave to the webpack config.
import { isDeepStrictEqual } from 'node:util';
import type { Finding, Options } from '@wp-assets/core';
import { createHost, hasErrors, wpScriptsVersion } from '@wp-assets/core/internal';
import { openProject } from '@wp-assets/core/node';
import type { BuildConfig } from '../config/build-config';
import type { CommandOptions } from '../config/command-options';
import { commandLineEntries } from '../config/entries';
import { readPackageJson } from '../config/package-json';
import { compatOf, readOwnOptions, readWebpack } from '../config/project-config';
import type { WebpackConfig } from '../config/webpack/read';
import { isFolder } from '../disk';
import { display } from '../paths';
import { buildScripts } from './scripts';
import { type Carried, toOptions } from './to-options';

export interface Migration {
	/** To add under `wpAssets`. What stands there already wins, and is not among these. */
	wpAssets: Options;
	/** The new text of the scripts that change. */
	scripts: Record<string, string>;
	/** The webpack config, if there is one. */
	config: string | undefined;
	/** What only that config can say, so that it stays in use. */
	notCarried: string[];
	findings: Finding[];
}

const LISTS_FILES = [
	'fs',
	'fs/promises',
	'fs-extra',
	'glob',
	'fast-glob',
	'globby',
	'tinyglobby',
	'webpack-watched-glob-entries-plugin',
];
const READS_ENVIRONMENT =
	/\bprocess\.env\b(?!\.(?:NODE_ENV|WP_\w+)\b)(?![\w.]*['"`]\s*:)|EnvironmentPlugin|dotenv|\bDate\b|child_process/;

export async function planMigration(given: CommandOptions): Promise<Migration> {
	const { root } = given;
	const own = readOwnOptions(given);
	const scripts = buildScripts(Object(readPackageJson(root).scripts), root);
	const commands = scripts
		.toSorted((a, b) => Number(b.name === 'build') - Number(a.name === 'build'))
		.flatMap((script) => script.commands);
	// The config is read as the project's own build reads it.
	const command = given.webpack.config ? given : (commands[0] ?? given);
	const webpack = await readAs('production', command, own);
	const [file] = webpack?.sources.keys() ?? [];

	const argumentsOf = ({
		webpack: { config, names },
		entries,
		sourceDir,
		outputPath,
	}: CommandOptions) => JSON.stringify([config, names, entries, sourceDir, outputPath]);
	const isShared = commands.some((other) => argumentsOf(other) !== argumentsOf(command));
	const { options, rest }: Carried =
		!webpack || hasErrors(webpack.findings)
			? { options: {}, rest: [] }
			: isShared
				? { options: {}, rest: ['settings that must not reach the scripts with other arguments'] }
				: carry(webpack, await readAs('development', command, own), root);

	// The scripts go on naming these.
	if (
		command.entries.length > 0 &&
		isDeepStrictEqual(
			Object.keys(options.entries ?? {}),
			commandLineEntries(command.entries, root, command.sourceDir).map(({ name }) => name),
		)
	)
		delete options.entries;

	const isComplete =
		webpack?.findings.length === 0 &&
		rest.length === 0 &&
		!command.webpack.config &&
		// Entries on the command line would win over those that the config adds to them.
		!(command.entries.length > 0 && options.entries);
	const wanted: Options = {
		...(compatOf(own, root, webpack) && { compat: 'wp-scripts' }),
		...(hasOldWpScripts(root) &&
			!own.register &&
			!command.options.register && { jsxRuntime: 'inline' }),
		...options,
		...(isComplete && { webpackConfig: false }),
	};
	const refused = scripts.flatMap(({ name, reason }): Finding | [] =>
		reason
			? {
					code: 'script-not-switched',
					severity: 'warning',
					message: `The script "${name}" stays as it is, since wp-assets would refuse it: ${reason}`,
					remedies: ['Change it by hand. "wp-assets --help" lists the options.'],
					file: 'package.json',
				}
			: [],
	);
	return {
		wpAssets: Object.fromEntries(Object.entries(wanted).filter(([key]) => !(key in own))),
		scripts: Object.fromEntries(
			scripts.flatMap(({ name, switched }) => (switched ? [[name, switched]] : [])),
		),
		config: file && display(root, file),
		notCarried: rest,
		findings: [...(webpack?.findings ?? []), ...refused],
	};
}

function readAs(
	mode: string,
	command: CommandOptions,
	own: Options,
): Promise<WebpackConfig | undefined> {
	process.env.NODE_ENV = mode;
	return readWebpack(
		{ ...command, webpack: { ...command.webpack, mode: command.webpack.mode && mode } },
		own,
	);
}

/** package.json has one value for all builds, so what the config works out anew for each stays with it. */
function carry(
	production: WebpackConfig,
	development: WebpackConfig | undefined,
	root: string,
): Carried {
	const translate = (configs: BuildConfig[]) =>
		toOptions(configs, blockEntriesOf(configs, root), root);
	const { options, rest } = translate(production.configs);
	const other = translate(development?.configs ?? []);
	const reasons = new Map<string, string>();
	for (const key of Object.keys({ ...options, ...other.options })) {
		if (!isDeepStrictEqual(Reflect.get(options, key), Reflect.get(other.options, key)))
			reasons.set(key, 'depends on the mode');
	}
	if (LISTS_FILES.some((name) => production.requests.has(name))) {
		for (const key of ['entries', 'moduleEntries', 'define', 'copy'].filter(
			(name) => name in options,
		))
			reasons.set(key, 'may depend on files that the config reads');
	}
	const reads = [...production.sources].some(
		([file, text]) => !file.endsWith('.json') && READS_ENVIRONMENT.test(text),
	);
	const hasData = [...production.sources.keys()].some((file) => file.endsWith('.json'));
	if (options.define && (reads || hasData))
		reasons.set('define', 'may depend on the environment or on other files');
	return {
		options: Object.fromEntries(Object.entries(options).filter(([key]) => !reasons.has(key))),
		rest: [
			...new Set([...rest, ...other.rest]),
			...[...reasons].map(([key, reason]) => `a value for ${key} that ${reason}`),
		],
	};
}

function blockEntriesOf([config]: BuildConfig[], root: string) {
	const source = config && isFolder(config.sourceDir) && display(root, config.sourceDir);
	const plan = source
		? openProject(root, { blocks: { source } }).blocks(config.outputDir)
		: undefined;
	return {
		script: plan?.entriesFor('script').scripts ?? {},
		module: plan?.entriesFor('module').scripts ?? {},
	};
}

/** Before 28, its JSX needed no `react-jsx-runtime`. The default follows that only while it is listed. */
function hasOldWpScripts(root: string): boolean {
	return (wpScriptsVersion(readPackageJson(root), createHost(root)) ?? Infinity) < 28;
}
