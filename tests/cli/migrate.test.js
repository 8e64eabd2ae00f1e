import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, listFiles } from '../harness/project.js';
import { blockFiles, readFolder, run, runJson } from './command.js';

const config = (fields) => `
	const base = require('@wordpress/scripts/config/webpack.config');
	const Copy = require('copy-webpack-plugin');
	const { DefinePlugin } = require('webpack');
	module.exports = { ...base, ${fields} };`;

const MANIFEST = [
	'{',
	'    "name": "acme", "files": [ "dist" ],',
	'    "scripts": {',
	'        "build": "wp-scripts build --webpack-copy-php && echo done",',
	'        "lint": "wp-scripts lint-js webpack",',
	'        "start" : "wp-scripts start --webpack-copy-php"',
	'    },',
	'    "devDependencies": { "@wordpress/scripts": "^27.1.0" }',
	'}',
].join('\r\n');

const read = (root) => readFileSync(join(root, 'package.json'), 'utf8');

test('--write stores the settings, switches the scripts, keeps the formatting, and the build stays the same', () => {
	const root = createProject({
		'package.json': MANIFEST,
		'webpack.config.js': config(`
			entry: { ...base.entry(), admin: './js/admin' },
			output: { ...base.output, path: __dirname + '/dist' },
			resolve: { ...base.resolve, alias: { '@': __dirname + '/src' } },
			plugins: [...base.plugins, new Copy({ patterns: [{ from: 'fonts', to: 'fonts' }] }), new DefinePlugin({ API: '"/api"' })]`),
		...blockFiles('card'),
		'js/admin.js': `import { text } from '@/card/text'; window.result = <b>{text + API}</b>;`,
		'fonts/a.woff2': 'FONT',
	});
	const built = () => {
		rmSync(join(root, 'dist'), { recursive: true, force: true });
		expect(runJson(root, ['build', '--webpack-copy-php'])).toMatchObject({
			status: 0,
			findings: [],
		});
		return readFolder(join(root, 'dist'));
	};
	const before = built();
	const files = listFiles(root);

	const { stdout } = run(root, ['migrate']);
	expect(stdout).toContain('"outputPath": "dist"');
	expect(stdout).toContain('That is all of webpack.config.js, so you can remove it.');
	expect(read(root)).toBe(MANIFEST);

	expect(runJson(root, ['migrate', '--write'])).toMatchObject({
		status: 0,
		notCarried: [],
		written: ['package.json'],
	});
	const wpAssets = {
		compat: 'wp-scripts',
		jsxRuntime: 'inline',
		outputPath: 'dist',
		alias: { '@': './src' },
		define: { API: '"/api"' },
		copy: [{ from: 'fonts', to: 'fonts' }],
		entries: { admin: 'js/admin.js' },
		webpackConfig: false,
	};
	const added = JSON.stringify(wpAssets, undefined, 4).replaceAll('\n', '\r\n    ');
	expect(read(root)).toBe(
		MANIFEST.replace('wp-scripts build', 'wp-assets build')
			.replace('wp-scripts start', 'wp-assets watch')
			.replace(/\r\n}$/, `,\r\n    "wpAssets": ${added}\r\n}`),
	);
	expect(listFiles(root)).toEqual(files);
	expect(built()).toEqual(before);
	expect(runJson(root, ['migrate', '--write'])).toMatchObject({ status: 0, written: [] });
});

test('what cannot be carried over is listed, and the config stays in use', () => {
	const root = createProject({
		'package.json':
			'{\n\t"wpAssets": {\n\t\t"outputPath": "mine"\n\t},\n\t"scripts": { "hot": "wp-scripts start --allowed-hosts all" }\n}\n',
		'webpack.config.js': config(`
			output: { path: __dirname + '/dist', library: 'Acme' },
			externals: { maps: 'google' },
			plugins: [...base.plugins, new DefinePlugin({ DEBUG: base.mode === 'development' })]`),
		'src/index.js': '',
	});
	expect(runJson(root, ['migrate', '--write'])).toMatchObject({
		status: 0,
		notCarried: ['output.library', 'externals', 'DefinePlugin'],
		findings: [{ code: 'script-not-switched' }],
	});
	expect(read(root)).toBe(
		'{\n\t"wpAssets": {\n\t\t"outputPath": "mine",\n\t\t"compat": "wp-scripts"\n\t},\n\t"scripts": { "hot": "wp-scripts start --allowed-hosts all" }\n}\n',
	);
});

const adapter = (options) => `plugins: [
	...base.plugins.filter((one) => one.constructor.name !== 'DependencyExtractionWebpackPlugin'),
	new (require('@wordpress/dependency-extraction-webpack-plugin'))(${options})]`;

test.each([
	['lints and serves', `devServer: { port: 1 }, performance: false`, {}, []],
	[
		'defines a number',
		'plugins: [...base.plugins, new DefinePlugin({ A: 1 })]',
		{ define: { A: 1 } },
		[],
	],
	['has options for DEWP', adapter('{ combineAssets: true }'), { combineAssets: true }, []],
	[
		'has a function for DEWP',
		adapter('{ requestToHandle() {} }'),
		{},
		['DependencyExtractionWebpackPlugin'],
	],
	[
		'has a rule and an alias',
		`module: { rules: [...base.module.rules, { test: /txt$/, type: 'asset/source' }] },
		resolve: { ...base.resolve, alias: { old: false } }`,
		{ alias: { old: false } },
		['module.rules'],
	],
	[
		'has a plugin for development only',
		`plugins: [...base.plugins, base.mode === 'development' && { apply() {} }]`,
		{},
		['a plugin with no name'],
	],
	[
		'gives a stylesheet an empty script',
		`entry: { ...base.entry(), look: './look.css' }`,
		{ entries: { look: 'look.css' } },
		['entries of stylesheets, and their empty scripts'],
	],
	["leaves out a block's script", `entry: { a: './a.js' }`, {}, ['entry']],
	[
		'filters its copies',
		`plugins: [...base.plugins, new Copy({ patterns: [{ from: 'a.js', filter: () => true }] })]`,
		{},
		['copied files', 'copy patterns with functions or options'],
	],
	[
		'reads the environment',
		`entry: { ...base.entry(), ...(process.env.PRO && { a: './a.js' }) }`,
		{},
		['values that may depend on other files or on the environment'],
	],
])('of a config that %s, only what is sure is carried over', (_, fields, carried, notCarried) => {
	const root = createProject({
		'package.json': {},
		'webpack.config.js': config(fields),
		...blockFiles('card'),
		'a.js': '',
		'look.css': '',
	});
	const result = runJson(root, ['migrate']);
	expect(result.notCarried).toEqual(notCarried);
	expect(result.wpAssets).toEqual({
		compat: 'wp-scripts',
		...carried,
		...(notCarried.length === 0 && { webpackConfig: false }),
	});
});

test("one script's settings are not stored for another that has its own config", () => {
	const scripts = { build: 'wp-scripts build', pro: 'wp-scripts build --config pro.js' };
	const root = createProject({
		'package.json': { scripts },
		'webpack.config.js': config(`entry: { a: './a.js' }`),
		'a.js': '',
	});
	expect(runJson(root, ['migrate']).wpAssets).toEqual({ compat: 'wp-scripts' });
});

test('a config that cannot be built leaves package.json as it is', () => {
	const root = createProject({
		'package.json': MANIFEST,
		'webpack.config.js': config(`entry: './a.js', ouput: {}`),
	});
	expect(runJson(root, ['migrate', '--write'])).toMatchObject({
		status: 1,
		findings: [{ code: 'unsupported-config' }],
	});
	expect(read(root)).toBe(MANIFEST);
});
