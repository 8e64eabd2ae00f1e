import { fileURLToPath } from 'node:url';
import { run } from './command.mjs';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Installs the workspace's dependencies and builds its packages. Needs only Node and npm. */
export function installWorkspace() {
	const options = { cwd: root, stdio: 'inherit' };
	// Without a terminal, pnpm would stop at its question about a foreign node_modules.
	const install = ['install', '--frozen-lockfile', '--config.confirmModulesPurge=false'];
	run('npx', ['-y', 'pnpm@10', ...install], options);
	run('npm', ['run', '--silent', 'build'], options);
}
