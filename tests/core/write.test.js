import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { writeFiles } from '@wp-assets/core/node';
import { expect, test } from 'vitest';
import { createProject, listFiles } from '../harness/project.js';

const core = JSON.stringify(createRequire(import.meta.url).resolve('@wp-assets/core/node'));
const OLD = { 'build/a.php': '<?php return 1;', 'build/b.php': '<?php return 1;' };
const read = (root) =>
	Object.fromEntries(
		listFiles(join(root, 'build')).map((file) => [
			`build/${file}`,
			readFileSync(join(root, 'build', file), 'utf8'),
		]),
	);

const writing = (before = '') => `
	const { writeFiles } = require(${core});
	${before}
	writeFiles('build', [{ path: 'a.php', content: 'new' }, { path: 'b.php', content: 'x'.repeat(1e6) }]);`;

test('when there is no room for one file, none changes', () => {
	const root = createProject({ ...OLD, 'write.cjs': writing(`process.on('SIGXFSZ', () => {});`) });
	// A limit on a file's size fails a write half-way, as a full disk does.
	const { stderr } = spawnSync('sh', ['-c', `ulimit -f 8; exec "${process.execPath}" write.cjs`], {
		cwd: root,
		encoding: 'utf8',
	});
	expect(stderr).toMatch(/b\.php cannot be written: EFBIG/);
	expect(read(root)).toEqual(OLD);
});

test('in a read-only folder none changes', () => {
	// Permissions do not hold for root.
	const root = createProject({
		...OLD,
		'write.cjs': writing(`if (process.getuid() === 0) process.setuid(65534);`),
	});
	chmodSync(root, 0o755);
	chmodSync(join(root, 'build'), 0o555);
	const { stderr } = spawnSync(process.execPath, ['write.cjs'], { cwd: root, encoding: 'utf8' });
	chmodSync(join(root, 'build'), 0o755);
	expect(stderr).toMatch(/a\.php cannot be written: EACCES/);
	expect(read(root)).toEqual(OLD);
});

test('a kill leaves no half of a file, and the next write tidies up', async () => {
	const loop = `const { writeFiles } = require(${core});
		for (let n = 0; n < 2000; n++) {
			writeFiles('build', [{ path: 'a.php', content: String(n % 10).repeat(4e6) }]);
			if (n === 0) console.log('started');
		}`;
	const root = createProject({ 'loop.cjs': loop });
	for (const delay of [1, 4, 9, 17, 30]) {
		const child = spawn(process.execPath, ['loop.cjs'], { cwd: root });
		await once(child.stdout, 'data');
		await setTimeout(delay);
		child.kill('SIGKILL');
		await once(child, 'exit');
		expect(statSync(join(root, 'build/a.php')).size).toBe(4e6);
	}
	writeFiles(join(root, 'build'), [{ path: 'a.php', content: 'done' }]);
	expect(read(root)).toEqual({ 'build/a.php': 'done' });
});
