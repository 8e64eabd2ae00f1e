// A child build has the user's own bundler, plugins and settings.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fail } from '@wp-assets/core/adapter';
import type {
	InputOptions,
	InputPluginOption,
	NormalizedOutputOptions,
	OutputOptions,
	Plugin,
	RollupBuild,
} from 'rollup';
import type { Build } from '../build';

/** Vite's plugins that speak for a whole build. */
const ONCE = /^(?:builtin:vite-|vite:|native:)(?:reporter|manifest|ssr-manifest|license)/;

/** The user's config for other inputs. It has been through the plugins' option hooks already. */
export async function configFor(
	{ config }: Build,
	input: Record<string, string>,
	extra: Plugin[],
): Promise<InputOptions> {
	const { output: _output, watch: _watch, cache: _cache, ...rest } = config;
	const plugins = (await flatten(config.plugins))
		.filter(({ name }) => !ONCE.test(name))
		.map((plugin) => {
			// Rolldown knows its native plugins by their class.
			if (plugin.name?.startsWith('builtin:')) return plugin;
			const copy: Plugin = Object.create(Object.getPrototypeOf(plugin));
			const unset = { options: undefined, outputOptions: undefined, closeBundle: undefined };
			return Object.assign(copy, plugin, unset);
		});
	return { ...rest, input, plugins: [...plugins, ...extra] };
}

/** The options that an output was made from. Hooks are shown them and their result apart. */
export function givenOutput(
	output: NormalizedOutputOptions,
	given: OutputOptions[],
): OutputOptions {
	const keys = ['dir', 'file', 'format', 'entryFileNames'] as const;
	const likeness = (options: OutputOptions) =>
		keys.filter((key) => options[key] === output[key]).length;
	const [closest] = given.toSorted((a, b) => likeness(b) - likeness(a));
	return { ...closest, format: output.format };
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
			message: `Blocks take builds of their own, but the package ${name} cannot be found from the project.`,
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
