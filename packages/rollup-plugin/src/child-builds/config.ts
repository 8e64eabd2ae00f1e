// A child build has the user's own bundler, plugins and settings.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fail } from '@wp-assets/core/adapter';
import type { InputOptions, InputPluginOption, Plugin, RollupBuild } from 'rollup';
import type { Build, Config, Output, Parent } from '../build';
import type { OutputPlan } from '../output';
import { isPreloader } from '../vite/preloading';

export type Served = Omit<Parent, 'buildStylesheet' | 'deliver'>;

/** Vite's plugins that speak for a whole build. */
const ONCE = /^(?:builtin:vite-|vite:|native:)(?:reporter|manifest|ssr-manifest|license)/;

/** The user's config for other inputs. It has been through the plugins' option hooks already. */
export async function configFor(
	{ config }: Build,
	input: Record<string, string>,
	{ kind }: Served,
	extra: Plugin[],
): Promise<Config> {
	const { output: _output, watch: _watch, cache: _cache, ...rest } = config;
	const plugins = (await flatten(config.plugins))
		.filter((plugin) => !ONCE.test(plugin.name) && !(kind === 'script' && isPreloader(plugin)))
		.map((plugin) => {
			// Rolldown knows its native plugins by their class.
			if (plugin.name?.startsWith('builtin:')) return plugin;
			const copy: Plugin = Object.create(Object.getPrototypeOf(plugin));
			const unset = { options: undefined, outputOptions: undefined, closeBundle: undefined };
			return Object.assign(copy, plugin, unset);
		});
	return { ...rest, input, plugins: [...plugins, ...extra] };
}

/** The output's options, less those that are about the config's own entry. */
export function outputFor({ given }: OutputPlan, { outputDir, isForStyles }: Served): Output {
	const { file: _file, name: _name, entryFileNames: names, ...rest } = given;
	const isPattern = typeof names === 'function' || /\[(?:name|hash)/.test(names ?? '');
	return {
		...Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined)),
		dir: outputDir,
		// Vite remembers a chunk's modules by its file, which a script of the same name may have had.
		entryFileNames: isForStyles ? '[name].styles.js' : isPattern ? names : '[name].js',
	};
}

async function flatten(option: InputPluginOption): Promise<Plugin[]> {
	const value = await option;
	if (!Array.isArray(value)) return value ? [value] : [];
	return (await Promise.all(value.map(flatten))).flat();
}

/** No hook is handed the bundler, so it is looked up as the project would find it. */
export async function loadBundler({
	root,
	isRolldown,
	vite,
}: Build): Promise<(config: InputOptions) => Promise<RollupBuild>> {
	const name = isRolldown ? 'rolldown' : 'rollup';
	const starts = [join(root, 'package.json'), process.argv[1] ?? __filename, __filename];
	const direct = starts.flatMap((start) => find(name, start));
	const ofVite = starts.flatMap((start) => find('vite', start)).flatMap((file) => find(name, file));
	const [path] = vite ? [...ofVite, ...direct] : [...direct, ...ofVite];
	if (path === undefined) {
		return fail({
			code: 'missing-bundler',
			message: `Blocks and entries take builds of their own, but the package ${name} cannot be found from the project.`,
			remedies: [`Install ${name} in the project.`],
		});
	}
	const bundler = await import(pathToFileURL(path).href);
	return bundler[name];
}

function find(name: string, from: string): string[] {
	try {
		return [createRequire(from).resolve(name)];
	} catch {
		return [];
	}
}
