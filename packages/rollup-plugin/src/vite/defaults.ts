// Vite fills in its own defaults before Rolldown's hooks run, so ours must be set in its config.
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Options } from '@wp-assets/core';
import { escapeRegExp, toPosix } from '@wp-assets/core/adapter';
import type { Output } from '../build';
import { isWholeConfig, outputPathOf } from '../output';
import { isWrapped } from '../quirks/formats';
import type { EnvironmentOptions, UserConfig } from 'vite' with { 'resolution-mode': 'import' };

type BuildOptions = NonNullable<EnvironmentOptions['build']>;

export function setDefaults(
	environment: EnvironmentOptions,
	root: string,
	settings: Options,
): void {
	const build = (environment.build ??= {});
	const hasInput = namesInput(environment);
	if (isWhole(environment, root, settings)) {
		build.outDir ??= outputPathOf(root, settings);
		if (!build.lib) fillOutputs(build, { entryFileNames: '[name].js' });
		build.rolldownOptions = {
			...build.rolldownOptions,
			...(!hasInput && { input: {} }),
			// WordPress projects keep JSX in `.js` files.
			moduleTypes: { '.js': 'jsx', ...build.rolldownOptions?.moduleTypes },
		};
	}

	if (settings.kind === 'script') {
		if (build.lib) build.lib = { ...build.lib, formats: build.lib.formats ?? ['iife'] };
		else fillOutputs(build, { format: 'iife' });
	}
	// Vite puts a classic script's styles into the script, but a block.json names them as files,
	// and only a file can have an RTL twin.
	if (
		(settings.blocks || settings.rtl) &&
		hasInput &&
		outputsOf(build).some(({ format }) => isWrapped(format))
	) {
		build.cssCodeSplit ??= false;
	}
	excludeOutputFromWatch(build, root);
}

/** Tailwind has every file that it reads watched, so each build would start the next. */
function excludeOutputFromWatch(build: BuildOptions, root: string): void {
	const folder = `${toPosix(resolve(root, build.outDir ?? 'dist'))}/`;
	if (!build.watch || `${toPosix(root)}/`.startsWith(folder)) return;
	const output = new RegExp(`^${escapeRegExp(folder).replace(/\\?\//g, '[\\\\/]')}`);
	build.watch = { ...build.watch, exclude: [build.watch.exclude ?? [], output].flat() };
}

/** Lets a whole config take sources that were written for wp-scripts. */
export function sourceDefaults(config: UserConfig, root: string, settings: Options): UserConfig {
	if (!isWhole(config, root, settings)) return {};
	// Such a tsconfig.json leaves JSX to Babel.
	const tsconfig = join(root, 'tsconfig.json');
	const keepsJsx =
		existsSync(tsconfig) && /"jsx"\s*:\s*"preserve"/.test(readFileSync(tsconfig, 'utf8'));
	const setsJsx = config.oxc === false || config.oxc?.jsx || config.esbuild;
	// webpack's loaders read `~name` in a stylesheet as a package. Ours would go before the user's own aliases.
	const hasTilde = settings.compat && !config.resolve?.alias;
	return {
		...(keepsJsx && !setsJsx && { oxc: { jsx: { runtime: 'automatic' } } }),
		...(hasTilde && { resolve: { alias: [{ find: /^~(?=[@\w])/, replacement: '' }] } }),
	};
}

export function isWhole(environment: EnvironmentOptions, root: string, settings: Options): boolean {
	const lacksInput = !namesInput(environment) && !existsSync(join(root, 'index.html'));
	return isWholeConfig(settings, lacksInput, outputsOf(environment.build ?? {}));
}

function namesInput({ input, build }: EnvironmentOptions): boolean {
	return Boolean(input ?? build?.rolldownOptions?.input ?? build?.lib);
}

function outputsOf({ rolldownOptions }: BuildOptions): Pick<Output, 'format'>[] {
	return [rolldownOptions?.output ?? {}].flat();
}

function fillOutputs(
	build: BuildOptions,
	defaults: { format?: 'iife'; entryFileNames?: string },
): void {
	const { output = {} } = build.rolldownOptions ?? {};
	const fill = (one: Exclude<typeof output, unknown[]>) => ({
		...defaults,
		...Object.fromEntries(Object.entries(one).filter(([, value]) => value !== undefined)),
	});
	build.rolldownOptions = {
		...build.rolldownOptions,
		output: Array.isArray(output) ? output.map(fill) : fill(output),
	};
}
