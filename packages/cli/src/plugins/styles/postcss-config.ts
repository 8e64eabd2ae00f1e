import { existsSync, readFileSync } from 'node:fs';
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

/** In watch mode, `sources` gets the project's files that the config has loaded. */
export async function loadPostcssConfig(
	file: string,
	root: string,
	sources?: Set<string>,
): Promise<PostcssConfig> {
	const load: typeof import('postcss-load-config') = require('postcss-load-config');
	// `mode` is what configs written for postcss-loader look at.
	const context = { cwd: root, env: process.env.NODE_ENV, mode: process.env.NODE_ENV };
	delete require.cache[file];
	try {
		const fresh = sources && (await loadAfresh(file, root, sources));
		// The library takes a config only from a file, and looks in package.json first.
		const loaders = fresh ? { '.json': () => ({ postcss: fresh }) } : undefined;
		return await load(context, root, { cache: false, stopDir: root, loaders });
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

/** For a config that loads files of the project, of which Node would keep the first version. */
async function loadAfresh(file: string, root: string, sources: Set<string>): Promise<unknown> {
	const isScript = SCRIPTS.some((ending) => file.endsWith(ending));
	if (!isScript || !existsSync(join(root, 'package.json'))) return undefined;
	if (!/\b(?:require|import|from)\s*\(?\s*(?:["'`]\.|[\w.]+\()/.test(readFileSync(file, 'utf8')))
		return undefined;
	const {
		ModuleLoader,
	}: typeof import('../../config/webpack/load/module-loader') = require('../../config/webpack/load/module-loader');
	const loader = new ModuleLoader(root, {
		require: (_, real) => real(),
		resolve: (_, real) => real(),
	});
	try {
		return await loader.load(file);
	} finally {
		for (const source of loader.sources.keys()) sources.add(source);
	}
}
