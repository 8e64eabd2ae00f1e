import { execFile } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { block, builtJson, CLEAN, codesOf, rule } from '../blocks/blocks.js';
import { adapters, esbuild, rollup4, vite, webpack } from '../harness/bundlers/index.js';
import { createProject, listFiles, writeTree } from '../harness/project.js';

const DRIVERS = new URL('../harness/bundlers/index.js', import.meta.url).href;
const OPTIONS = { register: true, entryManifest: 'json' };
const MAIN_FILE = { 'acme.php': `<?php /* Plugin Name: Acme */ require 'build/build.php';` };
const sources = (...names) => ({
	...MAIN_FILE,
	...Object.fromEntries(names.map((name) => [`js/${name}.js`, `console.log('${name}');`])),
});
const job = (names, rest = {}) => ({
	entries: Object.fromEntries(names.map((name) => [name, `./js/${name}.js`])),
	options: OPTIONS,
	...rest,
});

/** Builds in a process of its own, which must be clean, and returns what that printed on standard error. */
async function buildApart({ name }, root, ...jobs) {
	const script = `
		const [url, name, root, jobs] = JSON.parse(process.argv[1]);
		const driver = Object.values(await import(url)).find((one) => one.name === name);
		const results = [];
		for (const job of jobs) results.push(await driver.build(root, job));
		console.log(JSON.stringify(results));`;
	const args = [
		'--input-type=module',
		'--eval',
		script,
		JSON.stringify([DRIVERS, name, root, jobs]),
	];
	const { stdout, stderr } = await promisify(execFile)(process.execPath, args);
	expect(JSON.parse(stdout)).toEqual(jobs.map(() => CLEAN));
	return stderr;
}

/** The scripts that build.php registers, which must be those of the entry manifest. */
function registered(root) {
	const php = readFileSync(join(root, 'build/build.php'), 'utf8');
	const files = new Set(Array.from(php.matchAll(/'file' => '(.+\.js)'/g), ([, file]) => file));
	const { entries } = builtJson(root, 'entries.json');
	const listed = Object.values(entries).flatMap(({ scripts }) => scripts.map(({ file }) => file));
	expect([...files].sort()).toEqual(listed.sort());
	return listed;
}

test.for([esbuild, rollup4, vite, webpack])(
	'$name: two classic builds with the same blocks both stay',
	async (bundler) => {
		const root = createProject({
			...sources('a', 'b'),
			'src/card/block.json': block('acme/card', { editorScript: 'file:./index.js' }),
			'src/card/index.js': 'console.log(1);',
		});
		const options = { ...OPTIONS, blocks: 'src' };
		for (const name of ['a', 'b'])
			expect(await bundler.build(root, job([name], { options }))).toEqual(CLEAN);
		expect(registered(root)).toEqual(['a.js', 'b.js', 'card/index.js']);
	},
);

describe('builds in separate processes', () => {
	test('merge in turn, whatever the bundler', async () => {
		const root = createProject(sources('a', 'b', 'c'));
		await buildApart(webpack, root, job(['a']));
		await buildApart(esbuild, root, job(['b'], { kind: 'module' }));
		await buildApart(rollup4, root, job(['c']));
		expect(registered(root)).toEqual(['a.js', 'b.js', 'c.js']);
	});

	test('merge when they write at once, and leave no draft or lock', async () => {
		const names = ['a', 'b', 'c'];
		const root = createProject(sources(...names));
		await Promise.all(
			adapters.map((bundler, at) => buildApart(bundler, root, ...Array(5).fill(job([names[at]])))),
		);
		expect(registered(root)).toEqual(['a.js', 'b.js', 'c.js']);
		expect(listFiles(root).filter((file) => /\.(?:draft|lock)/.test(file))).toEqual([]);
	});

	test('a later one takes over an entry, also under another file name, and leaves the rest', async () => {
		const root = createProject(sources('a', 'b'));
		await buildApart(esbuild, root, job(['a', 'b']));
		await buildApart(webpack, root, job(['a'], { extension: '.new.js' }));
		expect(registered(root)).toEqual(['a.new.js', 'b.js']);
	});

	test('keep a minified script beside its readable twin', async () => {
		const root = createProject(sources('a'));
		await buildApart(webpack, root, job(['a']));
		await buildApart(webpack, root, job(['a'], { extension: '.min.js' }));
		expect(registered(root)).toEqual(['a.js', 'a.min.js']);
	});

	test.for(['js/b.js', 'build/b.js'])('an entry drops out once %s is gone', async (file) => {
		const root = createProject(sources('a', 'b', 'c'));
		await buildApart(esbuild, root, job(['a', 'b']));
		rmSync(join(root, file));
		expect(await esbuild.build(root, job(['c']))).toEqual(CLEAN);
		expect(registered(root)).toEqual(['a.js', 'c.js']);
	});

	test('blocks without scripts stay registered when another build follows', async () => {
		const root = createProject({ ...sources('a'), 'src/card/block.json': block('acme/card') });
		await buildApart(esbuild, root, job([], { options: { ...OPTIONS, blocks: 'src' } }));
		expect(await esbuild.build(root, job(['a']))).toEqual(CLEAN);
		expect(readFileSync(join(root, 'build/build.php'), 'utf8')).toContain("'card'");
	});

	test('the packages of a monorepo share a folder', async () => {
		const root = createProject();
		for (const name of ['a', 'b']) {
			writeTree(join(root, name), { ...sources(name), 'package.json': { name } });
			await buildApart(esbuild, join(root, name), job([name], { outdir: '../build' }));
		}
		expect(registered(root)).toEqual(['a.js', 'b.js']);
	});
});

test.for(adapters)(
	'$name leaves only scripts and asset files without a project-wide option',
	async (bundler) => {
		const root = createProject(sources('a'));
		const before = listFiles(root);
		expect(await bundler.build(root, job(['a'], { options: {} }))).toEqual(CLEAN);
		expect(listFiles(root)).toEqual([...before, 'build/a.asset.php', 'build/a.js'].sort());
	},
);

describe('a block file that no build makes', () => {
	const BLOCKS = {
		'src/a/block.json': block('acme/a', {
			editorScript: 'file:./index.js',
			viewScriptModule: 'file:./view.js',
		}),
		'src/a/index.js': 'console.log(1);',
		'src/a/view.js': 'console.log(2);',
	};
	const ofKind = (kind) => ({ entries: {}, kind, options: { blocks: 'src' } });

	test.for(adapters)('is named when the process of $name ends', async (bundler) => {
		const stderr = await buildApart(bundler, createProject(BLOCKS), ofKind('module'));
		expect(codesOf([stderr])).toEqual(['unbuilt-block-file']);
		expect(stderr).toContain('src/a/block.json:1: editorScript names "file:./index.js"');
	});

	test('is not named once a later build has made it', async () => {
		expect(
			await buildApart(esbuild, createProject(BLOCKS), ofKind('module'), ofKind('script')),
		).toBe('');
	});
});

test.for(adapters)('$name keeps a copy of a hand-written file, once', async (bundler) => {
	const root = createProject({
		'src/card/block.json': block('acme/card', {
			script: 'file:./index.js',
			render: 'file:./render.php',
		}),
		'src/card/index.js': 'console.log(1);',
		'src/card/render.php': '<?php // new',
		'includes/card/render.php': '<?php // mine',
	});
	const build = () =>
		bundler.build(root, { entries: {}, outdir: 'includes', options: { blocks: 'src' } });
	const { errors, warnings } = await build();
	expect([errors, codesOf(warnings)]).toEqual([[], ['overwritten-file']]);
	expect(warnings[0]).toContain('includes/card/render.php.orig');

	writeTree(root, { 'src/card/render.php': '<?php // newer' });
	expect(await build()).toEqual(CLEAN);
	expect(readFileSync(join(root, 'includes/card/render.php.orig'), 'utf8')).toBe('<?php // mine');
});

describe.for([esbuild, rollup4, vite])('with $name', (bundler) => {
	test("an entry cannot have the name of a block's split stylesheet", async () => {
		const root = createProject({
			'src/block.json': block('acme/a', {
				script: 'file:./index.js',
				style: 'file:./style-index.css',
			}),
			'src/index.js': `import './style.css'; console.log(1);`,
			'src/style.css': rule('front'),
			'js/other.js': `import './other.css'; console.log(2);`,
			'js/other.css': rule('other'),
		});
		const { errors } = await bundler.build(root, {
			entries: { 'style-index': './js/other.js' },
			options: { blocks: 'src' },
		});
		expect(codesOf(errors)).toEqual(['output-clash']);
	});
});
