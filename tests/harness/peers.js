import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { cached } from '../../scripts/setup/cache.mjs';
import { run } from '../../scripts/setup/command.mjs';

/** Too heavy for the workspace's lockfile, so each has its own here, and is fetched on first use. */
const MANIFESTS = fileURLToPath(new URL('peers', import.meta.url));
/** Only its own files: its dependencies are most of Gutenberg. */
const BLOCK_LIBRARY = '@wordpress/block-library@11.1.0';

const keyOf = (text) => createHash('sha256').update(text).digest('hex').slice(0, 8);

/**
 * Fetches a peer with npm, once, into the tests' cache. Processes may race for it.
 *
 * @param {string} name A folder in `peers`, or `block-library`.
 * @returns {string} A folder that must stay as it is, with the peer's `node_modules`. For the block
 *   library it is the package, with its `src`.
 */
export function peer(name) {
	if (name === 'block-library') {
		return cached(`peer-${name}-${keyOf(BLOCK_LIBRARY)}`, (cwd, scratch) => {
			const tarball = path.join(scratch, npm(['pack', BLOCK_LIBRARY], scratch).trim());
			run('tar', ['-xzf', tarball, '--strip-components=1'], { cwd });
		});
	}
	const lockfile = fs.readFileSync(path.join(MANIFESTS, name, 'package-lock.json'));
	return cached(`peer-${name}-${keyOf(lockfile)}`, (cwd) => {
		fs.cpSync(path.join(MANIFESTS, name), cwd, { recursive: true });
		npm(['ci'], cwd);
	});
}

/** Runs npm without install scripts, which would download browsers. */
export function npm(args, cwd) {
	const quiet = ['--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline'];
	return run('npm', [...args, ...quiet], { cwd });
}

/** The script to run with Node for `wp-scripts`, with DEWP in it. It builds the working directory. */
export function wpScriptsBin() {
	return path.join(peer('wp-scripts'), 'node_modules/@wordpress/scripts/bin/wp-scripts.js');
}
