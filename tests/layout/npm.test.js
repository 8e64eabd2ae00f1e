import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject, listFiles } from '../harness/project.js';
import { build, linkPackages, node, ownPackage, plugin } from './tools.js';

const EXPORTS = { '.': { import: './build-module/index.mjs', require: './build/index.cjs' } };
const LOADERS = {
	require: (name) => `require(${name})`,
	import: (name) => `await import(${name})`,
};

/** Loads a package in plain Node, and returns the value of `expression`, which sees it as `it`. */
function evaluate(root, how, name, expression) {
	const code = `(async () => { const it = ${LOADERS[how](JSON.stringify(name))}; console.log(JSON.stringify(await ${expression})); })()`;
	const { stdout, stderr } = node(['--no-experimental-require-module', '-e', code], root);
	expect(stderr).toBe('');
	return JSON.parse(stdout);
}

describe.each(['commonjs', 'module'])('a package of type %s', (type) => {
	test('loads both ways, with every kind of relative import', () => {
		const root = createProject({
			'package.json': plugin(),
			...ownPackage(
				'base',
				{ type, exports: EXPORTS },
				{ 'index.js': 'export default () => "base";' },
			),
			...ownPackage(
				'main',
				{ type, exports: EXPORTS },
				{
					'index.ts': `
						import base from '@acme/base';
						import data, { answer } from './data.json';
						import deep from './folder';
						import legacy from './legacy.mjs';
						import proxy from './proxy';
						import typed from './typed.js';
						import './style.scss';
						export * from './constants';
						export const name = 'index';
						export default async () => {
							const lazy = await import('./folder/lazy');
							return [base(), data.answer, answer, deep(), legacy(), proxy, typed, lazy.default()];
						};`,
					'constants.ts': 'export const mode = () => process.env.NODE_ENV ?? "unset";',
					'data.json': { answer: 42 },
					'folder/index.js': `import { name } from '..'; export default () => 'folder of ' + name;`,
					'folder/lazy.jsx': `import own from '.'; import again from './'; export default () => own === again && own();`,
					'legacy.mjs': `import proxy from './proxy'; export default () => proxy;`,
					'proxy.js': 'export default "file";',
					'proxy/index.js': 'export default "folder";',
					'style.scss': 'a { b { color: red } }',
					'typed.ts': 'export default "typed" as string;',
				},
			),
		});
		expect(build(root).findings).toEqual([]);
		linkPackages(root);

		const values = ['base', 42, 42, 'folder of index', 'file', 'file', 'typed', 'folder of index'];
		for (const how of ['require', 'import']) {
			expect(evaluate(root, how, '@acme/main', 'it.default()')).toEqual(values);
			expect(evaluate(root, how, '@acme/main', 'it.mode()')).toBe('unset');
		}
	});
});

test('exports stay live, Node sees their names, and a CommonJS source keeps its own', () => {
	const legacy = `module.exports = () => require('./word').word;`;
	const root = createProject({
		'package.json': plugin(),
		...ownPackage(
			'main',
			{ exports: EXPORTS, wpScriptModuleExports: './build-module/index.mjs' },
			{
				'index.js': `export * from './count'; export { default as read } from './one';`,
				'count.js': 'export let count = 0; export const add = () => ++count;',
				'word.js': 'export const word = "word";',
				'one.js': legacy,
				'two.js': legacy,
			},
		),
	});
	build(root);
	linkPackages(root);
	fs.copyFileSync(path.join(root, 'build/modules/main/index.min.js'), path.join(root, 'all.mjs'));

	for (const [how, name] of [
		['require', '@acme/main'],
		['import', '@acme/main'],
		['import', './all.mjs'],
	])
		expect(evaluate(root, how, name, '[it.add(), it.count, it.read()]')).toEqual([1, 1, 'word']);
	expect(evaluate(root, 'import', './packages/main/build/index.cjs', 'it.add()')).toBe(1);
	expect(fs.readdirSync(root)).toEqual([
		'all.mjs',
		'build',
		'node_modules',
		'package.json',
		'packages',
	]);
});

test('a computed import is left to the runtime, unless it is a pattern of own files', () => {
	const root = createProject({
		'package.json': plugin(),
		...ownPackage(
			'main',
			{ exports: EXPORTS, wpScriptModuleExports: './build-module/index.mjs' },
			{
				'index.js': `export * from './words'; export const load = (id) => import(id);`,
				'words.js':
					'export const words = (name) => import(`./locale/${name}.js`), never = () => import("@wordpress/a11y");',
				'locale/de.js': 'export default "Wort";',
			},
		),
	});
	expect(build(root).findings).toEqual([]);
	linkPackages(root);
	fs.copyFileSync(path.join(root, 'build/modules/main/index.min.js'), path.join(root, 'all.mjs'));

	const both = `[(await it.load('node:os')).EOL.at(-1), (await it.words('de')).default]`;
	expect(evaluate(root, 'require', '@acme/main', both)).toEqual(['\n', 'Wort']);
	for (const name of ['@acme/main', './all.mjs'])
		expect(evaluate(root, 'import', name, both)).toEqual(['\n', 'Wort']);
});

test('main and module choose the formats, and tests, stories and types stay out', () => {
	const sources = {
		'index.js': 'export const one = 1;',
		'index.test.js': '',
		'types.d.ts': '',
		'test/a.js': '',
		'stories/a.json': '{}',
		'list.json': '[]',
		'style.scss': 'a { left: 0 }',
		'_partial.scss': '',
	};
	const root = createProject({
		'package.json': plugin(),
		...ownPackage('old', { module: undefined }, sources),
		...ownPackage('new', { main: undefined }, { 'index.js': '' }),
	});
	build(root);
	const built = listFiles(path.join(root, 'packages')).filter((file) => file.includes('/build'));
	expect(built).toEqual([
		'new/build-module/index.mjs',
		'new/build-module/index.mjs.map',
		'old/build-style/style-rtl.css',
		'old/build-style/style.css',
		'old/build/index.cjs',
		'old/build/index.cjs.map',
		'old/build/list.json',
	]);
});

test('the output of a source that is gone is removed', () => {
	const root = createProject({
		'package.json': plugin(),
		...ownPackage('one', { main: undefined }, { 'index.js': '', 'old.js': '' }),
	});
	build(root);
	fs.rmSync(path.join(root, 'packages/one/src/old.js'));
	build(root);
	expect(listFiles(path.join(root, 'packages/one/build-module'))).toEqual([
		'index.mjs',
		'index.mjs.map',
	]);
});

test('a worker is one file, and its package gets it as text', () => {
	const root = createProject({
		'package.json': plugin(),
		'node_modules/codec/index.js': `export { default } from './codec-es6.js';`,
		'node_modules/codec/codec-es6.js': 'export default "with import.meta";',
		'node_modules/codec/codec.js': 'module.exports = "without";',
		...ownPackage('shared', {}, { 'index.ts': 'export const label = "shared";' }),
		...ownPackage(
			'images',
			{
				exports: EXPORTS,
				wpWorkers: {
					'./worker': { entry: './src/worker.ts', resolve: { 'codec-es6.js': 'codec.js' } },
				},
				wpScriptModuleExports: { './worker': './build-module/index.mjs' },
			},
			{
				'index.ts': `export { workerCode } from './worker-code';`,
				'tiny.wasm': Buffer.from([0, 97, 255]),
				'worker.ts': `
					import { label } from '@acme/shared';
					import codec from 'codec';
					import bytes from './tiny.wasm';
					export const result = [label, codec, [...bytes]];`,
			},
		),
	});
	build(root);
	// The second finds worker-code.ts on disk.
	expect(build(root)).toMatchObject({ findings: [], written: [] });
	linkPackages(root);

	const run = `(await import('data:text/javascript,' + encodeURIComponent(it.workerCode))).result`;
	const result = ['shared', 'without', [0, 97, 255]];
	fs.copyFileSync(
		path.join(root, 'build/modules/images/worker.min.js'),
		path.join(root, 'bundle.mjs'),
	);
	expect(evaluate(root, 'require', '@acme/images', run)).toEqual(result);
	expect(evaluate(root, 'import', '@acme/images', run)).toEqual(result);
	expect(evaluate(root, 'import', './bundle.mjs', run)).toEqual(result);
	expect(
		evaluate(root, 'import', './packages/images/build-module/worker.mjs', 'it.result'),
	).toEqual(result);
	expect(listFiles(path.join(root, 'build/modules/images'))).toEqual([
		'worker.min.asset.php',
		'worker.min.js',
	]);
	expect(listFiles(path.join(root, 'packages/images/src'))).toContain('worker-code.ts');
});
