import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { vi } from 'vitest';
import { ENTRIES } from './plugin.js';

const require = createRequire(import.meta.url);
const BIN = join(dirname(require.resolve('vite/package.json')), 'bin/vite.js');
// Vitest's own would reach the project's code.
const env = { ...process.env, NODE_ENV: undefined };

/** Links packages of the checkout into a project. */
export function install(root, names) {
	for (const name of names) {
		const link = join(root, 'node_modules', name);
		mkdirSync(dirname(link), { recursive: true });
		const folders = require.resolve.paths(name).map((folder) => join(folder, name));
		symlinkSync(folders.find(existsSync), link, 'junction');
	}
}

/** The driver for rows.js. */
export const vite = {
	name: 'Vite',
	needsRegister: true,
	files: () => ({
		'package.json': { name: 'acme' },
		'vite.config.mjs': `import { wpAssets } from '@wp-assets/rollup-plugin';
			export default { plugins: [wpAssets({ entries: ${JSON.stringify(ENTRIES)}, blocks: 'src', register: true })] };`,
	}),
	prepare: (root) => install(root, ['@wp-assets/rollup-plugin']),
	async start(cwd) {
		const child = spawn(
			process.execPath,
			[BIN, '--host=127.0.0.1', '--port=0', '--logLevel=silent'],
			{
				cwd,
				env,
				stdio: ['pipe', 'inherit', 'inherit'],
			},
		);
		const exit = once(child, 'exit');
		const end = (signal) => () => (child.kill(signal), exit);
		const folder = join(cwd, 'build');
		const isReady = () =>
			child.exitCode !== null ||
			(existsSync(join(folder, 'build.php')) &&
				readFileSync(join(folder, 'build.php'), 'utf8').includes('wp-assets-hot'));
		await vi.waitUntil(isReady, { timeout: 120_000 }).catch(end('SIGKILL'));
		if (!existsSync(join(folder, 'wp-assets-hot/dev/build.php'))) {
			await end('SIGKILL')();
			throw new Error(readFileSync(join(folder, 'wp-assets-hot/state.json'), 'utf8'));
		}
		return { stop: end('SIGINT'), kill: end('SIGKILL') };
	},
	build: (cwd) => void execFileSync(process.execPath, [BIN, 'build'], { cwd, env, stdio: 'pipe' }),
};
