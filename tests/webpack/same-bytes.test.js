// Where DEWP has no fault, every file is the one that it writes.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject } from '../harness/project.js';
import {
	AS_MODULES,
	compile,
	compileWithBoth,
	configure,
	Dewp,
	readTree,
	require,
	run,
	STYLE_GROUP,
	webpack,
	WpAssets,
} from './compile.js';

const SCRIPTS = {
	'src/index.js': `
		import { __ } from '@wordpress/i18n';
		import apiFetch from '@wordpress/api-fetch';
		import * as data from '@wordpress/data';
		import { createRoot } from 'react-dom/client';
		import { jsx } from 'react/jsx-runtime';
		import { map } from 'lodash-es';
		import { check } from '@wordpress/icons';
		import { vendor } from 'vendor';
		import { used } from 'pure';
		import './style.css';
		import './editor.css';
		console.log(__('a'), apiFetch, data, createRoot, jsx, map, check, vendor, used, require('moment'));
		import('./lazy.js');
		import('@wordpress/a11y');`,
	'src/admin.js': `/* wp:polyfill */
		import $ from 'jquery';
		import { vendor } from 'vendor';
		export * from '@wordpress/hooks';
		console.log($, vendor, require('@babel/runtime/regenerator'));`,
	'src/lazy.js': `import { addQueryArgs } from '@wordpress/url';\nimport './lazy.css';\nconsole.log(addQueryArgs);`,
	'src/style.css': 'a { float: left }',
	'src/editor.css': 'b { color: red }',
	'src/lazy.css': 'i { color: blue }',
	'node_modules/@wordpress/icons/index.js': `export { SVG as check } from '@wordpress/primitives';`,
	'node_modules/vendor/index.js': `import { useState } from '@wordpress/element';\nexport const vendor = () => useState();`,
	'node_modules/pure/package.json': { sideEffects: false },
	'node_modules/pure/index.js': `export * from './used.js';\nexport * from './dropped.js';`,
	'node_modules/pure/used.js': 'export const used = Math.random();',
	'node_modules/pure/dropped.js': `import { dateI18n } from '@wordpress/date';\nexport const dropped = dateI18n;`,
};

const MODULES = {
	'src/index.js': `
		import { store } from '@wordpress/interactivity';
		import './style.css';
		import * as whole from '@wordpress/interactivity';
		store(whole.getElement);
		import('@wordpress/interactivity-router');
		import('./lazy.js');`,
	'src/admin.js': `import { getContext } from '@wordpress/interactivity';\nimport lib from 'lib';\ngetContext(lib);`,
	'src/lazy.js': `import { speak } from '@wordpress/a11y';\nspeak();`,
	'src/style.css': 'a { float: left }',
	'node_modules/lib/index.js': 'export default 1;',
};

const ENTRIES = { entry: { index: './src/index.js', 'admin/page': './src/admin.js' } };

/** Adds a file to each chunk with styles, as the RTL plugin of wp-scripts does. */
const twinStyles = {
	apply: (compiler) =>
		compiler.hooks.thisCompilation.tap('twins', (compilation) =>
			compilation.hooks.processAssets.tap('twins', () => {
				for (const chunk of compilation.chunks) {
					for (const file of [...chunk.files].filter((name) => name.endsWith('.css'))) {
						for (const twin of [file.replace(/\.css$/, '-rtl.css'), `${file}.txt`]) {
							compilation.emitAsset(twin, new webpack.sources.RawSource(twin));
							chunk.files.add(twin);
						}
					}
				}
			}),
		),
};

/** Writes each chunk's files after ours are added, as manifest plugins do. */
const listChunkFiles = {
	apply: (compiler) =>
		compiler.hooks.thisCompilation.tap('list', (compilation) =>
			compilation.hooks.processAssets.tap({ name: 'list', stage: Infinity }, () => {
				const lists = [...compilation.chunks].map((chunk) => [...chunk.files]);
				compilation.emitAsset('chunks.txt', new webpack.sources.RawSource(JSON.stringify(lists)));
			}),
		),
};

const styleGroup = { optimization: { splitChunks: { cacheGroups: { style: STYLE_GROUP } } } };

const CONFIGS = {
	production: { optimization: { minimize: true } },
	development: { mode: 'development', devtool: 'eval' },
	'source maps': { mode: 'development', devtool: 'source-map' },
	'no concatenation': { optimization: { concatenateModules: false } },
	'another hash': { output: { hashFunction: 'sha256', hashDigest: 'base64', hashDigestLength: 9 } },
	'a salted xxhash64': { output: { hashFunction: 'xxhash64', hashSalt: 'salt' } },
	'[contenthash]': {
		output: { filename: 'js/[name].[contenthash:8].js' },
		optimization: { minimize: true },
	},
	'a function for file names': { output: { filename: ({ chunk }) => `x-${chunk.name}.min.js` } },
	'a style cache group': styleGroup,
	'files that another plugin adds to chunks': { ...styleGroup, plugins: [twinStyles] },
	"a plugin that lists chunks' files": { plugins: [listChunkFiles] },
	'a single runtime chunk': { name: 'named', optimization: { runtimeChunk: 'single' } },
	'a runtime chunk for each entry': { name: 'named', optimization: { runtimeChunk: true } },
	'a vendor chunk': { optimization: { splitChunks: { chunks: 'all', minSize: 0 } } },
	"the config's own externals": { externals: { vendor: 'var Vendor', lib: 'var Lib' } },
};

const OPTIONS = {
	JSON: { outputFormat: 'json' },
	'an unknown format': { outputFormat: 'yaml' },
	'an explicit undefined format': { outputFormat: undefined },
	'null for every option that may be unset': {
		outputFilename: null,
		combinedOutputFile: null,
		requestToExternal: null,
		requestToHandle: null,
	},
	injectPolyfill: { injectPolyfill: true },
	combineAssets: { combineAssets: true },
	'a combined file in a folder': { combineAssets: true, combinedOutputFile: './a/../b/all.php' },
	'combined JSON': { combineAssets: true, outputFormat: 'json', outputFilename: 'ignored' },
	externalizedReport: { externalizedReport: true },
	'a named report': { externalizedReport: 'reports/externals.txt' },
	outputFilename: { outputFilename: 'meta/[name]-[id]-[contenthash:6]-[base].php' },
	'an outputFilename function': {
		outputFilename: ({ chunk, filename, contentHash, hash }) =>
			`${chunk.id}/${filename}.${contentHash}.${hash}.[name].php`,
	},
	callbacks: {
		requestToExternal: (request) => ({ vendor: ['a', 'b-c'], jquery: 'var $' })[request],
		requestToHandle: (request) => ({ vendor: "o'neil\\", moment: 'ünï' })[request],
		requestToExternalModule: (request) => ({ lib: true, '@wordpress/a11y': false })[request],
	},
	'other answers of callbacks': {
		requestToExternal: (request) => ({ vendor: true, '@wordpress/url': 'U', pure: null })[request],
		requestToHandle: () => '',
		requestToExternalModule: (request) => ({ lib: 'module @acme/lib' })[request],
	},
	"a subclass's own option": { somethingElse: 1 },
};

async function expectSameBytes(root, parts) {
	const { theirs, ours } = await compileWithBoth(root, parts);
	expect(theirs.errors).toEqual([]);
	expect(Object.keys(theirs.files).join()).toMatch(/\.(php|json)/);
	expect(ours.files).toEqual(theirs.files);
}

describe.for([
	['scripts', SCRIPTS, {}],
	['modules', MODULES, AS_MODULES],
])('%s', ([, files, format]) => {
	test.for(Object.entries(CONFIGS))('with %s', ([, config]) =>
		expectSameBytes(createProject(files), (Plugin) => [
			ENTRIES,
			format,
			config,
			{ plugins: [new Plugin()] },
		]),
	);

	test.for(Object.entries(OPTIONS))('with the option %s', ([, options]) =>
		expectSameBytes(createProject(files), (Plugin) => [
			ENTRIES,
			format,
			{ plugins: [new Plugin(options)] },
		]),
	);

	test('from the persistent cache', async () => {
		const root = createProject(files);
		const parts = (Plugin, name) => [
			ENTRIES,
			format,
			{ cache: { type: 'filesystem', cacheDirectory: join(root, '.cache'), name } },
			{ plugins: [new Plugin({ externalizedReport: true })] },
		];
		const theirs = await compile(root, parts(Dewp, 'theirs'));
		const cold = await compile(root, parts(WpAssets, 'ours'));
		const warm = await compile(root, parts(WpAssets, 'ours'));

		const { builtModules } = warm.stats.compilation;
		const sources = [...warm.stats.compilation.modules].filter(({ resource }) => resource);
		expect(sources.filter((module) => builtModules.has(module))).toEqual([]);
		expect(cold.files).toEqual(theirs.files);
		expect(warm.files).toEqual(theirs.files);
	});
});

test.for([false, undefined, 0])('useDefaults: %s leaves only the callbacks', (useDefaults) =>
	expectSameBytes(
		createProject({
			'src/index.js': `import '@wordpress/i18n';\nimport 'lodash';`,
			'node_modules/lodash/index.js': 'console.log(1);',
		}),
		(Plugin) => {
			const requestToExternal = (request) => (request.startsWith('@') ? 'x' : undefined);
			return [{ plugins: [new Plugin({ useDefaults, requestToExternal })] }];
		},
	),
);

test('a package that no release has is left out by its name', () =>
	expectSameBytes(
		createProject({
			'src/index.js': `import a from '@wordpress/not-yet';\nimport b from '@wordpress/unmarked';\na(b);`,
			'node_modules/@wordpress/unmarked/package.json': { name: '@wordpress/unmarked' },
		}),
		(Plugin) => [{ plugins: [new Plugin()] }],
	));

test('a bundled subpath reads the root of its own package from the global', () =>
	expectSameBytes(
		createProject({
			'src/index.js': `import 'react-dom/server';`,
			'node_modules/react-dom/package.json': { name: 'react-dom' },
			'node_modules/react-dom/index.js': 'console.log("a second renderer");',
			'node_modules/react-dom/server.js': `console.log(require('react-dom'));`,
		}),
		(Plugin) => [{ plugins: [new Plugin()] }],
	));

test('an entry that is an external, a stylesheet or a list, and a worker', () =>
	expectSameBytes(
		createProject({
			...SCRIPTS,
			'src/worker.js': `import '@wordpress/blob';`,
			'src/index.js': `new Worker(new URL('./worker.js', import.meta.url));`,
		}),
		(Plugin) => [
			{ entry: { a: '@wordpress/dom', b: './src/style.css', c: ['react', './src/index.js'] } },
			{ plugins: [new Plugin({ externalizedReport: true, combineAssets: true })] },
		],
	));

test('an empty combined file', () =>
	expectSameBytes(createProject(), (Plugin) => [
		{ entry: {}, plugins: [new Plugin({ combineAssets: true })] },
	]));

test('named imports from a .mjs file', () =>
	expectSameBytes(
		createProject({
			'src/index.mjs': `import { isShallowEqualArrays as a } from '@wordpress/is-shallow-equal';
				import apiFetch from '@wordpress/api-fetch';\na(apiFetch);`,
		}),
		(Plugin) => [{ entry: './src/index.mjs', plugins: [new Plugin()] }],
	));

test('a multi-compiler of scripts and modules', async () => {
	const root = createProject({
		...SCRIPTS,
		'src/view.js': MODULES['src/admin.js'],
		'node_modules/lib/index.js': 'export default 1;',
	});
	const buildWith = async (Plugin) => {
		rmSync(join(root, 'build'), { recursive: true, force: true });
		await run([
			configure(root, [{ plugins: [new Plugin()] }]),
			configure(root, [AS_MODULES, { entry: { view: './src/view.js' }, plugins: [new Plugin()] }]),
		]);
		return readTree(join(root, 'build'));
	};
	const ours = await buildWith(WpAssets);
	expect(Object.keys(ours)).toEqual(expect.arrayContaining(['index.asset.php', 'view.asset.php']));
	expect(ours).toEqual(await buildWith(Dewp));
});

test('lib/util answers as DEWP’s does', () => {
	const requests =
		`moment lodash lodash-es jquery react react-dom react-dom/client react/jsx-runtime
		@babel/runtime/regenerator /a/react-refresh/runtime.js ./a.js lodash/map react-dom/server
		@acme/a constructor @wordpress/i18n @wordpress/a11y @wordpress/api-fetch @wordpress/icons
		@wordpress/dataviews/wp @wordpress/interactivity @wordpress/interactivity-router
		@wordpress/not-yet-3d @wordpress/block-editor/build/components`.split(/\s+/);
	const answersOf = (util) =>
		Object.entries(util)
			.sort(([a], [b]) => a.localeCompare(b))
			.flatMap(([name, ask]) =>
				requests.map((request) => {
					try {
						return [name, request, ask(request)];
					} catch {
						return [name, request, 'throws'];
					}
				}),
			);
	expect(answersOf(require('@wp-assets/webpack-plugin/lib/util'))).toEqual(
		answersOf(require('@wordpress/dependency-extraction-webpack-plugin/lib/util')),
	);
});
