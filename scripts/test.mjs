// Installs whatever the tests need, then runs vitest with this script's arguments.
import { spawnSync } from 'node:child_process';
import { peer } from '../tests/harness/peers.js';
import { SetupError } from './setup/command.mjs';
import { php74Binary } from './setup/php74.mjs';
import { chromiumBinary, phpBinary } from './setup/programs.mjs';
import { releases, sqlitePlugin, wordpressRelease } from './setup/wordpress.mjs';
import { installWorkspace, root } from './setup/workspace.mjs';

const steps = {
	'the workspace': installWorkspace,
	PHP: phpBinary,
	'PHP 7.4': php74Binary,
	Chromium: chromiumBinary,
	'SQLite for WordPress': sqlitePlugin,
	'wp-scripts': () => peer('wp-scripts'),
};
for (const release of releases) steps[`WordPress ${release}`] = () => wordpressRelease(release);

// Every step is tried, so that one run names all that is missing.
const problems = [];
for (const [title, step] of Object.entries(steps)) {
	console.log(`Setting up ${title}`);
	try {
		step();
	} catch (error) {
		if (!(error instanceof SetupError)) throw error;
		problems.push(error.message);
	}
}

if (problems.length > 0) {
	console.error(`\nThe tests cannot run yet.\n\n${problems.join('\n\n')}`);
	process.exitCode = 1;
} else {
	const args = ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)];
	process.exitCode = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' }).status ?? 1;
}
