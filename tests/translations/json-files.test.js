import { readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { command } from '../harness/bundlers/command.js';
import { esbuild, rollup4, rspack2, vite, webpack } from '../harness/bundlers/index.js';
import { createProject, listFiles, writeTree } from '../harness/project.js';
import { extract } from './extract.js';
import { HEADER, jsonName, po, readJson } from './po.js';

const I18N = `import { __ } from '@wordpress/i18n';`;
const GERMAN = { Yes: 'Ja', No: 'Nein', Lazy: 'Träge', Unused: 'Ungenutzt', PHP: 'PHP' };
const FILES = {
	'acme.php': `${HEADER}require __DIR__ . '/build/build.php';`,
	'lang/acme-de_DE.po': po(GERMAN),
	'src/index.js': `${I18N} import { answer } from './parts/a.js';
		window.run = (ok) => import('./lazy.js').then(({ text }) => [text(), answer(ok)]);`,
	'src/parts/a.js': `${I18N}
		export const answer = (ok) => (ok ? __('Yes', 'acme') : __('No', 'acme'));
		export const unused = () => __('Unused', 'acme');`,
	'src/lazy.js': `${I18N} export const text = () => __('Lazy', 'acme');`,
};
const OWN = { Yes: ['Ja'], No: ['Nein'] };
const LAZY = { Lazy: ['Träge'] };
const ENTRY = jsonName('build/index.js');
const CLEAN = { errors: [], warnings: [] };

function lazyFile(root) {
	const isLazy = (file) =>
		file.endsWith('.js') &&
		file !== 'index.js' &&
		readFileSync(join(root, 'build', file), 'utf8').includes('Lazy');
	return listFiles(join(root, 'build')).find(isLazy);
}

const lazyName = (root) => jsonName(`build/${lazyFile(root)}`);

const each = (bundlers) => bundlers.map((bundler) => [bundler.name, bundler]);

describe.for(each([command, webpack, rspack2, esbuild, rollup4, vite]))('%s', ([, bundler]) => {
	const build = (root, options, job) =>
		bundler.build(root, { minify: true, splitting: true, options, ...job });

	test.for(['script', 'module'])('with register, each %s has its own strings', async (kind) => {
		const root = createProject(FILES);
		expect(await build(root, { register: true, scriptsInModules: true }, { kind })).toEqual(CLEAN);
		expect(readJson(join(root, 'build/languages'))).toEqual({
			[ENTRY]: OWN,
			[lazyName(root)]: LAZY,
		});
		expect(listFiles(join(root, 'lang'))).toEqual(['acme-de_DE.po']);
	});

	test("beside the .po, an entry has its chunks' strings, and only our stale files go", async () => {
		const foreign = { [jsonName('build/old.js')]: { Old: ['Alt'] } };
		const root = createProject({ ...FILES, 'lang/acme-fr_FR.po': po({ Yes: 'Oui' }) });
		writeTree(join(root, 'lang'), {
			[jsonName('build/old.js')]: { locale_data: { messages: { Old: ['Alt'] } } },
		});
		expect(await build(root, { translations: true })).toEqual(CLEAN);
		expect(readJson(join(root, 'lang'))).toEqual({
			[ENTRY]: { ...OWN, ...LAZY },
			[lazyName(root)]: LAZY,
			[jsonName('build/index.js', 'acme-fr_FR')]: { Yes: ['Oui'] },
			...foreign,
		});

		// As after a fresh checkout, nothing but the files themselves says who wrote them.
		for (const path of ['build', 'node_modules', 'lang/acme-fr_FR.po']) {
			rmSync(join(root, path), { recursive: true, force: true });
		}
		writeTree(root, { 'src/index.js': `${I18N} window.text = __('Yes', 'acme');` });
		expect(await build(root, { translations: true })).toEqual(CLEAN);
		expect(listFiles(join(root, 'lang'))).toHaveLength(3);
		expect(readJson(join(root, 'lang'))).toEqual({ [ENTRY]: { Yes: ['Ja'] }, ...foreign });
	});
});

/** Rollup starts to watch a build's files only after it has written them, and does not say when. */
const watching = () => new Promise((done) => setTimeout(done, 1000));

describe.for(each([command, webpack, esbuild, rollup4]))('%s in watch mode', ([, bundler]) => {
	test('follows the .po files, and rewrites only what has changed', async ({ onTestFinished }) => {
		const root = createProject(FILES);
		const folder = join(root, 'build/languages');
		const watcher = await bundler.watch(root, { splitting: true, options: { register: true } });
		onTestFinished(() => watcher.close());
		expect(await watcher.next()).toEqual(CLEAN);
		const read = expect.poll(() => readJson(folder), { timeout: 30_000 });
		await read.toHaveProperty([ENTRY, 'Yes'], ['Ja']);
		const lazy = join(folder, lazyName(root));
		const { mtimeMs } = statSync(lazy);

		await watching();
		writeTree(root, { 'lang/acme-de_DE.po': po({ ...GERMAN, Yes: 'Jawohl' }) });
		await read.toHaveProperty([ENTRY, 'Yes'], ['Jawohl']);
		expect(statSync(lazy).mtimeMs).toBe(mtimeMs);

		const french = jsonName('build/index.js', 'acme-fr_FR');
		await watching();
		writeTree(root, { 'lang/acme-fr_FR.po': po({ Yes: 'Oui' }) });
		await read.toHaveProperty([french], { Yes: ['Oui'] });
		await watching();
		rmSync(join(root, 'lang/acme-fr_FR.po'));
		await read.not.toHaveProperty([french]);
	});
});

test.for(each([esbuild, rollup4, vite]))(
	'%s: a chunk that has __() from a module of the project is translated too',
	async ([, bundler]) => {
		const root = createProject({
			...FILES,
			'src/i18n.js': `import '@wordpress/i18n'; export const { __ } = window.wp.i18n;`,
			'src/index.js': `import { __ } from './i18n.js'; log(__('Yes', 'acme')); import('./lazy.js');`,
			'src/lazy.js': `import { __ } from './i18n.js'; log(__('Lazy', 'acme'));`,
		});
		const options = { register: true };
		expect(await bundler.build(root, { minify: true, splitting: true, options })).toEqual(CLEAN);
		const read = (file) => readFileSync(join(root, 'build', file), 'utf8');
		expect(extract(read(lazyFile(root)))).toEqual(['__|Lazy|acme']);
		expect(read('build.php').split("'translations'")[1]).toContain(lazyFile(root));
	},
);

test("another tool's file of the same name stays, with a warning", async () => {
	const theirs = JSON.stringify({ locale_data: { messages: { Yes: ['Jo'] } } });
	const root = createProject({ ...FILES, [`lang/${ENTRY}`]: theirs });
	const { warnings } = await esbuild.build(root, { options: { translations: true } });
	expect(warnings).toEqual([expect.stringContaining('Another tool has written this file')]);
	expect(listFiles(join(root, 'lang'))).toEqual([ENTRY, 'acme-de_DE.po']);
	expect(readFileSync(join(root, 'lang', ENTRY), 'utf8')).toBe(theirs);
});

test('a minified script has the name of its readable twin, and builds keep each other’s files', async () => {
	const root = createProject(FILES);
	const options = { translations: true };
	await esbuild.build(root, { options, minify: true, extension: '.min.js' });
	expect(Object.keys(readJson(join(root, 'lang')))).toEqual([ENTRY]);
	await esbuild.build(root, { options });
	await esbuild.build(root, { options, entries: { lazy: './src/lazy.js' }, kind: 'script' });
	await esbuild.build(root, { options, minify: true, extension: '.min.js' });
	expect(readJson(join(root, 'lang'))[ENTRY]).toEqual({ ...OWN, ...LAZY });
});

test("with package.json in a subfolder, a script's path starts at the plugin", async () => {
	const files = Object.entries(FILES).map(([path, text]) => [path.replace(/^src/, 'js/src'), text]);
	const root = createProject({ ...Object.fromEntries(files), 'js/package.json': { name: 'js' } });
	await esbuild.build(join(root, 'js'), { options: { translations: { from: '../lang' } } });
	expect(Object.keys(readJson(join(root, 'lang')))).toEqual([jsonName('js/build/index.js')]);
});
