// Installs what the chosen tests need, then runs vitest with this script's arguments.
import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { peer } from '../tests/harness/peers.js';
import { SetupError } from './setup/command.mjs';
import { php74Binary } from './setup/php74.mjs';
import { chromiumBinary, phpBinary } from './setup/programs.mjs';
import { testFiles, tierOf, TIERS } from './setup/tiers.mjs';
import { releases, sqlitePlugin, wordpressRelease } from './setup/wordpress.mjs';
import { installWorkspace, root } from './setup/workspace.mjs';

const unit = { 'the workspace': installWorkspace };
const bundlers = {
	...unit,
	PHP: phpBinary,
	'PHP 7.4': php74Binary,
	Chromium: chromiumBinary,
	'wp-scripts': () => peer('wp-scripts'),
	'loaders and plugins for webpack': () => peer('loaders'),
};
const wordpress = { ...bundlers, 'SQLite for WordPress': sqlitePlugin };
for (const release of releases) wordpress[`WordPress ${release}`] = () => wordpressRelease(release);

const args = process.argv.slice(2);
const steps = { unit, bundlers, wordpress }[slowestTier()];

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
	const vitest = ['node_modules/vitest/vitest.mjs', 'run', ...args];
	process.exitCode =
		spawnSync(process.execPath, vitest, { cwd: root, stdio: 'inherit' }).status ?? 1;
}

/** Among the files that `--project` and the paths choose. The harness fetches what this misses. */
function slowestTier() {
	const options = {
		project: { type: 'string', multiple: true, default: TIERS },
		testNamePattern: { type: 'string', short: 't' },
	};
	const { values, positionals } = parseArgs({ args, options, strict: false });
	const files = testFiles();
	const named = files.filter((file) =>
		positionals.some((filter) => file.includes(filter.replace(/^\.\//, ''))),
	);
	const tiers = (named.length > 0 ? named : files).map(tierOf);
	return TIERS.findLast((tier) => tiers.includes(tier) && values.project.includes(tier)) ?? 'unit';
}
