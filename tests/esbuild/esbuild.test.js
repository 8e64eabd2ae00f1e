import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { wpAssets } from '@wp-assets/esbuild-plugin';
import { build, context } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { esbuild } from '../harness/bundlers/index.js';
import { createProject, listFiles, readManifests, writeTree } from '../harness/project.js';

const I18N = `import { __ } from '@wordpress/i18n';\nconsole.log(__('a'));\n`;
const DATA = `import { select } from '@wordpress/data';\nconsole.log(select());\n`;

function configure(files, config, options) {
	const root = createProject({ 'src/index.js': I18N, ...files });
	const all = {
		absWorkingDir: root,
		entryPoints: ['src/index.js'],
		bundle: true,
		outdir: config?.outfile ? undefined : 'build',
		logLevel: 'silent',
		plugins: [wpAssets(options)],
		...config,
	};
	return { root, folder: join(root, 'build'), config: all };
}

async function open(config) {
	const opened = await context(config);
	onTestFinished(() => opened.dispose());
	return opened;
}

test('outfile: the version is the hash of the CSS and the JS as written', async () => {
	const files = { 'src/index.js': `import './a.css';${I18N}`, 'src/a.css': 'a { top: 0 }' };
	const { folder, config } = configure(files, {
		outfile: 'build/app.min.js',
		sourcemap: true,
		banner: { js: '// hi' },
	});
	await build(config);
	const hash = createHash('sha256');
	for (const file of ['app.min.css', 'app.min.js']) hash.update(readFileSync(join(folder, file)));
	expect(readManifests(folder)).toEqual({
		'app.min.asset.php': { dependencies: ['wp-i18n'], version: hash.digest('hex').slice(0, 20) },
	});
});

test('write: false puts the asset files among the output files, and nothing on disk', async () => {
	const { folder, config } = configure({}, { write: false });
	const { outputFiles } = await build(config);
	expect(outputFiles.map(({ path }) => relative(folder, path))).toEqual([
		'index.js',
		'index.asset.php',
	]);
	expect(outputFiles[1].text).toContain("array('wp-i18n')");
	expect(listFiles(folder)).toEqual([]);
});

test('stdin builds, with an outfile or without', async () => {
	const stdin = { contents: I18N };
	const { folder, config } = configure(
		{},
		{ entryPoints: undefined, stdin, outfile: 'build/app.js' },
	);
	await build(config);
	expect(readManifests(folder)['app.asset.php'].dependencies).toEqual(['wp-i18n']);
	const { outputFiles } = await build({ ...config, outfile: undefined, write: false });
	expect(outputFiles.map(({ text }) => text)).toEqual([expect.stringContaining('window.wp.i18n')]);
});

test.for([
	[
		['src/index.js', 'src/admin/page.js'],
		['admin/page', 'index'],
	],
	[['src/**/*.js'], ['admin/page', 'index']],
	[
		{ main: 'src/index.js', again: 'src/index.js', 'x/y': './src/admin/page' },
		['again', 'main', 'x/y'],
	],
])('entries keep their names under hashed entryNames: %j', async ([entryPoints, names]) => {
	const { folder, config } = configure(
		{ 'src/admin/page.js': DATA },
		{ entryPoints, entryNames: 'js/[name]-[hash]' },
		{ entryManifest: 'json' },
	);
	await build(config);
	const { 'entries.json': manifest, ...assets } = readManifests(folder);
	expect(Object.keys(manifest.entries)).toEqual(names);
	const scripts = Object.values(manifest.entries).map((entry) => entry.scripts[0].file);
	expect(Object.keys(assets)).toEqual(
		scripts.map((file) => file.replace('.js', '.asset.php')).sort(),
	);
});

test('an entry with styles may have a quote in its name', async () => {
	const files = { 'src/index.js': `import './a.css';${I18N}`, 'src/a.css': 'a { top: 0 }' };
	const extra = { entryPoints: { 'a"b': 'src/index.js' }, sourcemap: true };
	const { folder, config } = configure(files, extra, { entryManifest: true });
	await build(config);
	expect(readManifests(folder)['entries.php'].entries['a"b'].styles[0].file).toBe('a"b.css');
	expect(readFileSync(join(folder, 'a"b.js'), 'utf8')).toContain('sourceMappingURL=a%22b.js.map');
});

test('a rebuild leaves no file of the last one, and a failed one changes nothing', async () => {
	const { root, folder, config } = configure(
		{},
		{ entryNames: '[name]-[hash]' },
		{ wordpress: '6.6' },
	);
	const { rebuild } = await open(config);
	await rebuild();
	writeTree(root, { 'src/index.js': DATA });
	await rebuild();
	const good = { files: listFiles(folder), manifests: readManifests(folder) };
	expect(good.files).toHaveLength(2);
	expect(Object.values(good.manifests)).toMatchObject([{ dependencies: ['wp-data'] }]);

	writeTree(root, { 'src/index.js': `import '@wordpress/theme';` });
	await expect(rebuild()).rejects.toMatchObject({
		errors: [{ id: 'missing-handle', location: { file: 'src/index.js', line: 1 } }],
	});
	expect({ files: listFiles(folder), manifests: readManifests(folder) }).toEqual(good);
});

test('a rebuild takes up package.json, or says that it cannot', async () => {
	const { root, folder, config } = configure();
	const { rebuild } = await open(config);
	await rebuild();
	writeTree(root, { 'package.json': { wpAssets: { extraDependencies: ['jquery'] } } });
	await rebuild();
	expect(readManifests(folder)['index.asset.php'].dependencies).toEqual(['jquery', 'wp-i18n']);
	writeTree(root, { 'package.json': { wpAssets: { bundledPackages: ['lodash'] } } });
	await expect(rebuild()).rejects.toThrow('[restart-needed]');
});

test('watch mode notices an edit to the plugin header', async () => {
	const header = (release) => ({
		'acme.php': `<?php /* Plugin Name: Acme\nRequires at least: ${release} */`,
	});
	const root = createProject({ 'src/index.js': `import '@wordpress/theme';`, ...header('7.0') });
	const watcher = await esbuild.watch(root);
	onTestFinished(watcher.close);
	expect((await watcher.next()).warnings).toEqual([]);
	writeTree(root, header('6.8'));
	expect((await watcher.next()).warnings).toEqual([expect.stringContaining('[missing-handle]')]);
});

test('a subpath of a shipped package resolves from its importer, with the user’s conditions', async () => {
	const { folder, config } = configure(
		{
			'src/index.js': `import 'kit';`,
			'node_modules/kit/index.js': `import 'lodash/get';`,
			'node_modules/kit/node_modules/lodash/package.json': {
				exports: { './get': { mine: './mine.js' } },
			},
			'node_modules/kit/node_modules/lodash/mine.js': `console.log('nested');`,
		},
		{ conditions: ['mine'] },
	);
	await build(config);
	expect(readFileSync(join(folder, 'index.js'), 'utf8')).toContain('nested');
});

test.for([
	{ packages: 'external' },
	{ external: ['@wordpress/*'] },
	{ alias: { '@wordpress/i18n': './nowhere' } },
])('the globals win over %j', async (extra) => {
	const { folder, config } = configure({}, extra);
	await build(config);
	expect(readManifests(folder)['index.asset.php'].dependencies).toEqual(['wp-i18n']);
});

test('an alias may supply a package that is not installed', async () => {
	const files = { 'src/index.js': `import '@wordpress/icons';`, 'icons.js': 'console.log(1);' };
	expect(
		(await build(configure(files, { alias: { '@wordpress/icons': './icons.js' } }).config)).errors,
	).toEqual([]);
});

test('import() in dropped code gives no dependency', async () => {
	const code = `function unused() { import('@wordpress/data'); import('@wordpress/abilities'); }`;
	const { folder, config } = configure({ 'src/index.js': code + I18N });
	await build(config);
	expect(readManifests(folder)['index.asset.php']).toEqual({
		dependencies: ['wp-i18n'],
		version: expect.any(String),
	});
});

test.for([
	{ title: 'a CommonJS library', settings: { format: 'cjs' }, call: 'import(' },
	{
		title: 'one for a Node without import()',
		settings: { format: 'cjs', target: 'node10' },
		call: 'require(',
	},
	{
		title: 'a script for a browser without import()',
		settings: { target: 'chrome58' },
		call: 'import(',
	},
])('$title lists its static and its lazy imports', async ({ settings, call }) => {
	const code = `${I18N}import('@wordpress/abilities').then(console.log);`;
	const { folder, config } = configure({ 'src/index.js': code }, settings);
	await build(config);
	expect(readManifests(folder)['index.asset.php']).toEqual({
		dependencies: ['wp-i18n'],
		version: expect.any(String),
		module_dependencies: [{ id: '@wordpress/abilities', import: 'dynamic' }],
	});
	expect(readFileSync(join(folder, 'index.js'), 'utf8')).toContain(
		`${call}"@wordpress/abilities")`,
	);
});

test('require() of a script module becomes a static import', async () => {
	const { folder, config } = configure(
		{ 'src/index.js': `console.log(require('@wordpress/interactivity').store);` },
		{ format: 'esm' },
	);
	await build(config);
	expect(readManifests(folder)['index.asset.php'].dependencies).toEqual([
		'@wordpress/interactivity',
	]);
	expect(readFileSync(join(folder, 'index.js'), 'utf8')).toMatch(
		/^import .* from "@wordpress\/interactivity"/m,
	);
});

test('"use strict" moves inside the wrapper, and an inline map follows', async () => {
	const files = { 'src/index.js': `'use strict';\nrequire('react');\nwindow.last = 1;` };
	const { folder, config } = configure(files, {
		minify: true,
		sourcemap: 'inline',
		banner: { js: '/*! é */' },
	});
	await build(config);
	const [banner, code, comment] = readFileSync(join(folder, 'index.js'), 'utf8').split('\n');
	expect([banner, code.slice(0, 19)]).toEqual(['/*! é */', '(()=>{"use strict";']);
	const map = new TraceMap(Buffer.from(comment.split(',')[1], 'base64').toString());
	expect(originalPositionFor(map, { line: 2, column: code.indexOf('last') })).toMatchObject({
		line: 3,
		column: 7,
	});
});

test.for(['acme', 'acme.blocks["my-card"]'])(
	'it does so with the globalName %s too',
	async (globalName) => {
		const { folder, config } = configure(
			{ 'src/index.js': `'use strict';\nexports.a = 1;` },
			{ globalName },
		);
		await build(config);
		const code = readFileSync(join(folder, 'index.js'), 'utf8');
		expect(code).toMatch(/^var acme[^]*\(\(\) => \{"use strict";/);
	},
);

test.for([
	[{ bundle: false }, {}, 'Set bundle: true'],
	[{ format: 'esm' }, { kind: 'script' }, 'Set the format to "iife"'],
	[{ outdir: 'src' }, {}, 'would write over this source file'],
])('%j with %j is refused', async ([extra, options, text]) => {
	const { root, config } = configure({}, extra, options);
	await expect(build(config)).rejects.toThrow(text);
	expect(readFileSync(join(root, 'src/index.js'), 'utf8')).toBe(I18N);
});
