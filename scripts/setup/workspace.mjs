import { fileURLToPath } from 'node:url';
import { run } from './command.mjs';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs the workspace's pnpm, which npm fetches. Takes the options of `run`. */
export function pnpm(args, options) {
	return run('npx', ['-y', 'pnpm@10', ...args], options);
}

/** Installs the workspace's dependencies and builds its packages. Needs only Node and npm. */
export function installWorkspace() {
	const options = { cwd: root, stdio: 'inherit' };
	// Without a terminal, pnpm would stop at its question about a foreign node_modules.
	const install = ['install', '--frozen-lockfile', '--config.confirmModulesPurge=false'];
	pnpm(install, options);
	run('npm', ['run', '--silent', 'build'], options);
}
