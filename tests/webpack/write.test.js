import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject } from '../harness/project.js';
import { readTree, require } from './compile.js';

const BUNDLERS = [
	['webpack', 'webpack'],
	['webpack 5.76', 'webpack-older'],
	['Rspack 1', 'rspack-1'],
	['Rspack 2', '@rspack/core'],
];
const OLD = '<?php return 1;';

test.for(BUNDLERS)('%s changes no file when there is no room for one', ([, id]) => {
	const root = createProject({
		'src/index.js': `import '@wordpress/i18n';`,
		'build/index.asset.php': OLD,
		'build.cjs': `
			process.on('SIGXFSZ', () => {});
			const loaded = require(${JSON.stringify(require.resolve(id))});
			const Plugin = require(${JSON.stringify(require.resolve('@wp-assets/webpack-plugin'))});
			(loaded.rspack ?? loaded)({
				mode: 'none',
				entry: { index: './src/index.js' },
				output: { path: __dirname + '/build' },
				plugins: [new Plugin({ extraDependencies: ['x'.repeat(1e5)] })],
			}, (error, stats) => console.log(error ?? stats.toString('errors-only')));`,
	});
	// A limit on a file's size fails a write half-way, as a full disk does.
	const { stdout } = spawnSync('sh', ['-c', `ulimit -f 64; exec "${process.execPath}" build.cjs`], {
		cwd: root,
		encoding: 'utf8',
	});
	expect(stdout).toMatch(/index\.asset\.php cannot be written: EFBIG/);
	expect(readTree(join(root, 'build'))).toEqual({ 'index.asset.php': OLD });
});
