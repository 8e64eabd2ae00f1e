import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { cached } from '../../scripts/setup/cache.mjs';
import { run } from '../../scripts/setup/command.mjs';

/** Too heavy for the workspace's lockfile, so each is fetched on first use. */
const PEERS = {
	'wp-scripts': {
		private: true,
		dependencies: {
			'@wordpress/scripts': '35.0.0',
			'@wordpress/dependency-extraction-webpack-plugin': '6.55.0',
			'@woocommerce/dependency-extraction-webpack-plugin': '5.1.0',
		},
		// WooCommerce's plugin asks for DEWP's `next`, which moves.
		overrides: { '@wordpress/dependency-extraction-webpack-plugin': '6.55.0' },
	},
	// What projects install beside wp-scripts.
	loaders: {
		private: true,
		dependencies: {
			'@babel/runtime': '7.28.4',
			'@swc/core': '1.15.3',
			'esbuild-loader': '4.4.0',
			'rtlcss-webpack-plugin': '4.0.7',
			'style-loader': '4.0.0',
			'svg-react-loader': '0.4.6',
			'swc-loader': '0.2.6',
			'ts-loader': '9.5.4',
			typescript: '5.9.3',
			'webpack-manifest-plugin': '5.0.1',
			'worker-loader': '3.0.8',
		},
	},
	rspack: {
		private: true,
		dependencies: {
			'@rspack/core': '2.3.7',
			'sass-embedded': '1.109.0',
			'sass-loader': '16.0.8',
		},
	},
	'chart.js': { private: true, dependencies: { 'chart.js': '4.5.0' } },
	dataviews: { private: true, dependencies: { '@wordpress/dataviews': '19.1.0' } },
	// Only its own files: its dependencies are most of Gutenberg.
	'block-library': '@wordpress/block-library@11.1.0',
};

/**
 * Fetches a peer with npm, once, into the tests' cache. Processes may race for it.
 *
 * @param {'wp-scripts' | 'loaders' | 'chart.js' | 'dataviews' | 'block-library'} name
 * @returns {string} A folder that must stay as it is. For wp-scripts it holds `node_modules`, with
 *   DEWP and WooCommerce's plugin too. For the block library it is the package, with its `src`.
 */
export function peer(name) {
	if (!Object.hasOwn(PEERS, name)) {
		throw new Error(`There is no peer "${name}". Choose from ${Object.keys(PEERS).join(', ')}.`);
	}
	const wanted = PEERS[name];
	const key = createHash('sha256').update(JSON.stringify(wanted)).digest('hex').slice(0, 8);
	return cached(`peer-${name}-${key}`, (cwd, scratch) => {
		if (typeof wanted === 'string') {
			const tarball = path.join(scratch, npm(['pack', wanted], scratch).trim());
			run('tar', ['-xzf', tarball, '--strip-components=1'], { cwd });
		} else {
			fs.writeFileSync(path.join(cwd, 'package.json'), JSON.stringify(wanted));
			npm(['install'], cwd);
		}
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
