import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { OutputFolder } from '@wp-assets/core/internal';
import { describe, expect, test } from 'vitest';
import { createProject, listFiles } from '../harness/project.js';

const core = JSON.stringify(createRequire(import.meta.url).resolve('@wp-assets/core/internal'));

function write(root, files, disk = fs) {
	const list = Object.entries(files).map(([path, content]) => ({ path, content }));
	const output = { owner: 'test', isCommand: true, builds: [], files: list };
	return new OutputFolder(root, join(root, 'build'), disk).write(output);
}

const read = (root) =>
	Object.fromEntries(
		listFiles(join(root, 'build')).map((file) => [
			file,
			fs.readFileSync(join(root, 'build', file), 'utf8'),
		]),
	);

/** Finds a path in any case, and keeps the case in which it was made, as macOS and Windows do. */
function ignoringCase() {
	const find = (path) => {
		if (dirname(path) === path || fs.existsSync(path)) return path;
		const parent = find(dirname(path));
		const names = fs.existsSync(parent) ? fs.readdirSync(parent) : [];
		const name = basename(path);
		return join(parent, names.find((other) => other.toLowerCase() === name.toLowerCase()) ?? name);
	};
	const calls = Object.keys(fs).filter((name) => name.endsWith('Sync'));
	return {
		...Object.fromEntries(
			calls.map((name) => [name, (path, ...rest) => fs[name](find(path), ...rest)]),
		),
		renameSync: (from, to) => fs.renameSync(find(from), find(from) === find(to) ? to : find(to)),
	};
}

describe.for([
	['ignores', ignoringCase()],
	['heeds', fs],
])('on a disk that %s case', ([, disk]) => {
	test('a renamed folder and file take their new names', () => {
		const root = createProject();
		write(root, { 'Card/index.js': 'same', 'Card/View.js': 'old' }, disk);
		const files = { 'card/index.js': 'same', 'card/view.js': 'new' };
		write(root, files, disk);
		expect(read(root)).toEqual(files);
	});
});

describe.for(['EPERM', 'EBUSY'])('when Windows refuses a rename with %s', (code) => {
	/** `a.php` is open for this many renames. With `isWritable` false it cannot be written either. */
	function inUse(renames, isWritable = true) {
		const calls = [];
		const refuse = () => {
			throw Object.assign(new Error(code), { code });
		};
		const disk = {
			...fs,
			renameSync(from, to) {
				if (to.endsWith('a.php') && calls.push('rename') <= renames) refuse();
				fs.renameSync(from, to);
			},
			writeFileSync(path, content) {
				if (path.endsWith('a.php') && calls.push('write') && !isWritable) refuse();
				fs.writeFileSync(path, content);
			},
		};
		const root = createProject();
		write(root, { 'a.php': 'old' });
		return { root, calls, rewrite: () => write(root, { 'a.php': 'new' }, disk) };
	}

	test('it is tried again', () => {
		const { root, calls, rewrite } = inUse(2);
		rewrite();
		expect([calls, read(root)]).toEqual([['rename', 'rename', 'rename'], { 'a.php': 'new' }]);
	});

	test('the file is at last written in place', () => {
		const { root, calls, rewrite } = inUse(Infinity);
		rewrite();
		expect([calls.at(-1), read(root)]).toEqual(['write', { 'a.php': 'new' }]);
	});

	test('and that fails too, the error names the cause', () => {
		const { root, rewrite } = inUse(Infinity, false);
		expect(rewrite).toThrow(/a\.php cannot be written[^]*Stop the program that has it open/);
		expect(read(root)).toEqual({ 'a.php': 'old' });
	});
});

test('a process that is killed while it holds the lock leaves nothing behind', async () => {
	const root = createProject();
	const script = `
		const fs = require('node:fs');
		const { OutputFolder } = require(${core});
		const renameSync = (from, to) =>
			to.endsWith('a.php') ? process.kill(process.pid, 'SIGKILL') : fs.renameSync(from, to);
		new OutputFolder('.', 'build', { ...fs, renameSync })
			.write({ owner: 'test', isCommand: true, builds: [], files: [{ path: 'a.php', content: '1' }] });`;
	await once(spawn(process.execPath, ['--eval', script], { cwd: root }), 'exit');
	const leftovers = () =>
		listFiles(root).flatMap((file) => /\.(draft|lock|journal)\b/.exec(file)?.[1] ?? []);
	expect(leftovers().sort()).toEqual(['draft', 'draft', 'journal', 'lock']);

	write(root, { 'a.php': '2' });
	expect([leftovers(), read(root)]).toEqual([[], { 'a.php': '2' }]);
});
