import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { wpAssets as esbuildPlugin } from '@wp-assets/esbuild-plugin';
import { wpAssets } from '@wp-assets/rollup-plugin';
import { build as esbuildBuild } from 'esbuild';
import { rollup } from 'rollup';
import { build as viteBuild } from 'vite';
import { expect, test } from 'vitest';
import bundler from 'webpack';
import { bundlers, esbuild, webpack } from '../harness/bundlers/index.js';
import { inFolder } from '../harness/bundlers/rollup.js';
import { configure, toResult } from '../harness/bundlers/webpack.js';
import { createProject, listFiles, readManifests } from '../harness/project.js';
import { block, built, builtJson, classesIn, CLEAN, codesOf, job, rule } from './blocks.js';

const scripted = (name, code, fields) => ({
	[`src/${name}/block.json`]: block(`acme/${name}`, { editorScript: 'file:./index.js', ...fields }),
	[`src/${name}/index.js`]: code,
});

const STYLED = {
	...scripted('a', `import './style.css'; import './editor.css'; console.log('a');`, {
		editorStyle: 'file:./index.css',
		style: 'file:./style-index.css',
		viewScriptModule: 'file:./view.js',
	}),
	'src/a/style.css': rule('front'),
	'src/a/editor.css': rule('editor'),
	'src/a/view.js': `console.log('view');`,
};

const named = (root, folder, field) =>
	[builtJson(root, `${folder}/block.json`)[field]]
		.flat()
		.map((path) => join(folder, path.slice('file:'.length)));

function runWebpack(root, kind, adjust) {
	const config = configure(root, job(kind), bundler);
	adjust(config);
	return new Promise((done) => bundler(config, (error, stats) => done(toResult(error, stats))));
}

test('builds that run at once both get their hashed names into block.json', async () => {
	const root = createProject(STYLED);
	const common = { absWorkingDir: root, bundle: true, outdir: 'build', sourcemap: true };
	await Promise.all(
		['iife', 'esm'].map((format) =>
			esbuildBuild({
				...common,
				format,
				entryNames: '[dir]/[name]-[hash]',
				plugins: [esbuildPlugin({ blocks: 'src' })],
			}),
		),
	);
	for (const [field, start] of Object.entries({
		editorScript: 'index',
		viewScriptModule: 'view',
	})) {
		const [file] = named(root, 'a', field);
		expect(file).toMatch(new RegExp(`^a/${start}-\\w{8}\\.js$`));
		expect(existsSync(join(root, 'build', file.replace(/js$/, 'asset.php')))).toBe(true);
	}
	expect(classesIn(root, named(root, 'a', 'style')[0])).toEqual(['front']);
	expect(classesIn(root, named(root, 'a', 'editorStyle')[0])).toEqual(['editor']);
	const data = readManifests(join(root, 'build'));
	expect(data['blocks-manifest.php']).toEqual({ a: data['a/block.json'] });
});

test('a stylesheet that cannot be split off is named whole, with a warning', async () => {
	const code = `import names from './style.module.css'; import './editor.css'; console.log(names);`;
	const root = createProject({
		...scripted('a', code, { style: 'file:./style-index.css' }),
		'src/a/style.module.css': rule('front'),
		'src/a/editor.css': rule('editor'),
	});
	const { warnings } = await esbuild.build(root, job('script'));
	expect(codesOf(warnings)).toEqual(['unsplit-block-style']);
	expect(named(root, 'a', 'style')).toEqual(['a/index.css']);
});

test("webpack's runtime chunk is listed in each block, under one handle", async () => {
	const root = createProject({ ...scripted('a', 'alert(1)'), ...scripted('b', 'alert(2)') });
	const result = await runWebpack(root, 'script', (config) => {
		delete config.entry;
		config.output.filename = '[name].[contenthash:8].js';
		config.optimization.runtimeChunk = 'single';
	});
	expect(result).toEqual(CLEAN);
	const [runtime, own] = named(root, 'a', 'editorScript');
	expect(own).toMatch(/^a\/index\.\w{8}\.js$/);
	expect(named(root, 'b', 'editorScript')[0]).toBe(runtime);
	const data = readManifests(join(root, 'build'));
	expect(data[runtime.replace(/js$/, 'asset.php')].handle).toBe('acme-runtime');
});

test("a cache group that goes by the first chunk's name, as wp-scripts' does, does no harm", async () => {
	const style = { style: 'file:./style-index.css' };
	const root = createProject({
		...scripted('a', `import '../style.css'; import('./lazy.js');`, style),
		...scripted('b', `import '../style.css';`, style),
		'src/style.css': rule('shared'),
		'src/a/lazy.js': `import './style.css';`,
		'src/a/style.css': rule('lazy'),
	});
	const result = await runWebpack(root, 'script', (config) => {
		const name = (_, [first]) => first.name.replace(/[^/]+$/, 'style-$&');
		const group = { test: /style\.css$/, chunks: 'all', enforce: true, name };
		config.optimization.splitChunks = { cacheGroups: { style: group } };
	});
	expect(result).toEqual(CLEAN);
	expect(classesIn(root, 'a/style-index.css')).toEqual(['shared']);
	expect(classesIn(root, 'b/style-index.css')).toEqual(['shared']);
});

test("builds by two bundlers share a folder's block.json", async () => {
	const root = createProject(STYLED);
	expect(await webpack.build(root, job('script'))).toEqual(CLEAN);
	const first = built(root, 'a/block.json');
	expect(await esbuild.build(root, job('module'))).toEqual(CLEAN);
	expect(built(root, 'a/block.json')).toBe(first);
});

test('one Rollup config with no input and no CSS plugin builds scripts, modules and plain CSS', async () => {
	const fields = { viewScriptModule: 'file:./view.js', style: 'file:./style.css' };
	const root = createProject({
		...scripted('a', `console.log('a');`, fields),
		'src/a/view.js': `console.log('view');`,
		'src/a/style.css': rule('front'),
	});
	await inFolder(root, async () => {
		const bundle = await rollup({ plugins: [wpAssets({ blocks: 'src' })] });
		await Promise.all(['iife', 'es'].map((format) => bundle.write({ dir: 'build', format })));
	});
	expect(listFiles(join(root, 'build/a'))).toEqual([
		'block.json',
		'index.asset.php',
		'index.js',
		'style.css',
		'view.asset.php',
		'view.js',
	]);
	expect(builtJson(root, 'a/block.json').version).toMatch(/^\w{20}$/);
	expect(built(root, 'a/style.css')).toBe(rule('front'));
});

test('Vite with its defaults builds Sass, and keeps the URLs in it right', async () => {
	const root = createProject({
		...STYLED,
		...scripted('b', `console.log('b');`, { style: 'file:./look.scss' }),
		'src/b/look.scss': '.b { &-icon { background: url("./my icon.png"); } }',
		'src/b/my icon.png': Buffer.alloc(5000),
	});
	const plugins = [wpAssets({ blocks: 'src', kind: 'script' })];
	await viteBuild({
		root,
		configFile: false,
		logLevel: 'silent',
		plugins,
		build: { outDir: 'build' },
	});

	expect(named(root, 'b', 'style')).toEqual(['b/look.css']);
	expect(classesIn(root, 'b/look.css')).toEqual(['b-icon']);
	const [, url] = /url\("?([^")]+)/.exec(built(root, 'b/look.css'));
	expect(existsSync(join(root, 'build/b', decodeURI(url)))).toBe(true);
	expect(classesIn(root, 'a/style-index.css')).toEqual(['front']);
	expect(classesIn(root, 'a/index.css')).toEqual(['editor']);
});

test.each(bundlers)("the release check sees a block's imports with $name", async (driver) => {
	const root = createProject({
		...scripted('a', `import './edit.js';`),
		'src/a/edit.js': `import { Badger } from '@wordpress/components'; console.log(Badger);`,
	});
	const { errors } = await driver.build(root, job('script', { wordpress: '6.8' }));
	expect(errors.join()).toContain('Imported through: src/a/index.js > src/a/edit.js');
});
