// What users see of the adapters' findings, in a terminal and from each bundler's own command.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { built, codesOf } from '../blocks/blocks.js';
import { createProject, readManifests } from '../harness/project.js';

const require = createRequire(import.meta.url);
const url = (id) => JSON.stringify(pathToFileURL(require.resolve(id)).href);
const binOf = (name, bin) => join(dirname(require.resolve(`${name}/package.json`)), bin);

function run(files, args) {
	const root = createProject(files);
	const env = { ...process.env, NO_COLOR: '1', NODE_ENV: '', GITHUB_ACTIONS: '' };
	const { status, stdout, stderr } = spawnSync(process.execPath, args, {
		cwd: root,
		env,
		encoding: 'utf8',
	});
	return { root, status, codes: codesOf([stdout, stderr]), text: stdout + stderr };
}

const esbuild = (files, config = '', call = 'await esbuild.build(config)') =>
	run(
		{
			...files,
			'build.mjs': `import esbuild from ${url('esbuild')};
				import { wpAssets } from ${url('@wp-assets/esbuild-plugin')};
				const config = { entryPoints: ['src/index.js'], bundle: true, outdir: 'build', plugins: [wpAssets()], ${config} };
				${call};`,
		},
		['build.mjs'],
	);

const rollup = (files) =>
	run(
		{
			...files,
			'rollup.config.mjs': `import { wpAssets } from ${url('@wp-assets/rollup-plugin')};
				export default { input: 'src/index.js', output: { dir: 'build', format: 'iife' }, plugins: [wpAssets()] };`,
		},
		[binOf('rollup', 'dist/bin/rollup'), '-c'],
	);

const vite = (files) =>
	run(
		{
			...files,
			'vite.config.mjs': `import { wpAssets } from ${url('@wp-assets/rollup-plugin')};
				export default { plugins: [wpAssets({ entries: ['src/index.js'] })] };`,
		},
		[binOf('vite', 'bin/vite.js'), 'build', '--configLoader', 'native'],
	);

const webpack = (files, config = '', id = 'webpack') =>
	run(
		{
			...files,
			'build.mjs': `import * as loaded from ${url(id)};
				import Plugin from ${url('@wp-assets/webpack-plugin')};
				const config = { mode: 'none', entry: { index: './src/index.js' }, plugins: [new Plugin()], ${config} };
				(loaded.rspack ?? loaded.default)(config, (error, stats) => console.log(error ?? stats.toString('errors-warnings')));`,
		},
		['build.mjs'],
	);

const LATIN_1 = { 'src/index.js': Buffer.from(`\nalert('Caf\xE9');`, 'latin1') };

describe.for(Object.entries({ esbuild, rollup, vite, webpack }))('%s', ([, build]) => {
	test('names a source that is not in UTF-8', () => {
		const { status, text } = build(LATIN_1);
		// Rolldown refuses such a file by itself.
		const [code, message] =
			build === vite
				? [1, /src\/index\.js[^]*UTF-8/]
				: [0, /src\/index\.js:2: This file is not in UTF-8/];
		expect([status, text]).toEqual([code, expect.stringMatching(message)]);
	});

	test('tells of a saved file, an unclear main file, and a build.php that only another folder names', () => {
		const { status, codes } = build({
			'package.json': { name: 'acme', wpAssets: { register: true } },
			'acme.php': `<?php /* Plugin Name: Acme */ require __DIR__ . '/admin/build.php';`,
			'admin/wp-assets/load.php': '<?php /** Runs the parts of build.php. @package wp-assets */',
			'acme-old.php': '<?php /* Plugin Name: Acme\nRequires at least: 6.6 */',
			'src/index.js': 'alert(1);',
			'build/index.js': '// mine',
			'dist/index.js': '// mine',
		});
		expect([status, codes.sort()]).toEqual([
			0,
			['build-php-not-required', 'overwritten-file', 'several-plugin-files'],
		]);
	});
});

describe('esbuild', () => {
	test('prints a warning once for a context, and not at all where logLevel says so', () => {
		const calls = `const context = await esbuild.context(config); await context.rebuild(); await context.dispose();
			await esbuild.build({ ...config, logLevel: 'error' });`;
		expect(esbuild(LATIN_1, '', calls).codes).toEqual(['invalid-encoding']);
	});

	test('prints an error also if the script only exits on it', () => {
		const files = {
			'package.json': { wpAssets: { wordpress: '6.6' } },
			'src/index.js': `import { nothing } from '@wordpress/i18n'; nothing();`,
		};
		const { status, codes } = esbuild(
			files,
			'',
			'esbuild.build(config).catch(() => process.exit(1))',
		);
		expect([status, codes]).toEqual([1, ['unknown-export']]);
	});

	test('warns of minified class names, and the way out holds', () => {
		const files = {
			'src/index.js': `import look from './card.module.css'; alert(look.title);`,
			'src/card.module.css': '.title { top: 0 }',
		};
		expect(esbuild(files, 'minify: true').codes).toEqual(['short-class-names']);
		const { root, text } = esbuild(files, 'minifyWhitespace: true, minifySyntax: true');
		expect([text, built(root, 'index.css')]).toEqual(['', '.card_title{top:0}\n']);
	});

	test('JSX without a jsx setting gets React in a script, and a warning in a module', () => {
		const files = { 'src/index.js': 'alert(<p />);' };
		const { root, text } = esbuild(files, `loader: { '.js': 'jsx' }`);
		expect([text, readManifests(join(root, 'build'))['index.asset.php'].dependencies]).toEqual([
			'',
			['react'],
		]);
		expect(esbuild(files, `loader: { '.js': 'jsx' }, format: 'esm'`).codes).toEqual([
			'unbound-react',
		]);
	});

	test('keeps an inline source map of text outside Latin-1', () => {
		const source = `import { __ } from '@wordpress/i18n';\n/* translators: 日本 */\nalert(__('日本語', 'acme'));`;
		const { root, text } = esbuild({ 'src/index.js': source }, `sourcemap: 'inline', minify: true`);
		const map = JSON.parse(Buffer.from(built(root, 'index.js').split('base64,').at(-1), 'base64'));
		expect([text, map.sourcesContent.at(-1)]).toEqual(['', source]);
	});
});

test.for(['webpack', '@rspack/core'])(
	'%s warns of a nameless build with chunks, and of a runtime that nothing lists',
	(id) => {
		const files = {
			'package.json': {},
			'src/index.js': `import('./lazy.js');`,
			'src/lazy.js': 'alert(1);',
		};
		const runtime = `optimization: { runtimeChunk: 'single' }`;
		expect(webpack(files, runtime, id).codes).toEqual([
			'shared-chunk-global',
			'unlisted-runtime-chunk',
		]);
		const named = { ...files, 'package.json': { name: 'acme', wpAssets: { register: true } } };
		expect(webpack(named, runtime, id).codes).toEqual([]);
	},
);
