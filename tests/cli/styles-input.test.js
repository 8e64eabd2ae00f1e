// Stylesheets as people save them, and Sass that goes wrong.
import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { AnyMap, originalPositionFor } from '@jridgewell/trace-mapping';
import { describe, expect, test } from 'vitest';
import { createProject } from '../harness/project.js';
import { build, failedBuild, readFolder, run } from './command.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

/** A project whose script imports each of these files that lies right in `src` and is no partial. */
function importing(files) {
	const imports = Object.keys(files).flatMap((file) => /^src(\/[^_/]+)$/.exec(file)?.[1] ?? []);
	const script = imports.map((path) => `import '.${path}';`).join('');
	return createProject({ 'src/index.js': script, ...files });
}

const contentsIn = (css) => Array.from(css.matchAll(/content: "(.*?)"/g), ([, text]) => text);

describe('encodings', () => {
	const rule = (text) => `.a { content: "${text}" }`;

	test('a BOM and @charset are dropped, in CSS, in Sass and in what they import', () => {
		const root = importing({
			'src/a.css': `\uFEFF${rule('é')}`,
			'src/b.css': `\uFEFF@import "./in/c.css";\n${rule('è')}`,
			'src/in/c.css': `\uFEFF@charset "utf-8";\n${rule('€')}`,
			'src/e.css': `@charset "iso-8859-1";\n${rule('ü')}`,
			'src/f.scss': `\uFEFF@use "~kit/h"; ${rule('ł')}`,
			'node_modules/kit/_h.scss': latin1(`// Ren\xE9\n@use "./i";`),
			'node_modules/kit/i.css': rule('ñ'),
		});
		const css = build(root, '--mode=development')['index.css'];
		expect(contentsIn(css)).toEqual(['é', '€', 'è', 'ü', 'ñ', 'ł']);
		expect(css).not.toMatch(/\uFEFF|\uFFFD|@charset/);
	});

	test('a stylesheet that is not UTF-8 is an error that gives the line', () => {
		const root = importing({
			'src/a.css': latin1(`\n${rule('caf\xE9')}`),
			'src/b.scss': '@use "part";',
			'src/_part.scss': latin1(`\n\n${rule('\xA3')}`),
			'src/c.css': utf16(rule('→')),
		});
		expect(failedBuild(root)).toMatchObject([
			{ code: 'invalid-encoding', file: 'src/_part.scss', line: 3 },
			{ code: 'invalid-encoding', file: 'src/a.css', line: 2 },
			{ code: 'invalid-encoding', file: 'src/c.css', line: 1 },
		]);
	});
});

describe('Sass', () => {
	test('deprecations are silent however many there are, and @debug is shown but is no warning', () => {
		const rules = Array.from({ length: 8 }, (_, n) => `.a${n} { color: darken(red, ${n}%) }`);
		const root = importing({ 'src/a.scss': `${rules.join('')}\n@debug 1px + 2px;` });
		const { status, stdout, stderr } = run(root, ['build', '--strict', '--json']);
		expect({ status, stderr, findings: JSON.parse(stdout).findings }).toEqual({
			status: 0,
			stderr: 'src/a.scss:2 @debug: 3px\n',
			findings: [],
		});
	});

	test('endless recursion is an error of that stylesheet, and of no other', () => {
		const slow = '@for $i from 1 through 5000 { .a { top: $i } }';
		const root = importing({
			'src/a.scss': slow,
			'src/mixin.scss': '@mixin again { @include again; } .a { @include again; }',
			'src/function.scss': '@function again() { @return again(); } .a { top: again() }',
			'src/b.scss': slow,
			'src/c.scss': '.c { top: 0 }',
		});
		const { findings } = JSON.parse(run(root, ['build', '--json']).stdout);
		const error = {
			code: 'sass',
			message: expect.stringMatching(/^.* calls itself without end\.$/),
		};
		expect(findings).toMatchObject([
			{ ...error, file: 'src/function.scss' },
			{ ...error, file: 'src/mixin.scss' },
		]);
	});

	/** Runs the command with a script that runs before it. */
	function runAfter(script, root, args) {
		const preload = join(createProject({ 'preload.cjs': script }), 'preload.cjs');
		return run(root, args, { NODE_OPTIONS: `--require ${JSON.stringify(preload)}` });
	}

	test('Dart Sass starts only for a run that may need it', () => {
		const SPY = `const cp = require('child_process'), { spawn } = cp;
			cp.spawn = (program, args, options) => (args.includes('--embedded') && console.error('DART'), spawn(program, args, options));`;
		const starts = (root, ...args) => {
			const { status, stderr } = runAfter(SPY, root, args);
			expect(status).toBe(0);
			return stderr.match(/DART/g)?.length ?? 0;
		};
		const sass = importing({ 'src/a.scss': '' });
		expect(starts(sass, 'build')).toBe(1);
		expect(starts(sass, 'check', 'build')).toBe(0);
		expect(starts(importing({ 'src/a.css': '' }), 'build')).toBe(0);
		const late = createProject({
			'src/index.js': `import 'kit/a.scss';`,
			'node_modules/kit/a.scss': '',
		});
		expect(starts(late, 'build')).toBe(1);
	});

	describe("the project's own", () => {
		const OLD = dirname(createRequire(import.meta.url).resolve('sass-1.32/package.json'));
		const install = (root, folder = 'node_modules') => {
			mkdirSync(join(root, folder), { recursive: true });
			symlinkSync(OLD, join(root, folder, 'sass'), 'junction');
		};
		const FILES = {
			'src/a.scss': `@import '~kit/plain', '/src/old';`,
			'src/_old.scss':
				'@function type($n) { @return $n * 2px; }\n\n.old { top: type(2); content: "é" }',
			'node_modules/kit/plain.css': '.kit { top: 0 }',
		};
		const CSS = '.kit{top:0}.old{top:4px;content:"é"}\n';

		test('takes over where ours fails', () => {
			const root = importing(FILES);
			expect(failedBuild(root)).toMatchObject([{ code: 'sass', file: 'src/_old.scss', line: 1 }]);
			install(root);
			expect(build(root)['index.css']).toBe(CSS);

			const files = build(root, '--mode=development');
			const line = files['index.css'].split('\n').indexOf('.old {') + 1;
			expect(
				originalPositionFor(new AnyMap(files['index.css.map']), { line, column: 0 }),
			).toMatchObject({ source: '../src/_old.scss', line: 3 });
		});

		test('leaves our error standing where it fails too', () => {
			const root = importing({ 'src/a.scss': '\n.a { top: $gone }' });
			install(root);
			expect(failedBuild(root)).toMatchObject([
				{ message: 'Undefined variable. At: $gone', file: 'src/a.scss', line: 2 },
			]);
		});

		test("takes over where ours has no binary, also if it is wp-scripts' own", () => {
			const NO_BINARY = `const Module = require('module'), { _resolveFilename } = Module;
				Module._resolveFilename = (request, ...rest) => _resolveFilename(request.replace(/^sass-embedded-/, 'absent-'), ...rest);`;
			const root = importing({ ...FILES, 'node_modules/@wordpress/scripts/package.json': {} });
			const findings = () =>
				JSON.parse(runAfter(NO_BINARY, root, ['build', '--json']).stdout).findings;
			expect(findings()).toMatchObject([{ code: 'sass-unavailable' }]);
			install(root, 'node_modules/@wordpress/scripts/node_modules');
			expect(findings()).toEqual([]);
			expect(readFolder(join(root, 'build'))['index.css']).toBe(CSS);
		});
	});
});

describe('two stylesheets that claim one path', () => {
	const FILES = {
		'src/index.js': `import './style.scss'; import './editor.css';`,
		'src/other.js': `import './other.css';`,
		'src/style.scss': '.front { left: 0 }',
		'src/editor.css': '.editor { left: 0 }',
		'src/other.css': '.other { left: 0 }',
	};

	test.each([
		['style-index=src/other.js', 'style-index.css'],
		['style-index=src/other.css', 'style-index.css'],
	])('are an error with the entry %s', (entry, path) => {
		const root = createProject(FILES);
		expect(failedBuild(root, 'src/index.js', entry)).toMatchObject([
			{ code: 'output-clash', message: expect.stringContaining(` written to ${path}: `) },
		]);
		expect(readFolder(join(root, 'build'))).toEqual({});
	});

	test("are one file where a stylesheet entry has the name of a block's script", () => {
		const root = createProject({
			...FILES,
			'src/block.json': { name: 'acme/a', editorScript: 'file:./index.js' },
		});
		expect(build(root, 'index=src/other.css')['index.css']).toBe(
			'.other{left:0}\n.editor{left:0}\n',
		);
	});

	test('are none where only the names look alike', () => {
		const root = createProject({ ...FILES, 'src/index.js': `import './editor.css';` });
		expect(build(root, 'src/index.js', 'style-index=src/other.js')).toMatchObject({
			'index.css': '.editor{left:0}\n',
			'style-index.css': '.other{left:0}\n',
		});
	});
});

test('two images to which an asset rule gives one name are an error', () => {
	const root = importing({
		'webpack.config.js': `const config = require('@wordpress/scripts/config/webpack.config');
			config.module.rules.find(({ test }) => test.test('a.png')).generator.filename = '[name][ext]';
			module.exports = config;`,
		'src/a.css': '.a { background: url(one/p.png), url(two/p.png) }',
		'src/one/p.png': 'ONE',
		'src/two/p.png': 'TWO',
	});
	expect(failedBuild(root)).toMatchObject([
		{
			code: 'output-clash',
			message: 'src/one/p.png and src/two/p.png would be copied to one path.',
		},
	]);
});

test('a # in the name of a folder above the project changes nothing', () => {
	const files = {
		'package.json': { name: 'acme' },
		'src/index.js': `import './a.css'; import './b.scss'; import names from './c.module.css'; window.result = names;`,
		'src/a.css': '@import "./in/d.css"; .a { background: url(./photo.png) }',
		'src/in/d.css': '.d { background: url(../photo.png) }',
		'src/b.scss': '@use "~theme/colours";',
		'src/c.module.css': '.c { composes: e from "./e.module.css" }',
		'src/e.module.css': '.e { top: 0 }',
		'src/photo.png': 'PNG',
		'node_modules/theme/_colours.scss': '.theme { color: red }',
	};
	const inside = Object.entries(files).map(([path, content]) => [`C#/${path}`, content]);
	const root = join(createProject(Object.fromEntries(inside)), 'C#');
	expect(build(root)).toEqual(build(createProject(files)));
});
