import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Finding } from '@wp-assets/core';
import type { Planner } from '../build/plan';
import { flags } from './flags';

const TOOLS = [
	{
		name: 'webpack',
		files: ['js', 'cjs', 'mjs', 'ts', 'babel.js'].map((ending) => `webpack.config.${ending}`),
	},
	{
		name: 'Babel',
		files: ['.babelrc', '.babelrc.js', '.babelrc.json', 'babel.config.js', 'babel.config.json'],
	},
];

/** Says which of the things that steer wp-scripts have no effect here. */
export const findUnreadConfig: Planner = ({ root, ignoredFlags }) => {
	const configs = TOOLS.flatMap(({ name, files }) =>
		files
			.filter((file) => existsSync(join(root, file)))
			.map((file): Finding => ({
				code: 'config-not-read',
				severity: 'warning',
				message: `wp-assets does not run ${name}, so this config has no effect on the build.`,
				remedies: [
					'If the build needs it, run webpack with @wp-assets/webpack-plugin instead.',
					'If nothing else reads it, remove it.',
				],
				file,
			})),
	);
	const ignored = ignoredFlags.map((name): Finding => ({
		code: 'flag-ignored',
		severity: 'warning',
		message: `--${name} is an option of wp-scripts, and has no effect here.`,
		remedies: [flags.get(name)?.instead ?? 'Remove it.'],
	}));
	return { findings: [...configs, ...ignored] };
};
