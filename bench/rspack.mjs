// A plain Rspack and SWC build of the working directory: `node rspack.mjs <folder of the peer>`.
// It only bundles: no asset files, no check, no translators' comments, no prefixes and no RTL twins.
import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';

const require = createRequire(join(process.argv[2], 'package.json'));
const { rspack } = require('@rspack/core');

const files = readdirSync('src', { recursive: true });
const ofBlocks = files
	.filter((file) => file.endsWith('block.json'))
	.flatMap((file) => ['index', 'view'].map((name) => join(dirname(file), name)));
const names = [...ofBlocks, 'admin'].filter((name) => existsSync(`src/${name}.js`));

const stats = await promisify(rspack)({
	mode: 'production',
	devtool: false,
	performance: false,
	entry: Object.fromEntries(names.map((name) => [name, `./src/${name}.js`])),
	output: { path: resolve('build') },
	externalsType: 'window',
	externals: {
		'@wordpress/block-editor': ['wp', 'blockEditor'],
		'@wordpress/blocks': ['wp', 'blocks'],
		'@wordpress/components': ['wp', 'components'],
		'@wordpress/data': ['wp', 'data'],
		'@wordpress/element': ['wp', 'element'],
		'@wordpress/i18n': ['wp', 'i18n'],
		'react/jsx-runtime': 'ReactJSXRuntime',
	},
	module: {
		rules: [
			{
				test: /\.js$/,
				exclude: /node_modules/,
				loader: 'builtin:swc-loader',
				options: {
					jsc: {
						parser: { syntax: 'ecmascript', jsx: true },
						transform: { react: { runtime: 'automatic' } },
						target: 'es2022',
					},
				},
			},
			files.some((file) => file.endsWith('.scss')) && {
				test: /\.scss$/,
				type: 'css',
				loader: require.resolve('sass-loader'),
				options: { api: 'modern-compiler', implementation: require('sass-embedded') },
			},
		],
	},
});
if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
// The Sass process would keep this one alive.
process.exit();
