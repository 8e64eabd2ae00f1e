import type { Options } from '@wp-assets/core';
import type { Plugin } from 'rollup';
import type { Build, Config } from './build';
import { prepareBuild } from './build-plugin';
import { NAME } from './findings';

/** It serves any number of configs at once: each build gets a plugin of its own. */
export function createPlugin(options: Options | undefined, vite?: Build['vite']): Plugin {
	// Rollup shows nothing that lasts from one run to the next, so a build is known by its input.
	const owners = new Map<string | undefined, object>();
	return {
		name: NAME,
		options: {
			order: 'post',
			handler(config: Config) {
				const input = JSON.stringify(config.input);
				const owner = owners.get(input) ?? {};
				owners.set(input, owner);
				return prepareBuild({
					owner,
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
