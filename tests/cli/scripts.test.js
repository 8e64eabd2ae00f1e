import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { createPage, SITE } from '../chunks/page.js';
import { createProject, listFiles, readManifests } from '../harness/project.js';
import { blockFiles, build, evaluate, failedBuild, readFolder, run, runJson } from './command.js';

const jsx = (type, props) => ({ type, props });
const ReactJSXRuntime = { jsx, jsxs: jsx };

describe('entries', () => {
	test.each(['js', 'jsx', 'ts', 'tsx'])(
		'src/index.%s is built when no block names a script',
		(extension) => {
			const root = createProject({ [`src/index.${extension}`]: 'alert(1);' });
			expect(Object.keys(build(root))).toEqual(['index.asset.php', 'index.js']);
		},
	);

	test('src/index.js is not built beside a block with a script', () => {
		const root = createProject({ ...blockFiles('card'), 'src/index.js': 'alert(1);' });
		expect(build(root)).not.toHaveProperty(['index.js']);
	});

	test('a block without scripts is copied beside src/index.js', () => {
		const root = createProject({
			'src/index.js': 'alert(1);',
			'src/card/block.json': { name: 'acme/card', render: 'file:./render.php' },
			'src/card/render.php': '<?php',
		});
		expect(Object.keys(build(root))).toEqual([
			'blocks-manifest.php',
			'card/block.json',
			'card/render.php',
			'index.asset.php',
			'index.js',
		]);
	});

	test('arguments name entries, within --source-path, for --output-path', () => {
		const root = createProject({
			'js/one.js': 'alert(1);',
			'js/deep/two.tsx': 'alert(2);',
			'js/look.scss': 'a { top: 0 }',
			'js/index.js': '',
		});
		const args = [
			'one.js',
			'admin/page=deep/two.tsx',
			'look.scss',
			'--source-path=js',
			'--output-path',
			'dist/js',
		];
		expect(run(root, ['build', ...args]).status).toBe(0);
		expect(listFiles(join(root, 'dist/js'))).toEqual([
			'admin/page.asset.php',
			'admin/page.js',
			'look-rtl.css',
			'look.asset.php',
			'look.css',
			'one.asset.php',
			'one.js',
		]);
	});

	test.each([
		[['gone.js'], 'The entry "gone.js" does not exist.'],
		[['a/x.js', 'b/x.js'], 'Two entries are named "x".'],
		[['../x=a/x.js'], 'The entry name "../x" leads out of the output folder.'],
		[[], 'There is nothing to build: found no block.json and no index.js in src/.'],
	])('%j is refused', (args, message) => {
		const root = createProject({ 'a/x.js': '', 'b/x.js': '' });
		expect(failedBuild(root, ...args)).toMatchObject([{ message }]);
	});

	test.each(['--copy-php', '--webpack-copy-php'])('%s copies all PHP', (flag) => {
		const root = createProject({ 'src/index.js': '', 'src/inc/a.php': '<?php // a' });
		expect(build(root)).not.toHaveProperty(['inc/a.php']);
		expect(build(root, flag)).toHaveProperty(['inc/a.php'], '<?php // a');
	});
});

describe('languages', () => {
	test("JSX in .js and .tsx uses WordPress's runtime, whatever tsconfig.json says, and its paths apply", () => {
		const root = createProject({
			'tsconfig.json': { compilerOptions: { jsx: 'preserve', paths: { '@/*': ['./src/*'] } } },
			'src/index.js': `import { Tag } from '@/tag'; window.result = [<p id="a" />, Tag()];`,
			'src/tag.tsx': `enum Size { Big = 2 } export const Tag = (): unknown => <b tabIndex={Size.Big} />;`,
		});
		expect(evaluate(build(root)['index.js'], { ReactJSXRuntime })).toEqual([
			jsx('p', { id: 'a' }),
			jsx('b', { tabIndex: 2 }),
		]);
	});

	test.each([
		[['build'], {}, ['production', false, false], []],
		[['build'], { NODE_ENV: 'development' }, ['development', true, true], ['index.js.map']],
		[['build', '--source-maps'], {}, ['production', false, false], ['index.js.map']],
		[['start', '--no-watch'], {}, ['development', true, true], ['index.js.map']],
	])('%j with %j sets NODE_ENV and SCRIPT_DEBUG', (args, env, values, maps) => {
		const root = createProject({
			'src/index.js':
				'window.result = [process.env.NODE_ENV, SCRIPT_DEBUG, globalThis.SCRIPT_DEBUG];',
		});
		expect(runJson(root, args, env).status).toBe(0);
		const files = readFolder(join(root, 'build'));
		expect(evaluate(files['index.js'])).toEqual(values);
		expect(Object.keys(files)).toEqual(['index.asset.php', 'index.js', ...maps]);
	});

	test('syntax is lowered for the browsers of the project', () => {
		const code = 'const { a } = window; class B { c = a?.b ?? 1 } window.result = new B().c;';
		const root = createProject({ 'src/index.js': code, '.browserslistrc': 'ie 11\nsafari 10' });
		const built = build(root)['index.js'];
		expect(built).not.toMatch(/\?\.|\?\?|=>|\bclass[ \w]*\{/);
		expect(evaluate(built)).toBe(1);
	});

	test('for a release without its runtime, JSX calls React itself, and the entry lists it', () => {
		const root = createProject({
			'src/index.js': `import Tag from './tag'; window.result = (({ window }) => <><Tag key="k">{window}</Tag></>)({ window: 1 });`,
			'src/tag.tsx': 'export default "b" as string;',
		});
		const createElement = (...parts) => parts;
		const script = build(root, '--wordpress=6.5')['index.js'];
		expect(evaluate(script, { React: { createElement, Fragment: 'fragment' } })).toEqual([
			'fragment',
			null,
			['b', { key: 'k' }, 1],
		]);
		expect(readManifests(join(root, 'build'))['index.asset.php'].dependencies).toEqual(['react']);
	});

	test('a browserslist that cannot be read is an error', () => {
		const root = createProject({ 'src/index.js': '', '.browserslistrc': 'netscape 4' });
		expect(failedBuild(root)).toMatchObject([{ code: 'invalid-browserslist' }]);
	});
});

describe('import()', () => {
	const LAZY = {
		'src/card/late.js': `globalThis.order.push('late'); export const answer = 42;`,
		'src/card/view.js': `globalThis.order = ['entry']; globalThis.result = import('./late.js');`,
	};

	test('in a classic script makes a chunk', async () => {
		const root = createProject({
			...LAZY,
			'src/card/block.json': { name: 'acme/card', viewScript: 'file:./view.js' },
		});
		const files = build(root);
		expect(files['card/view.js']).not.toContain('answer');
		const page = createPage(root);
		page.load('/build/card/view.js');
		expect([...page.window.order]).toEqual(['entry']);
		expect((await page.window.result).answer).toBe(42);
		expect(page.requests).toHaveLength(1);
	});

	test('asks for its stylesheet by name, and with a version that follows the text', () => {
		const urlOf = (css) => {
			const root = createProject({
				'src/index.js': `import(/* webpackChunkName: 'late' */ './late.js');`,
				'src/late.js': `import './late.css';`,
				'src/late.css': css,
			});
			return /"late\.css\?ver=(\w+)"/.exec(build(root)['index.js'])[1];
		};
		expect(urlOf('a { top: 0 }')).not.toBe(urlOf('a { top: 1px }'));
	});

	test('in a module makes a chunk', () => {
		const root = createProject({
			...LAZY,
			'package.json': { name: 'acme', type: 'module' },
			'src/card/block.json': { name: 'acme/card', viewScriptModule: 'file:./view.js' },
		});
		const files = build(root);
		expect(files['card/view.js']).not.toContain('answer');
		expect(Object.keys(files).filter((file) => /^\d+\.module\.js$/.test(file))).toHaveLength(1);
		const script = `await import(${JSON.stringify(pathToFileURL(join(root, 'build/card/view.js')))}); console.log((await result).answer);`;
		expect(
			execFileSync(process.execPath, ['--input-type=module', '-e', script], {
				encoding: 'utf8',
				env: {},
			}),
		).toBe('42\n');
	});

	test('modules without it share no chunk', () => {
		const module = (name) => ({
			[`src/${name}/block.json`]: { name: `acme/${name}`, viewScriptModule: 'file:./view.js' },
			[`src/${name}/view.js`]: `import '../shared.js'; import('@wordpress/interactivity-router');`,
		});
		const root = createProject({ ...module('a'), ...module('b'), 'src/shared.js': 'alert(1);' });
		expect(Object.keys(build(root)).filter((file) => file.endsWith('.js'))).toEqual([
			'a/view.js',
			'b/view.js',
		]);
		expect(readManifests(join(root, 'build'))['a/view.asset.php'].dependencies).toEqual([
			{ id: '@wordpress/interactivity-router', import: 'dynamic' },
		]);
	});
});

describe('media', () => {
	const SVG =
		'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><path d="M0 0h2v2z"/></svg>';

	test("an image's address starts from the script's own, also in a lazy import", async () => {
		const root = createProject({
			'src/a b.png': 'PNG',
			'src/late.js': `export { default } from './a b.png';`,
			'src/index.js': `window.result = import('./late.js');`,
		});
		const files = build(root, 'deep/er/page=src/index.js');
		const page = createPage(root);
		page.load('/build/deep/er/page.js?ver=1');
		const path = decodeURI((await page.window.result).default).replace(`${SITE}/build/`, '');
		expect(path).toMatch(/^images\/a b\.\w{8}\.png$/);
		expect(files[path]).toBe('PNG');
	});

	test('an SVG that is used only for its address needs no React', () => {
		const root = createProject({
			'src/a.svg': SVG,
			'src/index.js': `import url from './a.svg'; window.result = url;`,
		});
		expect(evaluate(build(root)['index.js'])).toBe(`data:image/svg+xml;base64,${btoa(SVG)}`);
		expect(readManifests(join(root, 'build'))['index.asset.php'].dependencies).toEqual([]);
	});

	test('a broken SVG is an error in that file', () => {
		const root = createProject({
			'src/a.svg': '<svg><g></svg>',
			'src/index.js': `export { ReactComponent } from './a.svg';`,
		});
		expect(failedBuild(root)).toMatchObject([{ code: 'invalid-svg', file: 'src/a.svg' }]);
	});
});

test('the project-wide files cover scripts and modules', () => {
	const root = createProject({
		...blockFiles('a', { viewScriptModule: 'file:./view.js' }),
		'src/a/view.js': `import '@wordpress/interactivity';`,
	});
	const php = build(root, '--register')['build.php'];
	expect(php).toContain(`'acme-a/index'`);
	expect(php).toContain(`'acme/a/view'`);
});
