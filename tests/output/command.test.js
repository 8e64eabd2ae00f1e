import { execFile } from 'node:child_process';
import { readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { BIN, blockFiles, build, failedBuild, readFolder, runJson } from '../cli/command.js';
import { createProject, listFiles, writeTree } from '../harness/project.js';

const MAIN_FILE = { 'acme.php': `<?php /* Plugin Name: Acme */ require 'build/build.php';` };
const read = (root, file) => readFileSync(join(root, file), 'utf8');
const handlesIn = (root) => read(root, 'build/build.php').match(/acme-\w+/g);

describe('runs with other entries', () => {
	const names = ['a', 'b', 'c', 'd'];
	const project = () =>
		createProject({
			...MAIN_FILE,
			...Object.fromEntries(names.map((name) => [`${name}.js`, 'alert(1);'])),
		});

	test('add up, also at once', async () => {
		const root = project();
		const run = (name) =>
			promisify(execFile)(process.execPath, [BIN, 'build', `${name}.js`, '--register'], {
				cwd: root,
			});
		await Promise.all(names.map(run));
		expect(handlesIn(root)).toEqual(names.map((name) => `acme-${name}`));
	});

	test('lose their files once their sources are gone', () => {
		const root = project();
		build(root, 'a.js', '--register');
		rmSync(join(root, 'a.js'));
		expect(build(root, 'b.js', '--register')).toEqual(build(project(), 'b.js', '--register'));
	});
});

describe('a hand-written file', () => {
	const rendered = (name) => ({
		...blockFiles(name, { render: 'file:./render.php' }),
		[`src/${name}/render.php`]: '<?php // built',
	});

	test('is copied before it is written over, also by a block that comes later', () => {
		const mine = { 'card/render.php': '<?php // card', 'list/render.php': '<?php // list' };
		const root = createProject(rendered('card'));
		writeTree(join(root, 'includes'), mine);
		const copies = () =>
			runJson(root, ['build', '-o', 'includes']).findings.map(({ message }) => message);

		expect(copies()).toEqual([
			expect.stringMatching(/card\/render\.php,.*includes\/card\/render\.php\.orig/),
		]);
		expect(copies()).toEqual([]);
		writeTree(root, rendered('list'));
		expect(copies()).toEqual([expect.stringContaining('includes/list/render.php.orig')]);
		for (const [file, text] of Object.entries(mine))
			expect(read(root, `includes/${file}.orig`)).toBe(text);
	});

	test("is not suspected among another tool's output", () => {
		const root = createProject({
			...rendered('a'),
			'build/a/index.asset.php': '',
			'build/a/render.php': '',
		});
		expect(build(root)).toEqual(build(createProject(rendered('a'))));
	});

	test('is copied before a report takes its place, and an earlier report is not', () => {
		const root = createProject({ 'src/index.js': '', 'index.html': 'mine' });
		const codes = () => runJson(root, ['report', 'index.html']).findings.map(({ code }) => code);
		expect(codes()).toEqual(['overwritten-file']);
		writeTree(root, { 'src/index.js': `import '@wordpress/i18n';` });
		expect(codes()).toEqual([]);
		expect(read(root, 'index.html.orig')).toBe('mine');
	});
});

describe('two claims to one path', () => {
	test('a generated asset file wins over a stale one among the sources', () => {
		const stale = {
			'src/a/index.asset.php': '<?php return 1;',
			'src/a/view.asset.php': '<?php return 1;',
		};
		const files = {
			...blockFiles('a', { viewScriptModule: 'file:./view.js' }),
			'src/a/view.js': '',
		};
		expect(build(createProject({ ...files, ...stale }), '--copy-php')).toEqual(
			build(createProject(files)),
		);
	});

	test.for([
		['build.php', { 'src/build.php': '<?php' }, ['--copy-php', '--register']],
		['a/view.js', { 'x.js': 'alert(1);' }, ['a/view=x.js']],
	])('any other is an error: %s', ([path, files, args]) => {
		const root = createProject({
			...MAIN_FILE,
			...blockFiles('a', { viewScriptModule: 'file:./view.js' }),
			'src/a/view.js': '',
			...files,
		});
		expect(failedBuild(root, ...args).filter(({ severity }) => severity === 'error')).toMatchObject(
			[{ code: 'output-clash', message: expect.stringContaining(path) }],
		);
		expect(listFiles(join(root, 'build'))).toEqual([]);
	});
});

test.for([
	['a stylesheet', `import '@/parts/panel/look.css';`, `import '../parts/panel/look.css';`],
	['a script with a stylesheet', `import '@/parts/panel';`, `import '../parts/panel';`],
	['a script with none', `import '@plain';`, `import '../parts/plain';`],
])("a block's own stylesheet is built alike when an alias leads to %s", ([, aliased, relative]) => {
	const withImport = (code) =>
		createProject({
			'tsconfig.json': {
				compilerOptions: { paths: { '@/*': ['./src/*'], '@plain': ['./src/parts/plain'] } },
			},
			'src/a/block.json': {
				name: 'acme/a',
				editorScript: 'file:./index.js',
				style: 'file:./index.scss',
			},
			'src/a/index.js': code,
			'src/a/index.scss': '.own { top: 0 }',
			'src/parts/panel/index.js': `import './look.css';`,
			'src/parts/panel/look.css': '.panel { top: 0 }',
			'src/parts/plain.js': 'alert(1);',
		});
	const files = build(withImport(aliased));
	expect(files).toEqual(build(withImport(relative)));
	expect(files[join('a', JSON.parse(files['a/block.json']).style.slice('file:'.length))]).toBe(
		'.own{top:0}\n',
	);
});

test('--register keeps the settings in package.json', () => {
	const wpAssets = { register: { strategy: 'defer' } };
	const root = createProject({
		...MAIN_FILE,
		'package.json': { name: 'acme', wpAssets },
		'src/index.js': '',
	});
	expect(build(root, '--register')['build.php']).toContain("'strategy' => 'defer'");
});

describe.for(['a*b', 'a\tb', 'a"b'])('the name %j', (name) => {
	const files = blockFiles('plain');
	const renamed = (folder) => Object.keys(folder).map((file) => file.replace('plain', name));

	test("may be a block's folder", () => {
		const root = createProject(files);
		renameSync(join(root, 'src/plain'), join(root, 'src', name));
		const plain = build(createProject(files));
		const built = build(root);
		expect(Object.keys(built).sort()).toEqual(renamed(plain).sort());
		expect(built[`${name}/style-index.css`]).toBe(plain['plain/style-index.css']);
	});

	test("may be the project's folder", () => {
		const root = join(createProject(), name);
		writeTree(root, { ...files, 'package.json': { name: 'acme' } });
		build(root);
		expect(readFolder(join(root, 'build'))).toEqual(build(createProject(files)));
	});
});

test('a stylesheet entry has an asset file whose version follows it', () => {
	const root = createProject({ 'look.scss': '.a { top: 0 }' });
	const first = build(root, 'look.scss');
	expect(Object.keys(first)).toEqual(['look-rtl.css', 'look.asset.php', 'look.css']);
	writeTree(root, { 'look.scss': '.a { top: 1px }' });
	expect(build(root, 'look.scss')['look.asset.php']).not.toBe(first['look.asset.php']);
});

test("under compat, a block's stale paths are warnings, and the rest is built", () => {
	const root = createProject({
		...blockFiles('a', { viewStyle: 'file:./gone.css', render: 'file:./gone.php' }),
		'package.json': { name: 'acme', wpAssets: { compat: 'wp-scripts' } },
	});
	const { status, findings } = runJson(root, ['build']);
	expect([status, findings.map(({ code }) => code)]).toEqual([
		0,
		Array(2).fill('missing-block-file'),
	]);
	expect(listFiles(join(root, 'build'))).toEqual(
		Object.keys(build(createProject(blockFiles('a')))),
	);
});
