// The examples in the docs of 0.1.0, which users have copied.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../scripts/setup/command.mjs';
import { createProject } from '../harness/project.js';
import { fixture, linkTools, outputIn, released } from './released.js';

const PLUGIN = {
	'src/index.js': `import { __ } from '@wordpress/i18n';\nconsole.log(__('Hello', 'acme'));`,
	'src/view.js': `import { store } from '@wordpress/interactivity';\nstore('acme', {});`,
	'src/block.json': {
		name: 'acme/hello',
		editorScript: 'file:./index.js',
		viewScriptModule: 'file:./view.js',
	},
};

const WEBPACK = `require('webpack')(require('./webpack.config.js'), (error, stats) => {
	if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
})`;

const COMMANDS = {
	'package.json': ['node_modules/wp-assets/bin/wp-assets.js', 'build'],
	'rollup.config.mjs': ['node_modules/rollup/dist/bin/rollup', '--config', '--failAfterWarnings'],
	'vite.config.mjs': ['node_modules/vite/bin/vite.js', 'build'],
	'webpack.config.js': ['--eval', WEBPACK],
};

const PRINTS = {
	'entries.mjs': /index:.*src\/index\.js[^]*view:.*src\/view\.js/,
	'report.mjs': /^index runs from 6\.1 and loads \d+ bytes/,
};

test.for(Object.entries(released('examples')))('%s gives what it gave', ([name, expected]) => {
	const [file] = readdirSync(fixture('examples', name));
	const code = readFileSync(fixture('examples', name, file));
	const root = linkTools(createProject({ ...PLUGIN, [file]: code }));
	const stdout = run(process.execPath, COMMANDS[file] ?? [file], { cwd: root });
	expect({ stdout, files: outputIn(join(root, 'build')) }).toMatchObject({
		...(PRINTS[file] && { stdout: expect.stringMatching(PRINTS[file]) }),
		files: expected,
	});
});
