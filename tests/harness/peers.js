import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { cached } from '../../scripts/setup/cache.mjs';
import { run } from '../../scripts/setup/command.mjs';

/** Too heavy for the workspace's lockfile, so each set is installed on first use. */
const PEERS = {
	'wp-scripts': {
		'@wordpress/scripts': '35.0.0',
		'@wordpress/dependency-extraction-webpack-plugin': '6.55.0',
		'@woocommerce/dependency-extraction-webpack-plugin': '5.1.0',
	},
	'block-library': { '@wordpress/block-library': '11.1.0' },
};

// WooCommerce's plugin asks for DEWP's `next`, which moves.
const OVERRIDES = { '@wordpress/dependency-extraction-webpack-plugin': '6.55.0' };

/**
 * Installs a set of peers with npm, once, into the tests' cache. Processes may race for it.
 *
 * @param {'wp-scripts' | 'block-library'} name
 * @returns {string} The folder that holds its package.json and node_modules. Do not change it.
 */
export function peer(name) {
	if (!Object.hasOwn(PEERS, name)) {
		throw new Error(`There is no peer "${name}". Choose from ${Object.keys(PEERS).join(', ')}.`);
	}
	const manifest = JSON.stringify({
		private: true,
		dependencies: PEERS[name],
		overrides: OVERRIDES,
	});
	const key = createHash('sha256').update(manifest).digest('hex').slice(0, 8);
	return cached(`peer-${name}-${key}`, (cwd) => {
		fs.writeFileSync(path.join(cwd, 'package.json'), manifest);
		npm(['install'], cwd);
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
