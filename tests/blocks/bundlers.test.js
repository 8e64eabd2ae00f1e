import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { blockEntries } from '@wp-assets/core/node';
import { describe, expect, test } from 'vitest';
import { bundlers } from '../harness/bundlers/index.js';
import { createProject, listFiles, readManifests, writeTree } from '../harness/project.js';
import {
	block,
	buildBoth,
	built,
	builtJson,
	classesIn,
	CLEAN,
	codesOf,
	job,
	rule,
} from './blocks.js';

const HASHED = expect.stringMatching(/^1\.0\.0-[0-9a-f]{20}$/);

const CARD = {
	'src/card/block.json': block('acme/card', {
		version: '1.0.0',
		editorScript: ['file:./index.tsx', 'wp-blocks'],
		viewScriptModule: 'file:./view.js',
		editorStyle: 'file:./index.css',
		style: 'file:./style-index.css',
		viewStyle: 'file:./view.css',
		render: 'file:./render.php',
	}),
	'src/card/index.tsx': `import { __ } from '@wordpress/i18n'; import './style.css'; import './editor.css'; console.log(__('Card') as string);`,
	'src/card/view.js': `import { store } from '@wordpress/interactivity'; import './moving.css'; store('acme');`,
	'src/card/style.css': rule('front'),
	'src/card/editor.css': rule('editor'),
	'src/card/moving.css': rule('moving'),
	'src/card/render.php': `<?php return require __DIR__ . '/part.php';`,
	'src/card/part.php': `<?php return 'part';`,
	'src/card/unused.php': `<?php return 'unused';`,
};

const scripted = (folder, name, code = `console.log('${name}');`, fields = {}) => ({
	[`src/${folder}/block.json`]: block(name, { editorScript: 'file:./index.js', ...fields }),
	[`src/${folder}/index.js`]: code,
});

describe.each(bundlers)('blocks with $name', (bundler) => {
	test('scripts and modules give the same folder in either order', async () => {
		const root = createProject(CARD);
		await buildBoth(bundler, root);
		expect(listFiles(join(root, 'build'))).toEqual([
			'blocks-manifest.php',
			'card/block.json',
			'card/index.asset.php',
			'card/index.css',
			'card/index.js',
			'card/part.php',
			'card/render.php',
			'card/style-index.css',
			'card/view.asset.php',
			'card/view.css',
			'card/view.js',
		]);
		const data = readManifests(join(root, 'build'));
		expect(data['card/block.json']).toEqual({
			...CARD['src/card/block.json'],
			version: HASHED,
			editorScript: ['file:./index.js', 'wp-blocks'],
		});
		expect(data['blocks-manifest.php']).toEqual({ card: data['card/block.json'] });
		expect(data['card/render.php']).toBe('part');
		expect(data['card/index.asset.php'].dependencies).toEqual(['wp-i18n']);
		expect(data['card/view.asset.php'].dependencies).toEqual(['@wordpress/interactivity']);
		expect(classesIn(root, 'card/style-index.css')).toEqual(['front']);
		expect(classesIn(root, 'card/index.css')).toEqual(['editor']);
		expect(classesIn(root, 'card/view.css')).toEqual(['moving']);

		rmSync(join(root, 'build'), { recursive: true });
		await buildBoth(bundler, root, {}, ['module', 'script']);
		expect(readManifests(join(root, 'build'))).toEqual(data);
	});

	test('a style edit changes the version, and a script edit does not', async () => {
		const root = createProject(CARD);
		const versionAfter = async (files, options) => {
			writeTree(root, files);
			await buildBoth(bundler, root, options);
			return builtJson(root, 'card/block.json').version;
		};
		const first = await versionAfter({});
		const view = `${CARD['src/card/view.js']} store('other');`;
		expect(await versionAfter({ 'src/card/view.js': view })).toBe(first);
		expect(await versionAfter({ 'src/card/moving.css': rule('still') })).not.toBe(first);
		expect(await versionAfter({}, { blocks: { versionStyles: false } })).toBe('1.0.0');
	});

	test("adds to the user's entries, whose output a block may name", async () => {
		const root = createProject({
			...scripted('a', 'acme/a', undefined, { script: 'file:../admin.js' }),
			'lib/settings.js': `console.log('settings');`,
		});
		const entries = { admin: './lib/settings.js' };
		expect(await bundler.build(root, job('script', {}, { entries }))).toEqual(CLEAN);
		expect(listFiles(join(root, 'build'))).toEqual([
			'a/block.json',
			'a/index.asset.php',
			'a/index.js',
			'admin.asset.php',
			'admin.js',
			'blocks-manifest.php',
		]);
	});

	test('takes the entries of blockEntries() as its own', async () => {
		const root = createProject({ ...CARD, ...scripted('plain', 'acme/plain') });
		await buildBoth(bundler, root);
		// Vite puts the stylesheet of the config's own entry where `assetFileNames` says.
		const names = () => listFiles(join(root, 'build')).map((file) => basename(file));
		const files = names().sort();
		rmSync(join(root, 'build'), { recursive: true });

		const { scripts, modules } = blockEntries('src', root);
		expect(await bundler.build(root, job('script', {}, { entries: scripts }))).toEqual(CLEAN);
		expect(await bundler.build(root, job('module', {}, { entries: modules }))).toEqual(CLEAN);
		expect(names().sort()).toEqual(files);
		expect(classesIn(root, 'card/style-index.css')).toEqual(['front']);
	});

	test('builds a stylesheet that no script imports, with no stub script', async () => {
		const root = createProject({
			'src/a/block.json': block('acme/a', {
				viewScript: 'file:./view.js',
				viewStyle: 'file:./view.css',
				style: ['file:./style.css', 'wp-components'],
			}),
			'src/a/view.js': `// import './view.css';\nconsole.log('view');`,
			'src/a/view.css': rule('view'),
			'src/a/style.css': rule('front'),
		});
		await buildBoth(bundler, root, {}, ['script']);
		expect(listFiles(join(root, 'build/a'))).toEqual([
			'block.json',
			'style.css',
			'view.asset.php',
			'view.css',
			'view.js',
		]);
		expect(builtJson(root, 'a/block.json')).toMatchObject({
			version: expect.stringMatching(/^[0-9a-f]{20}$/),
			viewStyle: 'file:./view.css',
			style: ['file:./style.css', 'wp-components'],
		});
		expect(classesIn(root, 'a/view.css')).toEqual(['view']);
		expect(built(root, 'a/view.js')).toContain('console.log');
	});

	test('builds odd folder names, Windows separators, and equal names under two parents', async () => {
		const root = createProject({
			...scripted('chart.js', 'acme/chart'),
			...scripted('card (old)', 'acme/old'),
			...scripted('list/item', 'acme/list-item'),
			...scripted('gallery/item', 'acme/gallery-item'),
			'src/windows/block.json': block('acme/windows', { editorScript: 'file:.\\js\\main.js' }),
			'src/windows/js/main.js': `console.log('windows');`,
		});
		await buildBoth(bundler, root, {}, ['script']);
		const manifest = readManifests(join(root, 'build'))['blocks-manifest.php'];
		const scripts = Object.entries(manifest).map(([key, { editorScript }]) =>
			join(key, editorScript.slice('file:'.length)),
		);
		expect(scripts).toEqual([
			'card (old)/index.js',
			'chart.js/index.js',
			'gallery/item/index.js',
			'list/item/index.js',
			'windows/js/main.js',
		]);
		expect(listFiles(join(root, 'build')).filter((file) => file.endsWith('.js'))).toEqual(scripts);
		expect(manifest.windows.editorScript).toBe('file:./js/main.js');
	});

	test('two blocks that import one style.css both get it, beside one in a lazy chunk', async () => {
		const style = { style: 'file:./style-index.css' };
		const root = createProject({
			...scripted('a', 'acme/a', `import '../style.css'; import './style.css';`, style),
			...scripted('b', 'acme/b', `import '../style.css'; import('./lazy/lazy.js');`, style),
			'src/style.css': rule('shared'),
			'src/a/style.css': rule('own'),
			'src/b/lazy/lazy.js': `import './style.css'; console.log('lazy');`,
			'src/b/lazy/style.css': rule('lazy'),
		});
		await buildBoth(bundler, root, {}, ['script']);
		expect(classesIn(root, 'a/style-index.css')).toEqual(['shared', 'own']);
		expect(classesIn(root, 'b/style-index.css')).toContain('shared');
		expect(classesIn(root, 'b/style-index.css')).not.toContain('own');
		const sheets = listFiles(join(root, 'build')).filter((file) => file.endsWith('.css'));
		expect(sheets.flatMap((file) => classesIn(root, file))).toContain('lazy');
	});

	test('only a script that several blocks name has a handle', async () => {
		const shared = { viewScript: 'file:../shared.js' };
		const root = createProject({
			...scripted('a', 'acme/a', undefined, shared),
			...scripted('b', 'acme/b', undefined, shared),
			'src/shared.js': `console.log('shared');`,
		});
		await buildBoth(bundler, root, {}, ['script']);
		const data = readManifests(join(root, 'build'));
		expect(data['shared.asset.php'].handle).toBe('acme-shared');
		expect(data['a/index.asset.php']).not.toHaveProperty('handle');
	});

	test('names the built module, and warns that WordPress misses the asset file of a .mjs', async () => {
		const root = createProject({
			'src/a/block.json': block('acme/a', { viewScriptModule: 'file:./view.js' }),
			'src/a/view.js': `console.log('view');`,
		});
		const { errors, warnings } = await bundler.build(
			root,
			job('module', {}, { extension: '.mjs' }),
		);
		expect(errors).toEqual([]);
		expect(warnings).toEqual([expect.stringContaining('looks for a/view..asset.php')]);
		expect(builtJson(root, 'a/block.json').viewScriptModule).toBe('file:./view.mjs');
	});

	test('warns of a stylesheet that its script does not import, and leaves the field out', async () => {
		const root = createProject(scripted('a', 'acme/a'));
		const fields = { editorScript: 'file:./index.js', editorStyle: 'file:./index.css' };
		writeTree(root, { 'src/a/block.json': block('acme/a', fields) });
		const { errors, warnings } = await bundler.build(root, job('script'));
		expect(errors).toEqual([]);
		expect(codesOf(warnings)).toEqual(['missing-block-file']);
		expect(builtJson(root, 'a/block.json')).not.toHaveProperty('editorStyle');
	});

	test.each([
		['a script without a source', { script: 'file:./gone.js' }],
		['a stylesheet without a source', { editorStyle: 'file:./gone.css' }],
	])('refuses %s, and writes nothing', async (_, fields) => {
		const root = createProject(scripted('a', 'acme/a'));
		const metadata = block('acme/a', { editorScript: 'file:./index.js', ...fields });
		writeTree(root, { 'src/a/block.json': JSON.stringify(metadata, null, '\t') });
		const { errors } = await bundler.build(root, job('script'));
		expect(codesOf(errors)).toEqual(['missing-block-file']);
		expect(errors[0]).toContain('src/a/block.json:6: ');
		expect(listFiles(join(root, 'build'))).toEqual([]);
	});
});
