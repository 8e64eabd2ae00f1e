import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root as checkout } from '../../scripts/setup/workspace.mjs';
import { peer } from '../harness/peers.js';
import { createProject } from '../harness/project.js';

const CONFIG = `import { wpAssets } from 'wp-assets/vitest';\nexport default { plugins: [wpAssets()] };`;

/** A project with Vitest, jsdom, React and two of WordPress's packages installed. */
export function createTestedProject(files) {
	const root = createProject({ 'vitest.config.mjs': CONFIG, ...files });
	const homes = [
		[checkout, ['vitest']],
		[join(checkout, 'tests'), ['wp-assets', 'jsdom']],
		[peer('dataviews'), ['react', 'react-dom', '@wordpress/element', '@wordpress/i18n']],
	];
	for (const [home, names] of homes) {
		for (const name of names) {
			mkdirSync(dirname(join(root, 'node_modules', name)), { recursive: true });
			symlinkSync(join(home, 'node_modules', name), join(root, 'node_modules', name));
		}
	}
	return root;
}

/** The variables of the Vitest that runs this test would change what the other one does. */
export const env = {
	...Object.fromEntries(
		Object.entries(process.env).filter(([name]) => !/^VITEST|^NODE_ENV$/.test(name)),
	),
	NO_COLOR: '1',
};

export const VITEST = ['node_modules/vitest/vitest.mjs', '--maxWorkers=1'];

/** Runs Node in a project, and gives its exit code and all that it prints. */
export function node(root, args) {
	return new Promise((resolve) => {
		execFile(process.execPath, args, { cwd: root, env }, (error, stdout, stderr) =>
			resolve({ status: error?.code ?? 0, output: stdout + stderr }),
		);
	});
}
