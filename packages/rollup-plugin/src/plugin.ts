import type { Options } from '@wp-assets/core';
import type { InputOptions, OutputOptions, Plugin } from 'rollup';
import { type Build, prepareBuild } from './build';
import { NAME } from './report';

/** What a config file and Rolldown add to the input options of Rollup's API. */
export interface Config extends InputOptions {
	output?: OutputOptions | OutputOptions[];
	cwd?: string;
}

/** Holds no state, so it serves any number of configs at once: each build gets a plugin of its own. */
export function createPlugin(options: Options | undefined, vite?: Build['vite']): Plugin {
	return {
		name: NAME,
		options: {
			order: 'post',
			handler(config: Config) {
				return prepareBuild({
					config,
					options,
					vite,
					root: vite?.root ?? config.cwd ?? process.cwd(),
					isRolldown: 'rolldownVersion' in this.meta,
					isWatching: this.meta.watchMode,
				});
			},
		},
	};
}
