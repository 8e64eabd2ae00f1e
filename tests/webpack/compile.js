// Builds with a whole webpack config, where the harness's drivers take only a job.
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'vitest';
import { listFiles } from '../harness/project.js';

export const require = createRequire(import.meta.url);
export const Dewp = require('@wordpress/dependency-extraction-webpack-plugin');
export const WpAssets = require('@wp-assets/webpack-plugin');
export const webpack = require('webpack');

/** For `describe.for`. */
export const BUNDLERS = [
	['webpack', () => webpack],
	['webpack 5.76', () => require('webpack-older')],
	['Rspack 1', () => require('rspack-1').rspack],
	['Rspack 2', () => require('@rspack/core').rspack],
];

export const AS_MODULES = {
	target: ['web', 'es2022'],
	experiments: { outputModule: true },
	output: { module: true, chunkFormat: 'module', library: { type: 'module' } },
};

/** As wp-scripts sets `style.css` apart. */
export const STYLE_GROUP = {
	type: 'css/mini-extract',
	test: /[\\/]style\.css$/,
	chunks: 'all',
	enforce: true,
	name: (_, chunks) => `./style-${chunks[0].name}`,
};

/** A config for `root`: the parts, merged one level deep over the usual settings. */
export function configure(root, parts, bundler = webpack) {
	const CssExtract = bundler.CssExtractRspackPlugin ?? require('mini-css-extract-plugin');
	const use = [CssExtract.loader, require.resolve('css-loader')];
	const config = {
		context: root,
		mode: 'production',
		devtool: false,
		output: { path: join(root, 'build'), filename: '[name].js' },
		optimization: { minimize: false },
		module: { rules: [{ test: /\.css$/, type: 'javascript/auto', use }] },
		plugins: [new CssExtract()],
	};
	for (const [key, value] of parts.flatMap((part) => Object.entries(part ?? {}))) {
		if (key === 'plugins') config.plugins.push(...value);
		else if (key === 'output' || key === 'optimization') Object.assign(config[key], value);
		else config[key] = value;
	}
	return { entry: { index: './src/index.js' }, ...config };
}

export function messagesOf(stats) {
	const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
	const text = ({ message }) => message;
	return { errors: errors.map(text), warnings: warnings.map(text) };
}

/** Runs one config or several to the end, and closes the compiler. */
export function run(config, bundler = webpack) {
	return new Promise((resolve, reject) => {
		bundler(config, (error, stats) => (error ? reject(error) : resolve(stats)));
	});
}

export function readTree(folder) {
	return Object.fromEntries(
		listFiles(folder).map((file) => [file, readFileSync(join(folder, file), 'latin1')]),
	);
}

/** Builds into an empty `build` folder. Gives the messages, and each file's bytes by its path. */
export async function compile(root, parts, bundler = webpack) {
	rmSync(join(root, 'build'), { recursive: true, force: true });
	const stats = await run(configure(root, parts, bundler), bundler);
	return { ...messagesOf(stats), files: readTree(join(root, 'build')), stats };
}

/** Builds once with each plugin, in the same folder. `parts` receives the plugin's class. */
export async function compileWithBoth(root, parts) {
	const theirs = await compile(root, parts(Dewp));
	const ours = await compile(root, parts(WpAssets));
	expect(ours.errors).toEqual(theirs.errors);
	return { theirs, ours };
}

/** The `dependencies` in each JSON asset file, by its script's name. */
export function listsOf({ files }) {
	return Object.fromEntries(
		Object.entries(files)
			.filter(([path]) => path.endsWith('.asset.json'))
			.map(([path, text]) => [path.replace('.asset.json', ''), JSON.parse(text).dependencies]),
	);
}
