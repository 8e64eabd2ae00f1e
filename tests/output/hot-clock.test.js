import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { phpBinary } from '../../scripts/setup/programs.mjs';
import { createProject } from '../harness/project.js';

function isRunning(root) {
	const code = `define( 'ABSPATH', '/' ); echo json_encode( (bool) ( require $argv[1] . '/hot-pulse.php' )( $argv[1] ) );`;
	const args = ['-r', code, join(root, 'build/wp-assets-hot')];
	return JSON.parse(execFileSync(phpBinary(), args, { encoding: 'utf8' }));
}

test("a process is known by its beat also where PHP's clock is a minute off", async () => {
	const root = createProject();
	const folder = join(root, 'build/wp-assets-hot');
	cpSync(
		new URL('../../packages/core/php/hot-pulse.php', import.meta.url),
		join(folder, 'hot-pulse.php'),
	);
	const beat = `setInterval(() => {
		const pulse = { beat: Date.now() - 60_000, run: 'a', key: 'a', serial: 1, php: [], pid: 1, place: '' };
		fs.writeFileSync('draft', JSON.stringify(pulse));
		fs.renameSync('draft', 'pulse.json');
	}, 50)`;
	const child = spawn(process.execPath, ['--eval', beat], { cwd: folder });
	onTestFinished(() => child.kill());
	await expect.poll(() => isRunning(root), { timeout: 30_000 }).toBe(true);
	child.kill();
	await once(child, 'exit');
	expect(isRunning(root)).toBe(false);
});

test('a folder that was left behind holds up one request, and no other', () => {
	const pulse = { beat: 1000, run: 'a', key: 'a', serial: 1, php: [], pid: 1, place: '' };
	const root = createProject({ 'pulse.json': pulse });
	const code = `define( 'ABSPATH', '/' ); define( 'DAY_IN_SECONDS', 86400 );
		function get_transient( $name ) { return $GLOBALS[ $name ] ?? false; }
		function set_transient( $name, $value ) { $GLOBALS[ $name ] = $value; echo 'waited '; }
		$ask = require $argv[1];
		echo json_encode( array( $ask( $argv[2] ), $ask( $argv[2] ) ) );`;
	const file = fileURLToPath(new URL('../../packages/core/php/hot-pulse.php', import.meta.url));
	expect(execFileSync(phpBinary(), ['-r', code, file, root], { encoding: 'utf8' })).toBe(
		'waited [null,null]',
	);
});
