// What `wp-assets migrate` would change, and what it has to leave to the webpack config.
import type { Finding, Options } from '@wp-assets/core';
import { createHost, wpScriptsVersion } from '@wp-assets/core/internal';
import type { CommandOptions } from '../config/command-options';
import { ProjectModules } from '../config/load/project-modules';
import { readPackageJson } from '../config/package-json';
import { readProjectConfig } from '../config/project-config';
import type { ProjectTools } from '../loaders/loader';
import { SassCompiler } from '../loaders/sass/compiler';
import { display } from '../paths';
import { type Carried, carry } from './carry';
import { buildScripts } from './scripts';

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

const READS_FILES = /^(?:node:)?(?:fs|fs-extra|fs\/promises|child_process)$|glob|dotenv/;
const READS_ENVIRONMENT =
	/\bprocess\.(?:argv|env\b(?!\.(?:NODE_ENV|WP_\w+)\b)(?![\w.]*['"`]\s*:))|EnvironmentPlugin|\bDate\b|FromCLI|InCLI/;

export async function planMigration(given: CommandOptions): Promise<Migration> {
	const { root } = given;
	const manifest = readPackageJson(root);
	const scripts = buildScripts(Object(manifest.scripts), root);
	const commands = scripts
		.toSorted((a, b) => Number(b.name === 'build') - Number(a.name === 'build'))
		.flatMap((script) => script.commands);
	// The config is read as the project's own build reads it.
	const command = given.webpack.config ? given : (commands[0] ?? given);
	const isShared = commands.some((other) => argumentsOf(other) !== argumentsOf(command));

	const modules = new ProjectModules(root);
	try {
		const project = await read(command, true, modules);
		const { own, file, compat } = project;
		const doubt = isShared
			? 'settings that must not reach the scripts with other arguments'
			: isComputed(modules) && 'values that may depend on other files or on the environment';
		const { options, rest }: Carried =
			file && !doubt
				? await carry([project, await read(command, false, modules)])
				: { options: {}, rest: file && doubt ? [doubt] : [] };

		// Before 28, its JSX needed no `react-jsx-runtime`. The default follows that only while it is listed.
		const isOld = (wpScriptsVersion(manifest, createHost(root)) ?? Infinity) < 28;
		const wanted: Options = {
			...(compat && { compat: 'wp-scripts' }),
			...(isOld && !own.register && !command.options.register && { jsxRuntime: 'inline' }),
			...options,
			...(file && rest.length === 0 && !command.webpack.config && { webpackConfig: false }),
		};
		return {
			wpAssets: Object.fromEntries(Object.entries(wanted).filter(([key]) => !(key in own))),
			scripts: Object.fromEntries(
				scripts.flatMap(({ name, switched }) => (switched ? [[name, switched]] : [])),
			),
			config: file && display(root, file),
			notCarried: rest,
			findings: scripts.flatMap(({ name, reason }) => (reason ? notSwitched(name, reason) : [])),
		};
	} finally {
		modules.close();
	}
}

function argumentsOf({ webpack, entries, sourceDir, outputPath }: CommandOptions): string {
	const env = Object.entries(webpack.env).filter(([name]) => !name.startsWith('WEBPACK_'));
	return JSON.stringify([webpack.config, webpack.names, env, entries, sourceDir, outputPath]);
}

/** The project as `build` reads it, or as `watch` does. */
async function read(
	given: CommandOptions,
	production: boolean,
	modules: ProjectModules,
): Promise<ProjectTools> {
	const { root, webpack } = given;
	const mode = (process.env.NODE_ENV = production ? 'production' : 'development');
	const env = { ...webpack.env, ...(!production && { WEBPACK_WATCH: true }) };
	const command: CommandOptions = {
		...given,
		production,
		sourceMaps: given.asksForSourceMaps ? given.sourceMaps : !production,
		webpack: { ...webpack, env, mode: webpack.mode && mode },
	};
	modules.forget();
	const project = await readProjectConfig(command, modules);
	return { ...project, root, sass: new SassCompiler(root), slowTools: new Set() };
}

/** package.json has one value for all builds, so what a config works out anew for each stays with it. */
function isComputed({ requests, sources }: ProjectModules): boolean {
	return (
		[...requests].some((request) => READS_FILES.test(request)) ||
		[...sources].some(([file, text]) => file.endsWith('.json') || READS_ENVIRONMENT.test(text))
	);
}

function notSwitched(name: string, reason: string): Finding {
	return {
		code: 'script-not-switched',
		severity: 'warning',
		message: `The script "${name}" stays as it is, since wp-assets would refuse it: ${reason}`,
		remedies: ['Change it by hand. "wp-assets --help" lists the options.'],
		file: 'package.json',
	};
}
