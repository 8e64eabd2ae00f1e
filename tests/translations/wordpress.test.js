// From a `.po` file to the screen of a German site.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { command } from '../harness/bundlers/command.js';
import { esbuild, rollup4, webpack } from '../harness/bundlers/index.js';
import { peer } from '../harness/peers.js';
import { php74Binary } from '../harness/php.js';
import { createProject, writeTree } from '../harness/project.js';
import { openEditor, startSite } from '../harness/wordpress/index.js';
import { expectSeen, REMOTE_CONTROL, translationFiles, visit } from '../register/site.js';
import { HEADER, jsonName, po } from './po.js';

const I18N = `import { __, _n, _x } from '@wordpress/i18n';`;
const REQUIRE = `require __DIR__ . '/build/build.php';`;
const CLEAN = { errors: [], warnings: [] };

let site;
beforeAll(async () => {
	site = await startSite('7.1', { locale: 'de_DE' });
});
afterEach(() => site.reset());
afterAll(() => site?.stop());

const BLOCK = { apiVersion: 3, name: 'acme/note', title: 'Note', textdomain: 'acme' };

const PLUGIN = {
	'acme.php': `${HEADER}${REQUIRE}
		add_action( 'admin_menu', function () {
			add_menu_page( 'Acme', 'Acme', 'read', 'acme', function () {
				wp_enqueue_script( 'acme-app' );
				// Rollup leaves process.env.NODE_ENV in the packages that it bundles.
				wp_add_inline_script( 'acme-app', 'window.process = { env: {} };', 'before' );
				echo '<div id="acme"></div>';
			} );
		} );`,
	'lang/acme-de_DE.po': po(
		{ 'In the editor': 'Im Editor', 'In a module': 'Im Modul', 'No results': 'Nichts gefunden' },
		`msgctxt "chunk"\nmsgid "Lazy"\nmsgstr "Träge </script>"

		msgid "One note"\nmsgid_plural "Notes"\nmsgstr[0] "Eine Notiz"\nmsgstr[1] "Notizen"`,
	),
	'src/note/block.json': {
		...BLOCK,
		editorScript: 'file:./index.js',
		viewScriptModule: 'file:./view.js',
	},
	'src/note/index.js': `${I18N}
		import { useBlockProps } from '@wordpress/block-editor';
		import { registerBlockType } from '@wordpress/blocks';
		import { createElement, useEffect, useState } from '@wordpress/element';
		registerBlockType('acme/note', {
			edit() {
				const [lazy, setLazy] = useState('');
				useEffect(() => void import('./lazy.js').then(({ text }) => setLazy(text)), []);
				return createElement('p', useBlockProps(), __('In the editor', 'acme') + ', ' + lazy);
			},
			save: () => createElement('p', { id: 'note' }),
		});`,
	'src/note/lazy.js': `${I18N} export const text = _x('Lazy', 'chunk', 'acme');`,
	'src/note/view.js': `${I18N}
		import('./count.js').then(({ count }) => {
			document.getElementById('note').textContent = __('In a module', 'acme') + ', ' + count(2);
		});`,
	'src/note/count.js': `${I18N} export const count = (n) => _n('One note', 'Notes', n, 'acme');`,
	'src/app.js': `import { DataViews } from '@wordpress/dataviews/wp';
		import { createElement, createRoot } from '@wordpress/element';
		createRoot(document.getElementById('acme')).render(createElement(DataViews, {
			data: [], fields: [{ id: 'title', label: 'Title' }], view: { type: 'table', fields: ['title'] },
			onChangeView() {}, paginationInfo: { totalItems: 0, totalPages: 0 }, defaultLayouts: { table: {} },
		}));`,
};

const each = [command, webpack, esbuild, rollup4].map((bundler) => [bundler.name, bundler]);

test.for(each)(
	'%s: a .po file alone translates a block, its chunks and DataViews',
	async ([, bundler]) => {
		const root = createProject(PLUGIN);
		symlinkSync(join(peer('dataviews'), 'node_modules'), join(root, 'node_modules'));
		const options = { register: true, blocks: 'src', scriptsInModules: true, wordpress: false };
		// Terser takes most of a minute for DataViews.
		const job = { options, splitting: true, minify: bundler === command || bundler === esbuild };
		const results = [await bundler.build(root, { ...job, entries: { app: './src/app.js' } })];
		// With a format in its config, a bundler builds either scripts or modules.
		if (bundler !== command)
			results.push(await bundler.build(root, { ...job, entries: {}, kind: 'module' }));
		expect(results.flatMap(({ errors }) => errors)).toEqual([]);
		await site.installPlugin('acme', root, { link: true });

		const page = await site.newPage({ user: 'admin' });
		const text = (locator) => expect.poll(() => locator.textContent(), { timeout: 30_000 });
		const editor = await openEditor(page);
		await text(await editor.insertBlock('acme/note')).toBe('Im Editor, Träge </script>');
		await page.goto(await editor.publish());
		await text(page.locator('#note')).toBe('Im Modul, Notizen');
		await page.goto('/wp-admin/admin.php?page=acme');
		await text(page.locator('#acme')).toContain('Nichts gefunden');
		expect([...page.problems, ...site.takeNotices()]).toEqual([]);
	},
);

test('WordPress 6.5 on PHP 7.4 loads the files too', async ({ onTestFinished }) => {
	const old = await startSite('6.5', { locale: 'de_DE', php: php74Binary() });
	onTestFinished(() => old.stop());
	const root = createProject({
		'acme.php': HEADER + REQUIRE,
		'lang/acme-de_DE.po': po({ Script: 'Skript', Module: 'Modul' }),
		'src/script.js': `${I18N} window.seen = { ...window.seen, script: __('Script', 'acme') };`,
		'src/module.js': `${I18N} window.seen = { ...window.seen, module: __('Module', 'acme') };`,
	});
	const options = { register: true, scriptsInModules: true, moduleEntries: ['src/module.js'] };
	expect(await command.build(root, { options, entries: ['src/script.js'] })).toEqual(CLEAN);
	await old.installMuPlugin('control', REMOTE_CONTROL);
	await old.installPlugin('acme', root);
	const page = await visit(old, { scripts: ['acme-script'], modules: ['acme/module'] });
	await expectSeen(old, page, { script: 'Skript', module: 'Modul' });
});

describe('with a lazy chunk', () => {
	const sources = (domain = 'acme') => ({
		'src/index.js': `${I18N}
			import('./lazy.js').then(({ lazy }) => (window.seen = { entry: __('Entry', '${domain}'), lazy }));`,
		'src/lazy.js': `${I18N} export const lazy = __('Lazy', '${domain}');`,
	});
	const GERMAN = { Entry: 'Einstieg', Lazy: 'Träge' };
	const SEEN = { entry: 'Einstieg', lazy: 'Träge' };

	async function install(files, job) {
		const root = createProject({ 'acme.php': HEADER + REQUIRE, ...sources(), ...files });
		const options = { register: true, scriptsInModules: true, ...job?.options };
		expect(await esbuild.build(root, { splitting: true, minify: true, ...job, options })).toEqual(
			CLEAN,
		);
		await site.installMuPlugin('control', REMOTE_CONTROL);
		return site.installPlugin('acme', root);
	}

	test('without register, a hand-written call finds the files', async () => {
		const php = `add_action( 'init', function () {
			wp_register_script( 'acme', plugins_url( 'build/index.js', __FILE__ ), array( 'wp-i18n' ) );
			wp_set_script_translations( 'acme', 'acme', __DIR__ . '/lang' );
		} );`;
		await install(
			{ 'acme.php': HEADER + php, 'lang/acme-de_DE.po': po(GERMAN) },
			{ options: { register: false, translations: true } },
		);
		await expectSeen(site, await visit(site, { scripts: ['acme'] }), SEEN);
	});

	test("another plugin's filter that rebuilds the tag loses nothing", async () => {
		await install({ 'lang/acme-de_DE.po': po(GERMAN) });
		await site.installMuPlugin('tags', {
			'tags.php': `<?php add_action( 'wp_enqueue_scripts', fn() => add_filter(
				'script_loader_tag',
				fn( $tag, $handle, $src ) => 'acme-index' === $handle ? "<script src='$src'></script>" : $tag,
				PHP_INT_MAX,
				3
			) );`,
		});
		await expectSeen(site, await visit(site, { scripts: ['acme-index'] }), SEEN);
	});

	test('a language pack wins over the .po, and that wins over an old file beside it', async () => {
		const files = { 'lang/acme-de_DE.po': po(GERMAN) };
		const folder = await install(files, { splitting: false });
		const json = (text) => ({
			[jsonName('build/index.js')]: {
				locale_data: { messages: { '': {}, Entry: [text], Lazy: [''] } },
			},
		});
		const open = () => visit(site, { scripts: ['acme-index'] });
		writeTree(join(site.contentDir, 'languages/plugins'), json('Paket'));
		await expectSeen(site, await open(), { entry: 'Paket', lazy: 'Träge' });
		writeTree(join(folder, 'lang'), json('Veraltet'));
		await expectSeen(site, await open(), SEEN);
	});

	test("a .po file in a domain that is not the header's is loaded too", async () => {
		await install({ ...sources('other'), 'lang/other-de_DE.po': po(GERMAN) });
		await expectSeen(site, await visit(site, { scripts: ['acme-index'] }), SEEN);
	});

	test("a block's module has the domain of its block.json", async () => {
		const { 'src/index.js': view, 'src/lazy.js': lazy } = sources('note');
		const folder = await install(
			{
				'src/note/block.json': { ...BLOCK, textdomain: 'note', viewScriptModule: 'file:./view.js' },
				'src/note/view.js': view,
				'src/note/lazy.js': lazy,
			},
			{ options: { blocks: 'src' }, kind: 'module', entries: {} },
		);
		writeTree(join(folder, 'lang'), translationFiles(folder, 'note', GERMAN));
		const path = await site.createPost('<!-- wp:acme/note --><p>Note</p><!-- /wp:acme/note -->');
		await expectSeen(site, await visit(site, { path }), SEEN);
	});

	test("a module's chunks follow wp_set_script_module_translations()", async () => {
		const php = `add_action( 'init', fn() => wp_set_script_module_translations( 'acme/index', 'other', __DIR__ . '/elsewhere' ) );`;
		const folder = await install(
			{ 'acme.php': HEADER + REQUIRE + php, ...sources('other') },
			{ kind: 'module' },
		);
		writeTree(join(folder, 'elsewhere'), translationFiles(folder, 'other', GERMAN));
		await expectSeen(site, await visit(site, { modules: ['acme/index'] }), SEEN);
	});
});
