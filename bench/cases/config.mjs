import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { interleave, printRatio } from '../measure.mjs';
import { blocksProject } from '../projects.mjs';
import { OURS, timed } from './command.mjs';

const FIELDS = `{ ...base, entry: { ...base.entry() }, plugins: [...base.plugins, new webpack.DefinePlugin({ A: 1 })] }`;
const CONFIGS = {
	'webpack.config.js': `const base = require('@wordpress/scripts/config/webpack.config');
		const webpack = require('webpack');
		module.exports = ${FIELDS};`,
	'webpack.config.mjs': `import base from '@wordpress/scripts/config/webpack.config.js';
		import webpack from 'webpack';
		export default ${FIELDS};`,
};

/** The same blocks, with a webpack config that changes nothing about them and without one. */
export async function config(rounds) {
	const sides = { none: timed(OURS, blocksProject(5)) };
	for (const [file, text] of Object.entries(CONFIGS)) {
		const root = blocksProject(5);
		writeFileSync(join(root, file), text);
		sides[file] = timed(OURS, root);
	}
	const samples = await interleave(rounds * 3, sides);
	for (const file of Object.keys(CONFIGS)) {
		printRatio(
			`5 blocks, cold: ${file} / no config`,
			samples[file],
			samples.none,
			'ms',
			'under 50 ms more',
		);
	}
}
