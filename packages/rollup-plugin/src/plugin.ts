import type { Options } from '@wp-assets/core';
import type { InputOptions, MinimalPluginContext, OutputOptions, Plugin } from 'rollup';
import { buildPlugins } from './build';
import { NAME } from './report';

/** What a config file, Rolldown and Vite add to the input options of Rollup's API. */
interface Config extends InputOptions {
	output?: OutputOptions | OutputOptions[];
	cwd?: string;
}

interface Context extends MinimalPluginContext {
	environment?: { config: { root: string } };
}

/** Holds no state, so it serves any number of configs at once: each build gets plugins of its own. */
export function createPlugin(options: Options | undefined): Plugin {
	return {
		name: NAME,
		options: {
			order: 'post',
			handler(this: Context, config: Config) {
				const root = this.environment?.config.root ?? config.cwd ?? process.cwd();
				const outputs = [config.output ?? []].flat();
				const plugins = buildPlugins({ root, options, outputs, input: config.input });
				// Without it, a lazy chunk may import its entry back, and WordPress would run that twice.
				const preserveEntrySignatures = config.preserveEntrySignatures ?? 'strict';
				return { ...config, preserveEntrySignatures, plugins: [config.plugins, ...plugins] };
			},
		},
	};
}
