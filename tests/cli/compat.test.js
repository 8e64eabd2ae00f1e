// What the command says and keeps where it is not the same as wp-scripts.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { describe, expect, test } from 'vitest';
import { createProject, readManifests, writeTree } from '../harness/project.js';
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
	const WARNING = {
		code: 'compat-inferred',
		file: 'src/a/i.svg',
		alsoIn: ['src/a/index.js', 'src/a/p.png'],
	};

	test.for([
		['without compat', { name: 'acme' }, OURS, []],
		['with compat off', { ...NAMES_WP_SCRIPTS, wpAssets: { compat: false } }, OURS, []],
		['with compat declared', DECLARED, THEIRS, []],
		['with compat inferred', NAMES_WP_SCRIPTS, THEIRS, [WARNING]],
	])('%s', ([, manifest, values, findings]) => {
		const root = createProject({ ...STORED, 'package.json': manifest });
		expect(runJson(root, ['build'])).toMatchObject({ status: 0, findings });
		expect(resultOf(root, 'a/index.js')).toEqual(values);
	});

	test('inferred compat is silent where it changes no value', () => {
		const root = createProject({
			...STORED,
			'package.json': NAMES_WP_SCRIPTS,
			'src/a/i.svg': SVG.replace('width="2" ', ''),
			'src/a/index.js': `import { ReactComponent as Icon } from './i.svg';
				const text = "a =";\t// "
				window.result = <Icon title="a\nb">one\n\ttwo</Icon>;`,
		});
		build(root);
		expect(resultOf(root, 'a/index.js')).toEqual({ title: 'a\nb', children: 'one two' });
	});

	test('inferred compat names the jsxImportSource that it ignores', () => {
		const root = createProject({
			'package.json': NAMES_WP_SCRIPTS,
			'tsconfig.json': '{\n"compilerOptions": { "jsxImportSource": "preact" } }',
			'src/index.js': 'window.result = <a id="b" />;',
		});
		const findings = [{ code: 'compat-inferred', file: 'tsconfig.json', line: 2 }];
		expect(runJson(root, ['build'])).toMatchObject({ status: 0, findings });
	});

	test.for([
		[{ name: 'acme' }, { icon: true }, 'This SVGR config is not applied'],
		[DECLARED, 'icon: true', 'This config cannot be read'],
		[DECLARED, { native: true }, 'The option "native" is not applied'],
	])('with %j, the .svgrrc %j is a warning', ([manifest, config, message]) => {
		const root = createProject({ ...STORED, 'package.json': manifest, '.svgrrc': config });
		expect(runJson(root, ['build']).findings).toMatchObject([
			{ code: 'svgr-config', file: '.svgrrc', message: expect.stringContaining(message) },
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
				remedies: [expect.stringContaining('"define": {"process.env.API_URL"')],
			},
		],
	});
});

test("a module of Node's is an error that names the way out, which works", () => {
	const root = createProject({ 'src/index.js': `window.result = require('fs');` });
	const remedies = [expect.stringContaining('wpAssets.alias')];
	expect(failedBuild(root)).toMatchObject([{ code: 'unresolved-import', remedies }]);
	writeTree(root, { 'package.json': { name: 'acme', wpAssets: { alias: { fs: false } } } });
	build(root);
	expect(resultOf(root)).toEqual({});
});

test('UMD files that an earlier wp-assets built still do what they did', () => {
	const amdOr = (requests, other) =>
		`(function (make) { if (typeof define === 'function' && define.amd) { define(${requests}, make); } else { ${other} } })(() => 1);`;
	const root = createProject({
		'src/global.js': amdOr('[]', 'window.Kit = make();'),
		'src/renamed.js': amdOr(`['known-only-to-requirejs']`, 'module.exports = make();'),
		'src/passed.js': `(typeof define === 'function' ? define : (make) => (module.exports = make()))(() => 1); // define(`,
		'src/index.js': `import './global'; import b from './renamed'; import c from './passed'; window.result = [Kit, b, c];`,
	});
	build(root);
	expect(resultOf(root)).toEqual([1, 1, 1]);
});

test('a folder with other files in it, and sources that end in .cjs and .cts, are found', () => {
	const root = createProject({
		'src/index.cts': `import a from './a'; window.result = [a, require(\`./parts/\${window.part}\`)];`,
		'src/a.cjs': 'module.exports = <a id="b" />;',
		'src/parts/b.cts': 'module.exports = 1 as number;',
		'src/parts/README.md': '# Parts',
	});
	build(root);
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

test('a project with common packages is built once, with no script through the parser', () => {
	const root = createProject({
		'package.json': DECLARED,
		'src/index.tsx': `import names from 'names'; class A { b = 1 } window.result = <a id={names(new A())} />;`,
		'node_modules/names/index.js': `if (typeof module !== 'undefined') module.exports = String;
			else if (typeof define === 'function' && define.amd) define('names', [], () => String);`,
		'spy.cjs': `
			const Module = require('module');
			const load = Module._load;
			const note = (text) => require('fs').appendFileSync('seen.txt', text + ';');
			Module._load = (request, ...rest) => {
				if (request === '@babel/parser') note('parser');
				const loaded = load(request, ...rest);
				if (request !== 'esbuild') return loaded;
				return { ...loaded, context: (config) => (note('build'), loaded.context(config)) };
			};`,
	});
	expect(runJson(root, ['build'], { NODE_OPTIONS: '-r ./spy.cjs' }).ok).toBe(true);
	expect(readFileSync(join(root, 'seen.txt'), 'utf8')).toBe('build;');
});

describe('files as people save them', () => {
	test('UTF-16 is read in package.json, tsconfig.json, an imported block.json, a script and an SVG', () => {
		const root = createProject({
			'package.json': utf16({ name: 'acme', version: '1.2.3' }),
			'tsconfig.json': utf16({
				compilerOptions: { jsx: 'preserve', paths: { '@/*': ['./src/*'] } },
			}),
			'src/block.json': utf16({ name: 'acme/a', title: 'Café', editorScript: 'file:./index.js' }),
			'src/text.tsx': utf16('export default <a id="é" />;').swap16(),
			'src/i.svg': utf16(SVG),
			'src/a.scss': '.a { top: 0 }',
			'src/index.js': `import { __ } from '@wordpress/i18n'; import block from './block.json'; import { version } from '../package.json';
				import text from '@/text'; import { ReactComponent as Icon } from './i.svg'; import kit from 'kit'; import './a.scss';
				window.result = [__(block.title), version, text.id, Icon({}).width, kit];`,
			'node_modules/kit/index.js': 'module.exports = 1;',
		});
		expect(build(root)['index.css']).toContain('.a{');
		expect(resultOf(root, 'index.js', { wp: { i18n: { __: String } } })).toEqual([
			'Café',
			'1.2.3',
			'é',
			2,
			1,
		]);
		expect(readManifests(join(root, 'build'))['index.asset.php'].dependencies).toEqual([
			'react',
			'react-jsx-runtime',
			'wp-i18n',
		]);
	});

	test('Latin-1 is read, with a warning at its first line outside a comment', () => {
		const latin1 = (text) => Buffer.from(text, 'latin1');
		const root = createProject({
			'src/index.js': latin1(
				`// Ren\xE9\nimport data from './data.json'; import quiet from './quiet';\nwindow.result = ['caf\xE9 \x80', data, quiet];`,
			),
			'src/data.json': latin1('["\xFC"]'),
			'src/quiet.js': Buffer.concat([latin1('// Ren\xE9\n'), Buffer.from(`export default 'é';`)]),
		});
		const { status, findings } = runJson(root, ['build']);
		expect([
			status,
			...findings.map(({ code, file, line }) => `${code} ${file}:${line}`).sort(),
		]).toEqual([0, 'invalid-encoding src/data.json:1', 'invalid-encoding src/index.js:3']);
		expect(resultOf(root)).toEqual(['café €', ['ü'], 'é']);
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
	expect(evaluate(forNpm, { require: (name) => packages[name], module: {} })).toEqual(expected);
});
