import { execFileSync } from 'node:child_process';
import { rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { peer, wpScriptsBin } from '../harness/peers.js';
import { readPhp } from '../harness/php.js';
import { createProject, listFiles, writeTree } from '../harness/project.js';
import { scaffold } from '../harness/scaffold.js';
import { block, built, classesIn } from './blocks.js';

const plugin = createRequire(import.meta.url).resolve('@wp-assets/webpack-plugin');

const config = (blocks) => `
	const WpAssets = require(${JSON.stringify(plugin)});
	module.exports = require('@wordpress/scripts/config/webpack.config').map((config) => ({
		...config,
		plugins: [
			...config.plugins.filter(({ constructor }) => constructor.name !== WpAssets.name),
			new WpAssets({ blocks: ${JSON.stringify(blocks)} }),
		],
	}));`;

function runWpScripts(root, ...flags) {
	rmSync(join(root, 'build'), { recursive: true, force: true });
	const args = [wpScriptsBin(), 'build', '--experimental-modules', ...flags];
	const env = {
		...process.env,
		NODE_ENV: 'production',
		BABEL_CACHE_DIRECTORY: join(root, '.cache'),
	};
	execFileSync(process.execPath, args, { cwd: root, env, encoding: 'utf8' });
	const files = listFiles(join(root, 'build'));
	return {
		files,
		metadata: files.filter((file) => file.endsWith('.json')).map((file) => built(root, file)),
		manifest: readPhp([join(root, 'build/blocks-manifest.php')]),
	};
}

test("in wp-scripts' config, the option gives wp-scripts' files, and builds what that cannot", () => {
	const root = createProject();
	for (const template of ['dynamic', 'typescript']) scaffold(template, root);
	symlinkSync(join(peer('wp-scripts'), 'node_modules'), join(root, 'node_modules'));
	const theirs = runWpScripts(root, '--blocks-manifest');

	writeTree(root, { 'webpack.config.js': config({ versionStyles: false }) });
	expect(runWpScripts(root)).toEqual(theirs);

	writeTree(root, {
		'src/plain/block.json': block('acme/plain', { style: 'file:./look.scss' }),
		'src/plain/look.scss': '.plain { &-text { margin-left: 1px; } }',
	});
	const { files } = runWpScripts(root);
	expect(files.filter((file) => file.startsWith('plain/'))).toEqual([
		'plain/block.json',
		'plain/look-rtl.css',
		'plain/look.css',
	]);
	expect(classesIn(root, 'plain/look.css')).toEqual(['plain-text']);
});
