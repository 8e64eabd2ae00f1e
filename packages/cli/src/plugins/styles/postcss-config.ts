import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fail } from '@wp-assets/core/adapter';
import { messageOf } from '@wp-assets/core/internal';
import type { Result } from 'postcss-load-config';
import { readPackageJson } from '../../config/package-json';
import { display } from '../../paths';

export type PostcssConfig = Pick<Result, 'plugins' | 'options'>;

const SCRIPTS = ['.js', '.cjs', '.mjs', '.ts', '.cts', '.mts'];
const NAMES = [
	...['', '.json', '.yaml', '.yml', ...SCRIPTS].map((ending) => `.postcssrc${ending}`),
	...SCRIPTS.map((ending) => `postcss.config${ending}`),
];

export function findPostcssConfig(root: string): string | undefined {
	if ('postcss' in readPackageJson(root)) return join(root, 'package.json');
	return NAMES.map((name) => join(root, name)).find((file) => existsSync(file));
}

export async function loadPostcssConfig(file: string, root: string): Promise<PostcssConfig> {
	const load: typeof import('postcss-load-config') = require('postcss-load-config');
	// `mode` is what configs written for postcss-loader look at.
	const context = { cwd: root, env: process.env.NODE_ENV, mode: process.env.NODE_ENV };
	delete require.cache[file];
	try {
		return await load(context, root, { cache: false, stopDir: root });
	} catch (error) {
		return fail({
			code: 'invalid-postcss-config',
			message: `The PostCSS config cannot be loaded: ${messageOf(error).split('\n')[0]}`,
			remedies: [
				'Fix it, and install the plugins that it names. Some may have come with wp-scripts.',
			],
			file: display(root, file),
		});
	}
}
