// The one place where the flags, `wpAssets` and the webpack config come together.
import type { Finding, Options } from '@wp-assets/core';
import { isOption } from '@wp-assets/core/internal';
import { openProject } from '@wp-assets/core/node';
import { display } from '../paths';
import { readBrowsers } from './browsers';
import { type BuildConfig, toBuildConfig } from './build-config';
import type { CommandOptions } from './command-options';
import { commandLineEntries } from './entries';
import { flags } from './flags';
import type { ProjectModules } from './load/project-modules';
import { applyOverrides, sourceDirOf } from './overrides';
import { readPackageJson } from './package-json';
import { defaultConfig } from './stand-ins/wp-scripts-config';
import { findWebpackConfig, runWebpackConfig } from './webpack-config';

export interface ProjectConfig {
	command: CommandOptions;
	/** What stands under `wpAssets`. */
	own: Options;
	/** Whether wp-scripts' values are given where ours differ. */
	compat: boolean;
	/** The project's own browsers, or `undefined` if WordPress's apply. */
	browsers: string[] | undefined;
	/** The webpack config, absolute, if there is one. */
	file: string | undefined;
	/** The command's default config, on which the packages and pages of an `@wordpress/build` layout go. */
	base: BuildConfig;
	/** One for each webpack config or else the default, and those that they lend to script modules. */
	configs: BuildConfig[];
	modules: ProjectModules;
	findings: Finding[];
}

/** Throws a `WpAssetsError` if the options or the config cannot be used. */
export async function readProjectConfig(
	command: CommandOptions,
	modules: ProjectModules,
): Promise<ProjectConfig> {
	const { root } = command;
	const { settings } = openProject(root, command.options);
	// The defaults are left out, since they must not win over a webpack config.
	const given: object = Object(readPackageJson(root).wpAssets);
	const own: Options = Object.fromEntries(Object.entries(settings).filter(([key]) => key in given));

	const file = findWebpackConfig(command, own);
	const plain: BuildConfig = {
		...toBuildConfig(
			{ ...defaultConfig('script', root, modules.standIns.plugin), entry: {} },
			root,
		),
		isListed: false,
	};
	const written = await withVariables(wpScriptsVariables(command, own), async () =>
		file
			? (await runWebpackConfig(file, command, modules)).map((one) => toBuildConfig(one, root))
			: undefined,
	);
	const [base = plain] = applyOverrides(
		[plain],
		{ ...own, entries: [], moduleEntries: [] },
		command,
	);
	return {
		command,
		own,
		compat: Boolean(own.compat ?? (settings.compat || modules.standIns.usesWpScripts)),
		browsers: readBrowsers(root),
		file,
		base,
		configs: applyOverrides(written ?? [plain], own, command),
		modules,
		findings: ignoredFlags(command),
	};
}

/** The options for the core: those that a config gives the adapter, then a job's, then the flags. */
export function coreOptions(
	given: unknown,
	{ own, command, compat }: ProjectConfig,
	ofJob: Options = {},
): Options {
	// The core lays options from code over package.json's, so those of the config must step back.
	const fromConfig = Object.entries(Object(given)).filter(
		([key]) => isOption(key) && !(key in own),
	);
	return {
		...Object.fromEntries(fromConfig),
		restoreGettext: true,
		compat: compat && 'wp-scripts',
		...ofJob,
		...command.options,
	};
}

type Variables = Record<string, string | undefined>;

/** The environment variables through which wp-scripts hands its flags to its default config. */
function wpScriptsVariables(command: CommandOptions, own: Options): Variables {
	const { root, entries, webpack } = command;
	const sourceDir = sourceDirOf(own, command);
	const typed = commandLineEntries(entries, root, command.sourceDir).map(({ name, imports }) => [
		name,
		imports[0],
	]);
	return {
		WP_SOURCE_PATH: sourceDir && display(root, sourceDir),
		WP_ENTRY: typed.length > 0 ? JSON.stringify(Object.fromEntries(typed)) : undefined,
		WP_EXPERIMENTAL_MODULES: webpack.listsModules ? 'true' : undefined,
		WP_COPY_PHP_FILES_TO_DIST: command.copyPhp ? 'true' : undefined,
		WP_NO_EXTERNALS: command.options.useDefaults === false ? 'true' : undefined,
	};
}

/** They are put back afterwards, since a config may set them too. */
async function withVariables<T>(variables: Variables, run: () => Promise<T>): Promise<T> {
	const set = (values: Variables) => {
		for (const [name, value] of Object.entries(values)) {
			if (value === undefined) delete process.env[name];
			else process.env[name] = value;
		}
	};
	const before = Object.fromEntries(
		Object.keys(variables).map((name) => [name, process.env[name]]),
	);
	set(variables);
	try {
		return await run();
	} finally {
		set(before);
	}
}

function ignoredFlags({ ignoredFlags: names }: CommandOptions): Finding[] {
	return names.map((name) => ({
		code: 'flag-ignored',
		severity: 'warning',
		message: `--${name} is an option of wp-scripts, and has no effect here.`,
		remedies: [flags.get(name)?.instead ?? 'Remove it.'],
	}));
}
