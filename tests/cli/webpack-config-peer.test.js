// One list of configs is built by wp-scripts and by the command, and the results are compared.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { peer, wpScriptsBin } from '../harness/peers.js';
import { readPhp } from '../harness/php.js';
import { createProject } from '../harness/project.js';
import { blockFiles, evaluate, readFolder, runJson } from './command.js';

const CONFIG = `
const path = require('path');
const webpack = require('webpack');
const { merge } = require('webpack-merge');
const Copy = require('copy-webpack-plugin');
const Extract = require('mini-css-extract-plugin');
const Dewp = require('@wordpress/dependency-extraction-webpack-plugin');
const Woo = require('@woocommerce/dependency-extraction-webpack-plugin');
const { fromProjectRoot, getWebpackEntryPoints } = require('@wordpress/scripts/utils');
const [scripts, modules] = require('@wordpress/scripts/config/webpack.config');

const without = (...names) => scripts.plugins.filter((plugin) => !names.includes(plugin.constructor.name));
const sass = scripts.module.rules.find(({ test }) => test.test('a.scss')).use.find(({ loader }) => loader === require.resolve('sass-loader'));
sass.options = { additionalData: '@use "tokens" as *;', sassOptions: { loadPaths: ['sass'] } };
scripts.module.rules.find(({ test }) => test.test('a.png')).generator.filename = 'img/[name][ext]';

class LastIsOurs extends Dewp {
	stringify(asset) {
		return super.stringify({ ...asset, dependencies: asset.dependencies.toReversed() });
	}
}

module.exports = (env) => [
	{
		...scripts,
		entry: {
			...getWebpackEntryPoints('script')(),
			admin: ['./js/first', '/js/admin.js', './js/admin.scss'],
			'css/look': './js/style.scss',
			kit: { import: './js/kit.js', filename: 'lib/[name].min.js', library: { name: ['acme', '[name]'], type: 'window' } },
		},
		output: { ...scripts.output, path: fromProjectRoot('out/main') },
		resolve: { ...scripts.resolve, alias: { '@': path.resolve('js'), gone$: false }, fallback: { path: path.resolve('js/path.js') } },
		externals: [{ jquery: 'jQuery', maps: ['google', 'maps'] }, ({ request }, done) => done(null, request === 'stripe' ? 'window Stripe' : undefined)],
		module: { rules: [...scripts.module.rules, { test: /\\.txt$/, type: 'asset/source' }] },
		plugins: [
			...scripts.plugins.filter((plugin) => !(plugin instanceof Dewp)),
			new LastIsOurs({
				requestToExternal: (request) => (request === 'charts' ? 'Charts' : undefined),
				requestToHandle: (request) => (request === 'charts' ? 'acme-charts' : undefined),
			}),
			new webpack.DefinePlugin({ BUILD: { flavour: JSON.stringify(env.flavour), level: 1 + 1 } }),
			new webpack.ProvidePlugin({ shout: [path.resolve('js/kit.js'), 'shout'] }),
			new Copy({
				patterns: [
					'static',
					{ from: 'static/*.txt', to: 'kept' },
					{ from: '**/*.txt', context: 'static', to: 'flat/[name].v1[ext]', globOptions: { ignore: ['**/a.txt'] } },
					{ from: 'static/a.txt', to: () => 'loud.txt', transform: (text) => String(text).toUpperCase() },
					{ from: 'nothing/*', noErrorOnMissing: true },
				],
			}),
		],
		devServer: { port: 1 },
	},
	{ ...modules, output: { ...modules.output, path: fromProjectRoot('out/main') } },
	merge(
		{ ...scripts, entry: {}, plugins: without('DependencyExtractionWebpackPlugin', 'MiniCssExtractPlugin', 'CopyPlugin', 'RtlCssPlugin') },
		{
			context: path.resolve('js'),
			entry: { shop: './shop.js', '../up/side': './first.js' },
			output: { path: path.resolve('out/shop'), filename: 'js/[name].js', library: 'Shop', libraryExport: 'default' },
			plugins: [new Woo(), new Extract({ filename: 'css/[name].css' })],
			optimization: { splitChunks: { cacheGroups: { editor: { name: (_, [chunk]) => chunk.name + '-editor', test: /editor\\.scss$/, chunks: 'all', enforce: true } } } },
		},
	),
	{
		...scripts,
		entry: { far: './js/shop.js' },
		output: { path: path.resolve('out/deep/er'), filename: '../[name].js' },
		plugins: [...without('DependencyExtractionWebpackPlugin', 'CopyPlugin'), new Woo({ outputFormat: 'json' })],
	},
];`;

const FILES = {
	'package.json': { name: 'acme', wpAssets: { compat: 'wp-scripts' } },
	'webpack.config.js': CONFIG,
	...blockFiles('card', { viewScriptModule: 'file:./view.js', render: 'file:./render.php' }),
	'src/card/view.js': `import { store } from '@wordpress/interactivity'; store('acme');`,
	'src/card/render.php': '<?php',
	'sass/_tokens.scss': '$gap: 7px;',
	'js/first.js': `window.order = ['first'];`,
	'js/admin.js': `
		import $ from 'jquery';
		import charts from 'charts';
		import maps from 'maps';
		import stripe from 'stripe';
		import gone from 'gone';
		import { sep } from 'path';
		import { name } from '@/kit';
		import note from './note.txt';
		import photo from './photo.png';
		window.result = JSON.stringify([window.order, $, charts, maps, stripe, gone, sep, name, note, photo, BUILD, BUILD.level, shout('a')]);`,
	'js/admin.scss': '.admin { margin-left: $gap; background: url(./photo.png) }',
	'js/style.scss': '.look { top: $gap }',
	'js/editor.scss': '.editor { top: 0 }',
	'js/kit.js': `export const name = 'kit'; export const shout = (text) => text + '!';`,
	'js/path.js': `export const sep = '/';`,
	'js/note.txt': 'A "note"',
	'js/photo.png': 'PNG',
	'js/shop.js': `import { getSetting } from '@woocommerce/settings'; import './admin.scss'; import './style.scss'; import './editor.scss'; export default getSetting;`,
	'static/a.txt': 'a',
	'static/deep/b.txt': 'b',
	'static/.hidden': 'c',
};

const ARGUMENTS = ['build', '--experimental-modules', '--env=flavour=mint'];

test('a list of configs gives the files that wp-scripts gives, and they do the same', () => {
	const [theirRoot, ourRoot] = [createProject(FILES), createProject(FILES)];
	execFileSync(process.execPath, [wpScriptsBin(), ...ARGUMENTS], {
		cwd: theirRoot,
		env: {
			...process.env,
			NODE_ENV: 'production',
			NODE_PATH: join(peer('wp-scripts'), 'node_modules'),
		},
	});
	expect(runJson(ourRoot, ARGUMENTS)).toMatchObject({ status: 0, findings: [] });
	const [theirs, ours] = [theirRoot, ourRoot].map((root) => readFolder(join(root, 'out')));

	const { 'main/blocks-manifest.php': manifest, ...rest } = ours;
	expect(manifest).toContain('acme/card');
	expect(Object.keys(rest)).toEqual(Object.keys(theirs));

	const assets = Object.keys(theirs).filter((file) => file.endsWith('.asset.php'));
	const handles = (root) =>
		readPhp(assets.map((file) => join(root, 'out', file))).map((asset) => asset.dependencies);
	expect(handles(ourRoot)).toEqual(handles(theirRoot));

	const behaviour = (files) => {
		const globals = {
			document: {
				currentScript: { tagName: 'SCRIPT', src: 'https://example.org/out/main/admin.js' },
			},
			jQuery: 'jQuery',
			Charts: 'Charts',
			Stripe: 'Stripe',
			google: { maps: 'maps' },
			wc: { wcSettings: { getSetting: 'getSetting' } },
		};
		const run = (file, result) =>
			evaluate(`globalThis.self = window; ${files[file]};\nwindow.result = ${result};`, globals);
		const texts = Object.entries(files).filter(([file]) => /\.txt$|\.hidden$/.test(file));
		return {
			admin: run('main/admin.js', 'window.result'),
			kit: run('main/lib/kit.min.js', `[acme.kit.name, acme.kit.__esModule].join()`),
			shop: run('shop/js/shop.js', 'Shop'),
			styles: Object.entries(files).flatMap(([file, text]) =>
				file.endsWith('.css')
					? [
							[
								file,
								text
									.match(/\.[a-z]+(?=\s*\{)|margin-\w+:\w+|url\(.*?\)/g)
									?.sort()
									.join()
									.replaceAll('"', ''),
							],
						]
					: [],
			),
			texts,
		};
	};
	expect(behaviour(ours)).toEqual(behaviour(theirs));
	expect(behaviour(ours)).toMatchObject({
		kit: 'kit,true',
		shop: 'getSetting',
		admin: expect.stringContaining('"flavour":"mint"'),
	});
});
