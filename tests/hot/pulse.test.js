// How PHP tells a folder that a process writes to from one that is only left.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { phpBinary } from '../../scripts/setup/programs.mjs';
import { runJson } from '../cli/command.js';
import { createProject, listFiles, readManifests, writeTree } from '../harness/project.js';
import { command } from './command.js';

const PULSE = 'build/wp-assets-hot/pulse.json';

/** As in a container, from where PHP cannot see the process. */
function isRunning(root) {
	const code = `define( 'ABSPATH', '/' ); echo json_encode( (bool) ( require $argv[1] . '/hot-pulse.php' )( $argv[1] ) );`;
	const flags = ['-d', 'disable_functions=posix_kill', '-d', 'display_errors=1'];
	const args = [...flags, '-r', code, join(root, 'build/wp-assets-hot')];
	return JSON.parse(execFileSync(phpBinary(), args, { encoding: 'utf8' }));
}

async function start(root = createProject({ 'src/index.js': `import '@wordpress/i18n';` })) {
	const process = await command.start(root);
	onTestFinished(process.stop);
	return { root, ...process };
}

test('a process that PHP cannot see is known by its beat, until it is killed', async () => {
	const { root, kill } = await start();
	await expect.poll(() => isRunning(root), { timeout: 30_000 }).toBe(true);
	await kill();
	expect(isRunning(root)).toBe(false);
	for (const text of ['', '[1', '{"beat":[]}', '"text"']) {
		writeTree(root, { [PULSE]: text });
		expect(isRunning(root)).toBe(false);
	}
});

test('a clean end leaves asset files that any PHP and the check can read', async () => {
	const { root, stop } = await start();
	await stop();
	const folder = join(root, 'build');
	expect(listFiles(folder)).toEqual([
		'index.asset.php',
		'index.js',
		'index.js.map',
		'wp-assets-hot/pulse.json',
	]);
	expect(readManifests(folder)['index.asset.php'].dependencies).toEqual(['wp-i18n']);
	expect(runJson(root, ['check', 'build'])).toMatchObject({ status: 0, findings: [] });
});

test('of two processes on one folder, the later has the say', async () => {
	const first = await start();
	const read = () => JSON.parse(readFileSync(join(first.root, PULSE), 'utf8')).run;
	const earlier = read();
	await start(first.root);
	await expect.poll(read, { timeout: 30_000 }).not.toBe(earlier);
	await sleep(500);
	const seen = new Set();
	for (let look = 0; look < 20; look++, await sleep(40)) seen.add(read());
	await first.stop();
	expect([...seen]).toEqual([read()]);
	expect(read()).not.toBe(earlier);
});
