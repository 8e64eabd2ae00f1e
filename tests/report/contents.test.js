import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { openProject } from '@wp-assets/core/node';
import { describe, expect, test } from 'vitest';
import { blockFiles, runJson } from '../cli/command.js';
import { command } from '../harness/bundlers/command.js';
import * as drivers from '../harness/bundlers/index.js';
import { createProject } from '../harness/project.js';
import { ENTRIES, library, noise, SHOP } from './projects.js';

/** Builds, and gives the reports' entries by name. */
async function weigh(driver, root, job) {
	const entries = [];
	const hooks = ({ report }) => report.tap('test', (one) => entries.push(...one.entries));
	const options = { ...job.options, hooks };
	const result = await driver.build(root, { minify: true, splitting: true, ...job, options });
	expect(result.errors).toEqual([]);
	if (driver === command)
		entries.push(
			...runJson(root, ['report', ...(job.minify === false ? ['--mode=development'] : [])]).entries,
		);
	return Object.fromEntries(entries.map((entry) => [entry.name, entry]));
}

/** A payload with the little code around it. */
const about = (bytes, slack = 150) => ({
	asymmetricMatch: (actual) => Math.abs(actual - bytes) <= bytes * 0.03 + slack,
	toAsymmetricMatcher: () => `about ${bytes}`,
	$$typeof: Symbol.for('jest.asymmetricMatcher'),
});

const sum = (items, field) => items.reduce((all, item) => all + item[field], 0);
const { bundlers, oldestEsbuild, oldestWebpack, adapters, vite, rolldown } = drivers;
const named = (list) => list.map((driver) => [driver.name, driver]);

describe.for(named([...bundlers, oldestWebpack, oldestEsbuild, command]))('%s', ([, driver]) => {
	test('an entry is divided by package and by file, and the parts add up to its files', async () => {
		const root = createProject(SHOP);
		const { admin, view } = await weigh(driver, root, { entries: ENTRIES });
		const { packages, own, overhead, importedBy } = admin.contents;
		expect(packages).toMatchObject([
			{
				name: '@acme/charts',
				version: '4.1.0',
				folder: 'node_modules/@acme/charts',
				importers: expect.arrayContaining(['src/panel.js']),
				// Rspack does not list its chunk loader, whose bytes so fall to the modules.
				bytes: about(21_500, /^Rspack|command/.test(driver.name) ? 2000 : 150),
				lazyBytes: 0,
			},
			{ name: 'markdown', importers: ['src/editor.js'], bytes: 0, lazyBytes: about(10_000) },
			{ name: 'dates', version: '2.0.0', importers: ['src/admin.js'], bytes: about(6000) },
			{
				name: 'dates',
				version: '1.0.0',
				importers: ['node_modules/@acme/charts/index.js'],
				bytes: about(4000),
			},
		]);
		expect(own.files.slice(0, 2)).toMatchObject([
			{ file: 'src/panel.js', output: 'admin.js', bytes: about(2000) },
			{ file: 'src/admin.css', bytes: about(500) },
		]);
		expect(importedBy).toMatchObject({ 'src/panel.js': 'src/admin.js' });
		expect(view.contents.packages.map(({ name }) => name)).toEqual(['@acme/charts', 'dates']);

		const files = admin.files.map((file) => readFileSync(join(root, 'build', file)));
		const parts = [...packages.flatMap((one) => one.files), ...own.files, overhead];
		const bytes = sum(files, 'length');
		const gzipBytes = sum(
			files.map((file) => gzipSync(file)),
			'length',
		);
		expect(admin.contents).toMatchObject({ bytes, gzipBytes });
		expect([sum(parts, 'bytes'), sum(parts, 'gzipBytes')]).toEqual([bytes, gzipBytes]);
		expect(admin.contents.isEstimate).toBe(!/esbuild/.test(driver.name));
	});
});

describe.for(named([...adapters, command]))('%s', ([, driver]) => {
	test('a shared chunk counts for each entry that loads it', async () => {
		const options = { register: true, sharedChunks: true };
		const job = { entries: ENTRIES, options };
		const { admin, view } = await weigh(driver, createProject(SHOP), job);
		const [first, second] = [admin, view].map(
			({ contents }) => contents.packages.find(({ name }) => name === '@acme/charts').files[0],
		);
		expect(first).toMatchObject({ bytes: about(20_000), lazyBytes: 0 });
		expect(second).toEqual(first);
		expect(view.files.slice(0, -1)).toContain(first.output);
	});

	test("a module's lazy chunk is apart from its first load, unminified too", async () => {
		const files = { ...SHOP, 'src/index.js': `window.later = () => import('./editor.js');` };
		const { index } = await weigh(driver, createProject(files), { kind: 'module', minify: false });
		expect(index.contents.packages).toMatchObject([
			{ name: 'markdown', bytes: 0, lazyBytes: about(10_000) },
		]);
	});
});

test.for(named([...adapters, vite, rolldown, command]))(
	"%s: a block's scripts and both of its stylesheets are weighed",
	async ([, driver]) => {
		const root = createProject({
			...library('slider', 3000),
			'src/card/block.json': {
				...blockFiles('card')['src/card/block.json'],
				viewScript: 'file:./slides.js',
			},
			'src/card/index.js': `import './style.css'; import './editor.css'; window.result = 1;`,
			'src/card/slides.js': `import slider from 'slider'; window.result = slider;`,
			'src/card/style.css': `a::after { content: '${noise('style', 2000)}' }`,
			'src/card/editor.css': `b::after { content: '${noise('editor', 1000)}' }`,
		});
		const entries = await weigh(driver, root, { entries: {}, options: { blocks: 'src' } });
		expect(entries['card/index'].isFrontEnd).toBe(false);
		expect(entries['card/slides']).toMatchObject({
			isFrontEnd: true,
			contents: { packages: [{ name: 'slider', bytes: about(3000) }] },
		});
		const sheets = Object.values(entries)
			.flatMap(({ contents }) => contents.own.files)
			.filter(({ output }) => output.endsWith('.css'));
		expect(sheets.sort((a, b) => b.bytes - a.bytes)).toMatchObject([
			{ file: 'src/card/style.css', output: 'card/style-index.css', bytes: about(2000) },
			{ file: 'src/card/editor.css', output: 'card/index.css', bytes: about(1000) },
		]);
	},
);

test("a workspace's linked package and one of pnpm's are packages, and CommonJS is too", async () => {
	const store = 'node_modules/.pnpm/old@3.0.0/node_modules/old';
	const root = createProject({
		'src/index.js': `import ui from 'ui'; import old from 'old'; window.result = [ui, old];`,
		...library('ui', 3000, { folder: 'packages/ui' }),
		...library('old', 0, { version: '3.0.0', folder: store }),
		[`${store}/index.js`]: `module.exports = '${noise('old', 2000)}';`,
	});
	symlinkSync(join(root, 'packages/ui'), join(root, 'node_modules/ui'));
	symlinkSync(join(root, store), join(root, 'node_modules/old'));
	for (const driver of adapters) {
		const { index } = await weigh(driver, root, { minify: false });
		expect(index.contents.packages, driver.name).toMatchObject([
			{ name: 'ui', folder: 'packages/ui', importers: ['src/index.js'], bytes: about(3000) },
			{ name: 'old', version: '3.0.0', folder: store, importers: ['src/index.js'] },
		]);
	}
});

describe('an adapter of your own', () => {
	function finish(options, chunkFields) {
		const root = createProject(library('dates', 3000));
		const modules = ['node_modules/dates/index.js'];
		const script = { path: 'index.js', content: `a='${noise('dates1.0.0', 3000)}'` };
		const lists = { styles: [], imports: [], lazyImports: [], externals: [] };
		const chunk = { script, modules, ...lists, ...chunkFields };
		const entries = [{ name: 'index', sources: modules, chunk }];
		const graph = { kind: 'script', entries, chunks: [chunk], importsOf: () => [] };
		return openProject(root, options).finish(graph, { outputDir: join(root, 'build') });
	}

	test('need not say what its chunks are made of', () => {
		expect(finish({ budgets: { index: '1 kB' } }).findings[0].message).toMatch(
			/Heaviest packages: dates \(2\.3 kB\)/,
		);
	});

	test('is not asked for that by a plain build, nor by one within its budget', () => {
		let asked = 0;
		const parts = () => (asked++, []);
		finish({}, { parts });
		finish({ budgets: { index: '5 kB' } }, { parts });
		expect(asked).toBe(0);
		finish({ budgets: { index: '1 kB' } }, { parts });
		expect(asked).toBe(1);
	});
});

test('the command weighs nothing for a plain build', () => {
	const { entries, advice } = runJson(createProject(SHOP), ['build', 'src/view.js']);
	expect([entries[0].contents, advice]).toEqual([undefined, undefined]);
});
