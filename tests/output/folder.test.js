// What every adapter's build does to a folder that holds other things.
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { wpAssets } from '@wp-assets/rollup-plugin';
import { build as viteBuild } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { block, built, CLEAN, codesOf } from '../blocks/blocks.js';
import { esbuild, rollup4, rspack2, vite, webpack } from '../harness/bundlers/index.js';
import { configure, toResult } from '../harness/bundlers/webpack.js';
import { createProject, listFiles, writeTree } from '../harness/project.js';
import { buildApart, MAIN_FILE, readWhole } from './apart.js';

const options = { register: true };
const read = (root, file) => readFileSync(join(root, file), 'utf8');
const scripted = (folder, name) => ({
	[`${folder}/${name}/block.json`]: block(`acme/${name}`, { script: 'file:./index.js' }),
	[`${folder}/${name}/index.js`]: `console.log('${name}');`,
});

describe.for([webpack, rspack2, esbuild, rollup4, vite])('$name', (bundler) => {
	test('keeps a copy of a stylesheet that was written by hand after the first build', async () => {
		const root = createProject({ ...MAIN_FILE, 'src/index.js': 'console.log(1);' });
		const job = { outdir: 'assets', options };
		expect(await bundler.build(root, job)).toEqual(CLEAN);
		writeTree(root, {
			'assets/index.css': '/* mine */',
			'src/index.js': `import './look.css'; console.log(1);`,
			'src/look.css': '.look { top: 0 }',
		});
		expect(codesOf((await bundler.build(root, job)).warnings)).toEqual(['overwritten-file']);
		expect(read(root, 'assets/index.css.orig')).toBe('/* mine */');
		expect(await bundler.build(root, job)).toEqual(CLEAN);
	});

	test('keeps a copy of a hand-written script and build.php', async () => {
		const mine = { 'assets/build.php': '<?php // mine', 'assets/index.js': '// mine' };
		const root = createProject({ ...MAIN_FILE, ...mine, 'src/index.js': 'console.log(1);' });
		await bundler.build(root, { outdir: 'assets', options });
		for (const [file, text] of Object.entries(mine)) expect(read(root, `${file}.orig`)).toBe(text);
	});

	test('keeps a copy of a hand-written script in a folder without records', async () => {
		const root = createProject({ 'assets/index.js': '// mine', 'src/index.js': 'console.log(1);' });
		const { warnings } = await bundler.build(root, { outdir: 'assets' });
		expect(codesOf(warnings)).toEqual(['overwritten-file']);
		writeTree(root, { 'src/index.js': 'console.log(2);' });
		expect(await bundler.build(root, { outdir: 'assets' })).toEqual(CLEAN);
		expect(listFiles(join(root, 'assets'))).toEqual([
			'index.asset.php',
			'index.js',
			'index.js.orig',
		]);
		expect(read(root, 'assets/index.js.orig')).toBe('// mine');
	});

	test('refuses to write over its source', async () => {
		const root = createProject({ 'src/index.js': 'console.log( 1 );' });
		const { errors } = await bundler.build(root, { outdir: 'src', minify: true });
		expect(codesOf(errors)).toEqual(['output-covers-source']);
		expect(readWhole(join(root, 'src'))).toEqual({ 'index.js': 'console.log( 1 );' });
	});

	test('has the options copy and rtl, and ships a hidden file only if it is named', async () => {
		const root = createProject({
			'src/index.js': `import './look.css'; console.log(1);`,
			'src/look.css': '.look { margin-left: 1px }',
			'static/deep/a.txt': 'a',
			'static/.env': 'KEY=1',
			'static/.git/HEAD': 'main',
			'static/.htaccess': 'Deny from all',
		});
		const job = { options: { rtl: true, copy: ['static', 'static/.htaccess'] } };
		expect(await bundler.build(root, job)).toEqual(CLEAN);
		const files = ['.htaccess', 'index-rtl.css', 'index.asset.php', 'index.css', 'index.js'];
		expect(listFiles(join(root, 'build'))).toEqual([...files, 'deep/a.txt'].sort());
		expect(built(root, 'index-rtl.css')).toContain('margin-right');

		writeTree(root, { 'static/b.txt': 'b' });
		rmSync(join(root, 'static/deep'), { recursive: true });
		expect(await bundler.build(root, job)).toEqual(CLEAN);
		expect(listFiles(join(root, 'build'))).toEqual([...files, 'b.txt'].sort());
	});

	test("warns of an option that is only the command's", async () => {
		const root = createProject({ 'src/index.js': 'console.log(1);' });
		const { warnings } = await bundler.build(root, { options: { alias: { '@': './src' } } });
		expect(codesOf(warnings)).toEqual(['unread-option']);
	});

	test('leaves no records if it writes only what DEWP writes', async () => {
		const root = createProject({ 'src/index.js': 'console.log(1);' });
		await bundler.build(root, { options: { combineAssets: true, externalizedReport: true } });
		expect(Object.keys(readWhole(join(root, 'build')))).toEqual([
			'assets.php',
			'externalized-dependencies.json',
			'index.js',
		]);
	});
});

test.for(['webpack', '@rspack/core'])(
	'%s with register keeps the last good build in development, and works with output.clean',
	async (id) => {
		const loaded = await import(id);
		const bundler = loaded.rspack ?? loaded.default;
		const root = createProject({ ...MAIN_FILE, 'src/index.js': 'console.log(1);' });
		const build = () => {
			const config = { ...configure(root, { options }, bundler), mode: 'development' };
			config.output.clean = true;
			return new Promise((done) => bundler(config, (...end) => done(toResult(...end))));
		};
		expect([await build(), await build()]).toEqual([CLEAN, CLEAN]);
		const before = readWhole(join(root, 'build'));
		expect(Object.keys(before)).toEqual(
			expect.arrayContaining(['build.php', 'index.js', 'wp-assets.json']),
		);
		writeTree(root, { 'src/index.js': `import './missing.js';` });
		expect((await build()).errors).toHaveLength(1);
		expect(readWhole(join(root, 'build'))).toEqual(before);
	},
);

test.for([webpack, rspack2])(
	'$name: an entry name with a leading slash stays in the folder',
	async (bundler) => {
		const root = createProject({ 'src/index.js': 'console.log(1);' });
		// Taken for an absolute path, it would still lie in the project.
		const name = `${root}/elsewhere/app`;
		const job = { entries: { [name]: './src/index.js' }, options: { entryManifest: 'json' } };
		expect([await bundler.build(root, job), await bundler.build(root, job)]).toEqual([
			CLEAN,
			CLEAN,
		]);
		expect(existsSync(join(root, 'elsewhere'))).toBe(false);
		expect(listFiles(join(root, 'build', dirname(name)))).toEqual(['app.asset.php', 'app.js']);
	},
);

test('in watch mode without records, a hand-written stylesheet is kept too', async () => {
	const root = createProject({ 'src/index.js': 'console.log(1);', 'src/look.css': 'a { top: 0 }' });
	const { next, close } = await esbuild.watch(root, { outdir: 'assets' });
	onTestFinished(close);
	expect(await next()).toEqual(CLEAN);
	writeTree(root, { 'assets/index.css': '/* mine */', 'src/index.js': `import './look.css';` });
	expect(codesOf((await next()).warnings)).toEqual(['overwritten-file']);
	expect(read(root, 'assets/index.css.orig')).toBe('/* mine */');
});

test('a committed folder has the same bytes everywhere, and one build there keeps the other as it was pulled', () => {
	const sources = (code) => ({ ...MAIN_FILE, 'a.js': code, 'b.js': 'console.log(2);' });
	const [theirs, ours] = [`import '@wordpress/i18n';`, ''].map((code) =>
		createProject(sources(code)),
	);
	const job = (name) => ({ entries: { [name]: `./${name}.js` }, options });
	for (const root of [theirs, ours]) {
		buildApart('esbuild', root, job('a'));
		buildApart('webpack', root, job('b'));
	}
	cpSync(theirs, ours, { recursive: true });
	expect(buildApart('webpack', ours, job('b'))).toEqual(CLEAN);
	expect(readWhole(join(ours, 'build'))).toEqual(readWhole(join(theirs, 'build')));
	expect(built(ours, 'wp-assets.json')).not.toContain(ours);
	expect(existsSync(join(ours, 'node_modules'))).toBe(false);
});

test('two processes share a combined asset file without records', () => {
	const root = createProject({ 'a.js': '', 'b.js': '' });
	for (const name of ['a', 'b'])
		buildApart('esbuild', root, {
			entries: { [name]: `./${name}.js` },
			options: { combineAssets: true },
		});
	expect(built(root, 'assets.php').match(/\w\.js/g)).toEqual(['a.js', 'b.js']);
});

test('blocks from two source folders both stay, and a deleted one goes with any build', () => {
	const root = createProject({
		...MAIN_FILE,
		...scripted('one', 'a'),
		...scripted('two', 'b'),
		'c.js': '',
	});
	const listed = () => built(root, 'blocks-manifest.php').match(/acme\/\w(?=',\s*'title)/g);
	for (const blocks of ['one', 'two']) {
		const job = { entries: {}, sourcemap: true, options: { ...options, blocks } };
		expect(buildApart('esbuild', root, job)).toEqual(CLEAN);
	}
	expect(listed()).toEqual(['acme/a', 'acme/b']);

	rmSync(join(root, 'one/a'), { recursive: true });
	expect(buildApart('esbuild', root, { entries: { c: './c.js' }, options })).toEqual(CLEAN);
	expect([listed(), existsSync(join(root, 'build/a'))]).toEqual([['acme/b'], false]);
	expect(built(root, 'build.php')).not.toContain('a/index.js');
});

test('at whichever rename a build is killed, its entry names only chunks that are there', () => {
	const files = (name) => ({
		'src/index.js': `import(/* webpackChunkName: '${name}' */ './lazy.js');`,
		'src/lazy.js': 'console.log(1);',
	});
	const job = { splitting: true };
	const root = createProject(files('z0'));
	buildApart('esbuild', root, job);
	let kills = 0;
	for (; ; kills++) {
		writeTree(root, files(`z${kills + 1}`));
		const result = buildApart('esbuild', root, job, kills);
		expect(listFiles(join(root, 'build'))).toContain(/z\d\.js/.exec(built(root, 'index.js'))[0]);
		if (result) break;
		// The next build would first finish this one, and so reach its own renames later.
		buildApart('esbuild', root, job);
	}
	expect(kills).toBeGreaterThan(2);
});

test('records of a later format are refused, and damaged ones are made anew', async () => {
	const root = createProject({ ...MAIN_FILE, 'src/index.js': '' });
	await esbuild.build(root, { options });
	const before = readWhole(join(root, 'build'));
	writeTree(root, { 'build/wp-assets.json': { formatVersion: 2 } });
	expect(codesOf((await esbuild.build(root, { options })).errors)).toEqual(['newer-output-folder']);
	writeTree(root, { 'build/wp-assets.json': '<<<<<<< HEAD' });
	expect(buildApart('esbuild', root, { options })).toEqual(CLEAN);
	expect(readWhole(join(root, 'build'))).toEqual(before);
});

describe('Vite, left to empty the folder', () => {
	const build = (root, given, rest) =>
		viteBuild({ root, logLevel: 'silent', configFile: false, plugins: [wpAssets(given)], ...rest });
	const entries = { entries: { a: 'a.js' }, register: true, wordpress: '6.6' };

	test.for([
		['entries', entries, {}],
		[
			'its own input',
			{ wordpress: '6.6' },
			{ build: { outDir: 'build', rolldownOptions: { input: 'a.js' } } },
		],
	])('keeps the last good build of %s', async ([, given, config]) => {
		const root = createProject({ ...MAIN_FILE, 'a.js': 'console.log(1);' });
		await build(root, given, config);
		const before = readWhole(join(root, 'build'));
		for (const code of [
			'a syntax error',
			`import { nothing } from '@wordpress/i18n'; nothing();`,
		]) {
			writeTree(root, { 'a.js': code });
			await expect(build(root, given, config)).rejects.toThrow();
			expect(readWhole(join(root, 'build'))).toEqual(before);
		}
	});

	test("keeps another build and the user's file, and copies no hidden file from public", async () => {
		const root = createProject({
			...MAIN_FILE,
			'a.js': 'console.log(1);',
			'b.js': '',
			'build/notes.txt': 'mine',
			'public/logo.svg': '<svg/>',
			'public/.env': 'KEY=1',
		});
		buildApart('esbuild', root, { entries: { b: './b.js' }, options });
		await build(root, entries);
		expect(listFiles(join(root, 'build')).filter((file) => !file.endsWith('.php'))).toEqual([
			'a.js',
			'b.js',
			'logo.svg',
			'notes.txt',
		]);
		expect(built(root, 'build.php').match(/acme-\w/g)).toEqual(['acme-a', 'acme-b']);
	});

	test('removes an entry that has left its config file, with its chunk', async () => {
		const root = createProject({
			...MAIN_FILE,
			'vite.config.mjs': 'export default {};',
			'a.js': 'console.log(1);',
			'b.js': `import('./lazy.js');`,
			'lazy.js': 'console.log(2);',
		});
		const config = { configFile: join(root, 'vite.config.mjs') };
		await build(root, { entries: ['a.js', 'b.js'] }, config);
		expect(listFiles(join(root, 'build'))).toHaveLength(5);
		await build(root, { entries: ['a.js'] }, config);
		expect(listFiles(join(root, 'build'))).toEqual(['a.asset.php', 'a.js']);
	});

	test('refuses rtl for styles that it is told to put into the script', async () => {
		const root = createProject({ 'a.js': `import './a.css';`, 'a.css': 'a { left: 0 }' });
		const rolldownOptions = { input: 'a.js', output: { format: 'iife' } };
		await expect(
			build(root, { rtl: true }, { build: { cssCodeSplit: true, rolldownOptions } }),
		).rejects.toThrow('Set build.cssCodeSplit to false');
	});

	test('still clears a folder without records once its build is sound', async () => {
		const root = createProject({ 'a.js': 'console.log(1);', 'dist/assets/a-old.js': '' });
		await build(root, {}, { build: { rolldownOptions: { input: 'a.js' } } });
		expect(listFiles(join(root, 'dist')).map((file) => file.replace(/-.{8}\./, '.'))).toEqual([
			'assets/a.asset.php',
			'assets/a.js',
		]);
	});
});
