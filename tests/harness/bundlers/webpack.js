import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import WpAssets from '@wp-assets/webpack-plugin';
import { createQueue, withDefaults } from './job.js';

const require = createRequire(import.meta.url);
const loader = fileURLToPath(new URL('compile-loader.mjs', import.meta.url));

export function configure(root, job, bundler) {
	const { entries, kind, options, minify, sourcemap, outdir, extension, jsx } = withDefaults(job);
	const CssExtract = bundler.CssExtractRspackPlugin ?? require('mini-css-extract-plugin');
	const isOldest = bundler.version === '5.20.0';
	const isModule = kind !== 'script';
	return {
		context: root,
		mode: 'production',
		entry: entries,
		devtool: sourcemap && 'source-map',
		target: ['web', isOldest ? 'es2020' : 'es2022'],
		experiments: { outputModule: isModule },
		output: {
			path: join(root, outdir),
			filename: `[name]${extension}`,
			chunkFilename: '[name]-[contenthash].js',
			...(isModule && {
				module: true,
				chunkFormat: 'module',
				chunkLoading: 'import',
				library: { type: 'module' },
			}),
		},
		resolve: { extensions: ['.jsx', '.ts', '.tsx', '...'] },
		optimization: { minimize: minify, concatenateModules: job?.concatenate ?? true },
		performance: false,
		module: {
			rules: [
				...(job?.isDeep
					? []
					: [{ test: /\.[jt]sx?$/, exclude: /node_modules/, loader, options: { jsx } }]),
				{
					test: /\.css$/,
					type: 'javascript/auto',
					use: [
						CssExtract.loader,
						require.resolve(isOldest ? './plain-css-loader.cjs' : 'css-loader'),
					],
				},
			],
		},
		plugins: [new CssExtract({ filename: '[name].css' }), new WpAssets(options)],
	};
}

export function toResult(error, stats) {
	if (error) return { errors: [error.message], warnings: [] };
	const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
	return {
		errors: errors.map(({ message }) => message),
		warnings: warnings.map(({ message }) => message),
	};
}

function createDriver(name, load) {
	return {
		name,
		async build(root, job) {
			const bundler = await load();
			return new Promise((resolve) => {
				bundler(configure(root, job, bundler), (error, stats) => resolve(toResult(error, stats)));
			});
		},
		async watch(root, job) {
			const bundler = await load();
			const { push, next } = createQueue();
			const watching = bundler(configure(root, job, bundler)).watch({}, (error, stats) =>
				push(toResult(error, stats)),
			);
			return { next, close: () => new Promise((resolve) => watching.close(resolve)) };
		},
	};
}

export const webpack = createDriver('webpack', () => require('webpack'));
export const rspack1 = createDriver('Rspack 1', () => require('rspack-1').rspack);
export const rspack2 = createDriver('Rspack 2', async () => (await import('@rspack/core')).rspack);
/** With the plugin and mini-css-extract-plugin installed beside the newer copy. */
export const olderWebpack = createDriver('webpack 5.76', () => require('webpack-older'));

export const oldestWebpack = createDriver('webpack 5.20.0', () => {
	// It asks OpenSSL for MD4, so its users pass --openssl-legacy-provider. That flag would also hide
	// a use of MD4 in our own code, so it gets the MD4 that later releases bring.
	const createHash = require.resolve('webpack-oldest/lib/util/createHash');
	require(createHash);
	require.cache[createHash].exports = require('webpack-older/lib/util/createHash');
	return require('webpack-oldest');
});
