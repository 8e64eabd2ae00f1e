import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject, listFiles, writeTree } from '../harness/project.js';
import { BIN, blockFiles, build, failedBuild, readFolder, run, runJson } from './command.js';

const EDIT = {
	'src/a/text.js': `export const text = 'new';`,
	'src/a/style.scss': '.new { top: 0 }',
};

describe('removing', () => {
	test('takes only what an earlier build wrote and nobody has changed', () => {
		const root = createProject({
			...blockFiles('a'),
			...blockFiles('b'),
			...blockFiles('c'),
			'build/notes.txt': 'mine',
		});
		build(root);
		writeTree(root, { 'build/b/index.css': 'mine', 'build/b/other.js': 'mine' });
		for (const name of ['b', 'c']) rmSync(join(root, 'src', name), { recursive: true });

		const fresh = build(createProject(blockFiles('a')));
		expect(build(root)).toEqual({
			...fresh,
			'notes.txt': 'mine',
			'b/index.css': 'mine',
			'b/other.js': 'mine',
		});
		expect(existsSync(join(root, 'build/c'))).toBe(false);
	});

	test("leaves another output folder's files, also inside its own", () => {
		const root = createProject({ 'a.js': '', 'b.js': '' });
		run(root, ['build', 'a.js', '--output-path=build/inner']);
		expect(Object.keys(build(root, 'b.js'))).toEqual([
			'b.asset.php',
			'b.js',
			'inner/a.asset.php',
			'inner/a.js',
		]);
	});

	test('takes nothing when its record is damaged', () => {
		const root = createProject({ 'a.js': '', 'b.js': '' });
		build(root, 'a.js');
		const cache = join(root, 'node_modules/.cache/wp-assets');
		writeTree(cache, { [listFiles(cache)[0]]: '[["a.js", 1], ["a.js", ""], null' });
		expect(Object.keys(build(root, 'b.js'))).toEqual([
			'a.asset.php',
			'a.js',
			'b.asset.php',
			'b.js',
		]);
	});
});

describe('an output path that covers the sources', () => {
	test.each(['.', '..', 'src', 'src/', 'src/parts', 'link'])('%s is refused', (path) => {
		const root = createProject({
			'plugin/src/index.js': 'alert( 1 );',
			'plugin/src/parts/index.js': '',
		});
		symlinkSync('src', join(root, 'plugin/link'));
		const before = listFiles(root);
		expect(failedBuild(join(root, 'plugin'), '--output-path', path)).toMatchObject([
			{ code: 'output-covers-source' },
		]);
		expect(listFiles(root)).toEqual(before);
	});

	test('is refused when it holds an entry', () => {
		const root = createProject({ 'js/a.js': 'alert( 1 );' });
		expect(failedBuild(root, 'js/a.js', '--output-path=js')).toHaveLength(1);
		expect(readFolder(join(root, 'js'))).toEqual({ 'a.js': 'alert( 1 );' });
	});

	test('is refused when a folder in it is a link to them', () => {
		const root = createProject({ 'src/a/block.json': { name: 'acme/a' } });
		mkdirSync(join(root, 'build'));
		symlinkSync('../src/a', join(root, 'build/a'));
		const before = readFolder(join(root, 'src'));
		expect(failedBuild(root)).toMatchObject([{ code: 'output-covers-source' }]);
		expect(readFolder(join(root, 'src'))).toEqual(before);
	});

	test('is not one that lies among them', () => {
		const root = createProject({
			'a/block.json': { name: 'acme/a', script: 'file:./x.js' },
			'a/x.js': '',
		});
		expect(build(root, '--source-path=.')).toEqual(build(root, '--source-path=.'));
	});
});

describe('the last good output stays', () => {
	test.each([
		['a script that does not parse', { 'src/a/index.js': 'let let' }],
		['a stylesheet that does not compile', { 'src/a/editor.scss': '.a {' }],
		[
			'a module that fails while the scripts build',
			{ 'src/a/view.js': `import '@wordpress/i18n';` },
		],
		['a block.json that is not JSON', { 'src/a/block.json': '{' }],
		[
			'a path out of the project',
			{ 'src/a/block.json': { name: 'acme/a', render: 'file:../../../x.php' } },
		],
	])('after %s', (_, fault) => {
		const root = createProject({
			...blockFiles('a', { viewScriptModule: 'file:./view.js' }),
			'src/a/view.js': '',
		});
		const good = build(root);
		writeTree(root, { ...EDIT, ...fault });
		expect(failedBuild(root)).toHaveLength(1);
		expect(readFolder(join(root, 'build'))).toEqual(good);
	});

	/** Builds with the nth file that is written under build/ cut short by `trouble`. */
	function troubledBuild(root, nth, trouble) {
		writeTree(root, {
			'trouble.cjs': `
				const fs = require('node:fs');
				const write = fs.writeFileSync;
				let count = 0;
				fs.writeFileSync = (path, content) => {
					if (!path.includes('/build/') || ++count !== ${nth}) return write(path, content);
					write(path, content.slice(0, 9));
					${trouble}
				};`,
		});
		return spawnSync(process.execPath, ['-r', './trouble.cjs', BIN, 'build'], {
			cwd: root,
			encoding: 'utf8',
		});
	}

	test.each(['ENOSPC', 'EROFS', 'EACCES'])('after %s in the middle of writing', (code) => {
		const root = createProject(blockFiles('a'));
		const good = build(root);
		writeTree(root, EDIT);
		const { status, stderr } = troubledBuild(
			root,
			4,
			`throw Object.assign(new Error('${code}'), { code: '${code}' });`,
		);
		expect([status, stderr]).toEqual([1, expect.stringContaining('[unwritable-file]')]);
		expect(readFolder(join(root, 'build'))).toEqual(good);
	});

	test('after a kill in the middle of writing, and the next build clears up', () => {
		const root = createProject(blockFiles('a'));
		const good = build(root);
		writeTree(root, { ...EDIT, ...blockFiles('b') });
		expect(troubledBuild(root, 9, `process.kill(process.pid, 'SIGKILL');`).signal).toBe('SIGKILL');
		expect(readFolder(join(root, 'build'))).toMatchObject(good);

		rmSync(join(root, 'src/b'), { recursive: true });
		writeTree(root, blockFiles('a'));
		expect(build(root)).toEqual(good);
	});
});

test('a file where the output folder should be is an error', () => {
	const root = createProject({ ...blockFiles('a'), build: 'mine' });
	expect(runJson(root, ['build'])).toMatchObject({
		status: 1,
		findings: [{ code: 'unwritable-file' }],
	});
});
