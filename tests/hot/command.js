import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { BIN, run } from '../cli/command.js';
import { ENTRIES } from './plugin.js';

/** The driver for rows.js. */
export const command = {
	name: 'The command',
	files: ({ register }) => ({
		'package.json': { name: 'acme', wpAssets: { register, entries: ENTRIES } },
	}),
	async start(cwd) {
		const child = spawn(process.execPath, [BIN, 'start', '--hot', '--json'], {
			cwd,
			stdio: ['ignore', 'pipe', 'inherit'],
		});
		const exit = once(child, 'exit');
		const [first] = await Promise.race([once(child.stdout, 'data'), exit]);
		if (!String(first).startsWith('{"ok":true')) {
			child.kill();
			throw new Error(`The first build failed: ${first}`);
		}
		child.stdout.resume();
		const end = (signal) => () => (child.kill(signal), exit);
		return { stop: end('SIGTERM'), kill: end('SIGKILL') };
	},
	build(root) {
		const { status, stderr } = run(root, ['build']);
		if (status !== 0) throw new Error(stderr);
	},
};
