// What is particular to esbuild's way of bundling.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { wpAssets } from '@wp-assets/esbuild-plugin';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { run } from '../../scripts/setup/command.mjs';
import { built, classesIn, CLEAN, codesOf, rule } from '../blocks/blocks.js';
import { esbuild, oldestEsbuild } from '../harness/bundlers/index.js';
import { createProject, writeTree } from '../harness/project.js';
import { createPage } from './page.js';

const load = (root, globals) => {
	const page = createPage(root, globals);
	page.load('/build/index.js');
	return page;
};

describe.for([esbuild, oldestEsbuild])('$name', (bundler) => {
	test.for([true, false])(
		'unused importers cost nothing, and a global is copied once at most (minify: %s)',
		async (minify) => {
			const numbers = Array.from({ length: 200 }, (_, number) => number);
			const files = Object.fromEntries(
				numbers.map((n) => [
					`src/c${n}.js`,
					`import { Button } from '@wordpress/components'; export const C${n} = () => Button + ${n};`,
				]),
			);
			const withIndex = async (list) => {
				const root = createProject({
					...files,
					'src/all.js': list.map((n) => `export { C${n} } from './c${n}.js';`).join('\n'),
					'src/index.js': `import { C7, C8, C99 } from './all.js'; log.push(C7(), C8(), C99());
import './one.js'; import './two.js';`,
					'src/one.js': `import _ from 'lodash'; log.push(_.name);`,
					'src/two.js': `import * as _ from 'lodash'; log.push(Object.keys(_).join());`,
				});
				expect(await bundler.build(root, { minify })).toEqual(CLEAN);
				return root;
			};
			const [all, few] = [await withIndex(numbers), await withIndex([7, 8, 99])];
			const sizeOf = (root) =>
				gzipSync(
					built(root, 'index.js')
						.replace(/^\s*\/\/.*/gm, '')
						.replace(/\s+/g, ' '),
				).length;
			expect(sizeOf(all) - sizeOf(few)).toBeLessThan(30);

			const copies = [];
			const counted = (name, members) =>
				new Proxy(members, { ownKeys: (target) => (copies.push(name), Reflect.ownKeys(target)) });
			const globals = {
				wp: { components: counted('components', { Button: 'b' }) },
				lodash: counted('lodash', { name: 'l' }),
			};
			expect([load(all, globals).log, copies]).toEqual([
				['l', 'default,name', 'b7', 'b8', 'b99'],
				['lodash'],
			]);
		},
	);

	test('two modules share the copy of a global in a script that also has CommonJS', async () => {
		const keys = `import * as all from '@wordpress/element'; log.push(Object.keys(all).join());`;
		const root = createProject({
			'src/index.js': `import plain from './plain.js'; import './a.js'; import './b.js'; log.push(plain);`,
			'src/plain.js': 'module.exports = 1;',
			'src/a.js': keys,
			'src/b.js': keys,
		});
		expect(await bundler.build(root, { minify: true })).toEqual(CLEAN);
		expect(load(root, { wp: { element: { x: 1 } } }).log).toEqual(['default,x', 'default,x', 1]);
	});

	test('import() of CommonJS gives its members', async () => {
		const root = createProject({
			'src/index.js': `window.open = async () => [(await import('./old.cjs')).a, (await import('./babel.cjs')).default];`,
			'src/old.cjs': 'sloppy = exports.a = 1;',
			'src/babel.cjs': `Object.defineProperty(exports, '__esModule', { value: true }); exports.default = 2;`,
		});
		expect(await bundler.build(root, { splitting: true })).toEqual(CLEAN);
		expect([...(await load(root).window.open())]).toEqual([1, 2]);
	});

	test('so it does in a script module', async () => {
		const root = createProject({
			'src/index.js': `const { a, default: all } = await import('./old.cjs'); console.log(a, all.a);`,
			'src/old.cjs': 'exports.a = 1;',
		});
		expect(await bundler.build(root, { kind: 'module', minify: true })).toEqual(CLEAN);
		writeTree(root, { 'build/package.json': { type: 'module' } });
		expect(run(process.execPath, [join(root, 'build/index.js')], { env: { NO_COLOR: '1' } })).toBe(
			'1 1\n',
		);
	});

	test("a lazy module's CSS module has the names that are in the stylesheet", async () => {
		const files = ['index', 'screen', 'other'].flatMap((name) => [
			[`src/${name}.js`, `import look from './${name}.module.css'; log.push(look.${name});`],
			[`src/${name}.module.css`, `.${name} { --${name}: 1 }`],
		]);
		const root = createProject({
			...Object.fromEntries(files),
			'src/app.js': `import './index.js'; window.open = () => import('./screen.js');`,
		});
		const entries = { other: './src/other.js', index: './src/app.js' };
		const { errors, warnings } = await bundler.build(root, {
			entries,
			splitting: true,
			minify: true,
		});
		expect([errors, codesOf(warnings)]).toEqual([[], ['short-class-names']]);
		const page = load(root);
		await page.window.open();
		page.load('/build/other.js');
		const [index, screen, other] = page.log;
		expect(new Set(page.log).size).toBe(3);
		const lazy = /chunks\/.*\.css/.exec(page.requests.join('\n'))[0];
		expect(
			['index.css', lazy, 'other.css'].map((file) => built(root, file).replace(/\s/g, '')),
		).toEqual([`.${index}{--index:1}`, `.${screen}{--screen:1}`, `.${other}{--other:1}`]);
	});

	test('lazy CSS stays in the entry along with chunks that cannot be linked', async () => {
		const root = createProject({
			'src/index.js': `window.open = () => [import('./a.js'), import('./b.js')];`,
			'src/a.js': `import './a.css'; import './shared.js';`,
			'src/b.js': `import './shared.js';`,
			'src/shared.js': 'with ({}) log.push(1);',
			'src/a.css': '.a { top: 0 }',
		});
		const { warnings } = await bundler.build(root, { splitting: true });
		expect([codesOf(warnings), classesIn(root, 'index.css')]).toEqual([
			['unlinkable-chunk'],
			['a'],
		]);
	});

	test("a block's lazy CSS is apart from both of its own stylesheets, with a source map", async () => {
		const root = createProject({
			'src/block.json': {
				name: 'acme/a',
				editorScript: 'file:./index.js',
				editorStyle: 'file:./index.css',
				style: 'file:./style-index.css',
			},
			'src/index.js': `import './style.css'; import './editor.css';
				window.open = () => import(/* webpackChunkName: 'screen' */ './screen.js');`,
			'src/screen.js': `import './editor.css'; import './screen.css';`,
			...Object.fromEntries(
				['style', 'editor', 'screen'].map((name) => [`src/${name}.css`, rule(name)]),
			),
		});
		const job = { entries: {}, splitting: true, sourcemap: true, options: { blocks: 'src' } };
		expect(await bundler.build(root, job)).toEqual(CLEAN);
		const sheets = ['style-index.css', 'index.css', 'screen.css'];
		expect(sheets.map((file) => classesIn(root, file))).toEqual([
			['style'],
			['editor'],
			['screen'],
		]);
		expect(built(root, 'screen.css')).toContain('sourceMappingURL=screen.css.map');
		expect(built(root, 'screen.css.map')).toContain('../src/screen.css');
		const page = load(root);
		await page.window.open();
		expect(page.requests.map((url) => url.replace(/.*\/|\?.*/g, ''))).toEqual([
			'screen.css',
			'screen.js',
		]);
	});

	test('code that cannot be split stays in its entry, with a warning', async () => {
		const root = createProject({
			'src/index.js': `window.open = () => import('./old.cjs');`,
			'src/old.cjs': 'with ({ a: 1 }) exports.a = a;',
		});
		const { errors, warnings } = await bundler.build(root, { splitting: true });
		expect([errors, codesOf(warnings)]).toEqual([[], ['unlinkable-chunk']]);
		expect((await load(root).window.open()).a).toBe(1);
	});
});

test("a global name is set, and an earlier plugin's changes reach the chunks", async () => {
	const root = createProject({
		'index.js': `export const open = () => import('./screen.js');`,
		'screen.js': `export const title = 'DRAFT';`,
	});
	const edit = ({ outputFiles }) => {
		for (const file of outputFiles)
			file.contents = Buffer.from(file.text.replace('DRAFT', 'final'));
	};
	await build({
		absWorkingDir: root,
		entryPoints: ['index.js'],
		bundle: true,
		splitting: true,
		format: 'iife',
		globalName: 'acme.editor',
		outdir: 'build',
		plugins: [{ name: 'edit', setup: ({ onEnd }) => onEnd(edit) }, wpAssets()],
	});
	expect((await load(root).window.acme.editor.open()).title).toBe('final');
});
