// What the command says and keeps where it is not the same as wp-scripts.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { describe, expect, test } from 'vitest';
import { createProject, writeTree } from '../harness/project.js';
import {
	build,
	evaluate,
	eventually,
	failedBuild,
	readFolder,
	runJson,
	startWatch,
} from './command.js';

const NAMES_WP_SCRIPTS = { name: 'acme', devDependencies: { '@wordpress/scripts': '^35.0.0' } };
const DECLARED = { name: 'acme', wpAssets: { compat: 'wp-scripts' } };
const SVG = '<svg width="2" height="2" viewBox="0 0 2 2"><path d="M0 0h2v2z"/></svg>';

const utf16 = (value) =>
	Buffer.from(`\uFEFF${typeof value === 'string' ? value : JSON.stringify(value)}`, 'utf16le');

function resultOf(root, file = 'index.js', globals = {}) {
	const element = (_, props) => props;
	return evaluate(readFileSync(join(root, 'build', file), 'utf8'), {
		document: { currentScript: { src: `https://example.org/build/${file}` } },
		React: { createElement: element },
		ReactJSXRuntime: { jsx: element },
		...globals,
	});
}

describe('values that posts store', () => {
	const STORED = {
		'src/a/block.json': { name: 'acme/a', editorScript: 'file:./index.js' },
		'src/a/index.js': `import url from './p.png'; import { ReactComponent as Icon } from './i.svg';
			window.result = [url.replace(/\\.\\w{8}\\./, '.'), Icon({}).viewBox, <a title="a\n\tb" />.title];`,
		'src/a/p.png': 'PNG',
		'src/a/i.svg': SVG,
	};
	const OURS = ['https://example.org/build/images/p.png', '0 0 2 2', 'a\n\tb'];
	const THEIRS = ['https://example.org/build/a/../images/p.png', undefined, 'a b'];

	test.for([
		['without compat', { name: 'acme' }, OURS],
		['with compat off', { ...NAMES_WP_SCRIPTS, wpAssets: { compat: false } }, OURS],
		['with compat declared', DECLARED, THEIRS],
		['with compat inferred', NAMES_WP_SCRIPTS, THEIRS],
	])('%s', ([, manifest, values]) => {
		const root = createProject({ ...STORED, 'package.json': manifest });
		build(root);
		expect(resultOf(root, 'a/index.js')).toEqual(values);
	});

	test('without compat, the name of an image is encoded in its URL', () => {
		const root = createProject({
			'src/a b@2x #1.png': 'PNG',
			'src/index.js': `window.result = require('./a b@2x #1.png');`,
		});
		build(root);
		expect(resultOf(root)).toBe('https://example.org/build/images/a%20b%402x%20%231.071488c0.png');
	});

	test.for([
		[{ name: 'acme' }, { icon: true }, 'svgr-config', 'This SVGR config is not applied'],
		[DECLARED, '{ icon: ', 'svgr-config', 'This config cannot be read'],
		[
			DECLARED,
			{ native: true },
			'unsupported-config',
			'needs @svgr/webpack, since the built-in one lacks native',
		],
	])('with %j, the .svgrrc %j is named', ([manifest, config, code, message]) => {
		const root = createProject({ ...STORED, 'package.json': manifest, '.svgrrc': config });
		expect(runJson(root, ['build']).findings).toMatchObject([
			{ code, message: expect.stringContaining(message) },
		]);
	});
});

describe('a name that a file does not export', () => {
	const FILES = {
		'src/index.js': `import {\nb } from './a'; window.result = [b];`,
		'src/a.js': 'export const a = 1;',
	};

	test('is an error without compat', () => {
		expect(failedBuild(createProject(FILES))).toMatchObject([{ file: 'src/index.js', line: 2 }]);
	});

	test.each(['js', 'ts'])('brings no other warning in a .%s file, and no unused code', (ending) => {
		const root = createProject({
			'package.json': DECLARED,
			[`src/index.${ending}`]: `import { gone } from 'pure';
				import { lost } from './effect';
				window.result = [gone, lost, window.hasRun];`,
			'src/effect.js': `window.hasRun = true; export const other = 'unused';`,
			'node_modules/pure/package.json': { name: 'pure', sideEffects: false },
			'node_modules/pure/index.js': `export const other = 'unused';`,
		});
		const { findings } = runJson(root, ['build']);
		expect(findings.map(({ code }) => code)).toEqual([
			'import-is-undefined',
			'import-is-undefined',
		]);
		expect(resultOf(root)).toEqual([undefined, undefined, true]);
		expect(readFileSync(join(root, 'build/index.js'), 'utf8')).not.toContain('unused');
	});

	test('is a warning under compat, until watch mode sees the export', async () => {
		const root = createProject({ ...FILES, 'package.json': DECLARED });
		const { results } = await startWatch(root);
		expect(results[0]).toMatchObject({
			ok: true,
			findings: [{ code: 'import-is-undefined', file: 'src/index.js', line: 2 }],
		});
		writeTree(root, { 'src/a.js': 'export const b = 2;' });
		await eventually(() => expect([results.at(-1).findings, resultOf(root)]).toEqual([[], [2]]));
		writeTree(root, { 'src/a.js': 'define({ b: 3 });' });
		await eventually(() => expect(resultOf(root)).toEqual([3]));
	});
});

test('a variable of process.env that nothing defines is a warning, if it can be reached', () => {
	const root = createProject({
		'package.json': { name: 'acme', wpAssets: { define: { 'process.env.SET': '1' } } },
		'src/index.js': `import 'careful'; import './own';
			alert([process.env.NODE_ENV, process.env.SET, 'process.env.TEXT']);
			alert([process.env.API_URL, process.env.API_URL]);
			if (process.env.NODE_ENV === 'test') alert(process.env.DEAD);
			try { alert(process.env.TRIED); } catch {}`,
		'src/own.js': 'window.read = (process) => process.env.API_URL;',
		'node_modules/careful/index.js': `alert(typeof process === 'object' && process.env.DEBUG);`,
	});
	expect(runJson(root, ['build'])).toMatchObject({
		status: 0,
		findings: [
			{
				code: 'undefined-env',
				file: 'src/index.js',
				line: 3,
				remedies: [expect.stringContaining('"define": {"process.env.API_URL"'), expect.any(String)],
			},
		],
	});
});

test('a comment that names a defined variable is no read of it', () => {
	const root = createProject({
		'src/index.js': '// process.env.NODE_ENV is replaced.\nalert(process.env.NODE_ENV);',
	});
	expect(runJson(root, ['build', '--mode=development']).findings).toEqual([]);
});

test("a module of Node's is an error that names the way out, which works", () => {
	const root = createProject({ 'src/index.js': `window.result = require('fs');` });
	const remedies = [expect.stringContaining('wpAssets.alias')];
	expect(failedBuild(root)).toMatchObject([{ code: 'unresolved-import', remedies }]);
	writeTree(root, { 'package.json': { name: 'acme', wpAssets: { alias: { fs: false } } } });
	build(root);
	expect(resultOf(root)).toEqual({});
});

test('a folder with other files in it, and sources that end in .cjs and .cts, are found', () => {
	const root = createProject({
		'src/index.cts': `import a from './a'; window.result = [a, require(\`./parts/\${window.part}\`)];`,
		'src/a.cjs': 'module.exports = <a id="b" />;',
		'src/parts/b.cts': 'module.exports = 1 as number;',
		'src/parts/README.md': '# Parts',
	});
	expect(runJson(root, ['build']).findings).toMatchObject([
		{ severity: 'warning', file: 'src/parts/README.md' },
	]);
	expect(resultOf(root, 'index.js', { part: 'b' })).toEqual([{ id: 'b' }, 1]);
});

test.for(['production', 'development'])('source maps stay true in %s', (mode) => {
	const root = createProject({
		'src/sloppy.js': 'define(\n[],\nfunction () { return (leaked = 1); });',
		'src/a.png': 'PNG',
		'src/index.js': `import sloppy from './sloppy';\nimport url from './a.png';\nwindow.result = await [sloppy, url];\nmarker();`,
	});
	const files = build(root, `--mode=${mode}`, '--source-maps');
	const placeOf = (text) => {
		const lines = files['index.js'].slice(0, files['index.js'].indexOf(text)).split('\n');
		const place = { line: lines.length, column: lines.at(-1).length };
		return originalPositionFor(new TraceMap(files['index.js.map']), place);
	};
	expect(placeOf('marker')).toMatchObject({ source: '../src/index.js', line: 4, column: 0 });
	expect(placeOf('leaked')).toMatchObject({ source: '../src/sloppy.js', line: 3 });
});

test('a project with common packages loads neither a parser nor Babel', () => {
	const root = createProject({
		'package.json': DECLARED,
		'src/index.tsx': `import names from 'names'; class A { b = 1 } window.result = <a id={names(new A())} />;`,
		'node_modules/names/index.js': `if (typeof module !== 'undefined') module.exports = String;
			else if (typeof define === 'function' && define.amd) define('names', [], () => String);`,
		'spy.cjs': `const { cache } = require;
			process.on('exit', () => require('fs').writeFileSync('seen.txt', Object.keys(cache).join('\\n')));`,
	});
	expect(runJson(root, ['build'], { NODE_OPTIONS: '-r ./spy.cjs' }).ok).toBe(true);
	const seen = readFileSync(join(root, 'seen.txt'), 'utf8');
	expect(seen).toContain('@rspack');
	expect(seen).not.toMatch(/@babel|postcss|svgo|browserslist/);
});

describe('files as people save them', () => {
	test('a byte order mark and Windows line ends change nothing', () => {
		const saved = (value) =>
			`\uFEFF${(typeof value === 'string' ? value : JSON.stringify(value, null, 1)).replaceAll('\n', '\r\n')}`;
		const files = {
			'package.json': { name: 'acme' },
			'tsconfig.json': { compilerOptions: { jsx: 'preserve', paths: { '@/*': ['./src/*'] } } },
			'.babelrc': { presets: ['@wordpress/default'] },
			'.postcssrc': { plugins: {} },
			'webpack.config.mjs': `import base from '@wordpress/scripts/config/webpack.config.js';\nexport default base;`,
			'src/block.json': { name: 'acme/a', title: 'Café', editorScript: 'file:./index.js' },
			'src/text.tsx': 'export default <a id="é" />;',
			'src/i.svg': SVG,
			'src/a.scss': '.a {\n top: 0 }',
			'src/index.js': `import block from './block.json'; import text from '@/text';
				import { ReactComponent as Icon } from './i.svg'; import './a.scss';
				window.result = [block.title, text.id, Icon({}).width];`,
		};
		const root = createProject(
			Object.fromEntries(Object.entries(files).map(([file, value]) => [file, saved(value)])),
		);
		expect(build(root)['index.css']).toBe('.a{top:0}\n');
		expect(resultOf(root)).toEqual(['Café', 'é', 2]);
	});

	test.for(['src/a.js', 'src/a.json', 'src/a.css', 'src/a.svg'])(
		'%s in UTF-16 is an error that says so',
		(file) => {
			const root = createProject({
				[file]: utf16(file.endsWith('.svg') ? SVG : '{}'),
				'src/index.js': `import * as all from '../${file}'; window.result = all;`,
			});
			expect(failedBuild(root)).toMatchObject([{ code: 'invalid-encoding', file }]);
		},
	);

	test('JSON with curly quotes is an error in that file', () => {
		const root = createProject({
			'src/a.json': '{ “a”: 1 }',
			'src/index.js': `alert(require('./a.json'));`,
		});
		expect(failedBuild(root)).toMatchObject([{ code: 'invalid-json', file: 'src/a.json' }]);
	});

	test('a script that loses a letter for being Latin-1 is named', () => {
		const root = createProject({
			'src/index.js': Buffer.from(`\nwindow.result = 'caf\xE9';`, 'latin1'),
		});
		expect(runJson(root, ['build']).findings).toMatchObject([
			{ code: 'invalid-encoding', file: 'src/index.js', line: 2 },
		]);
	});
});

test('under packages/, an SVG is a component and AMD works, in the script and for npm', () => {
	const root = createProject({
		'package.json': {
			name: 'acme',
			wpPlugin: { name: 'acme', scriptGlobal: 'acme', packageNamespace: 'acme' },
		},
		'packages/icons/package.json': {
			name: '@acme/icons',
			wpScript: true,
			main: 'build/index.cjs',
			module: 'build-module/index.mjs',
		},
		'packages/icons/src/i.svg': SVG,
		'packages/icons/src/index.js': `import url, { ReactComponent as Icon } from './i.svg'; import old from 'old'; window.result = [url, Icon({}).viewBox, old];`,
		'node_modules/old/index.js': 'define(() => 1);',
	});
	build(root);
	const expected = [`data:image/svg+xml;base64,${btoa(SVG)}`, '0 0 2 2', 1];
	expect(resultOf(root, 'scripts/icons/index.min.js')).toEqual(expected);
	const packages = { react: { createElement: (_, props) => props }, old: 1 };
	const forNpm = readFolder(join(root, 'packages/icons/build'))['index.cjs'];
	expect(evaluate(forNpm, { require: (name) => packages[name], exports: {} })).toEqual(expected);
});
