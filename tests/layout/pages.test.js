import { createHash } from 'node:crypto';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { createProject } from '../harness/project.js';
import { startSite } from '../harness/wordpress/index.js';
import {
	build,
	buildWithPeer,
	install,
	linkPackages,
	mainFile,
	ownPackage,
	plugin,
} from './tools.js';

let site;
beforeAll(async () => {
	site = await startSite('7.1', { locale: 'de_DE' });
});
afterEach(async () => {
	const notices = site.takeNotices();
	await site.reset();
	expect(notices).toEqual([]);
});
afterAll(() => site?.stop());

async function activate(files, slug = 'acme') {
	const root = createProject({ 'acme.php': mainFile(), ...files });
	build(root);
	return site.installPlugin(slug, root);
}

function route(
	name,
	path,
	page,
	files = { 'stage.js': `export const stage = () => <p>At ${name}</p>;` },
) {
	return {
		[`routes/${name}/package.json`]: { route: { path, page } },
		...Object.fromEntries(
			Object.entries(files).map(([file, text]) => [`routes/${name}/${file}`, text]),
		),
	};
}

async function fetchAs(user, address) {
	const page = await site.newPage({ user });
	const response = await page.request.get(`/wp-admin/${address}`);
	return { status: response.status(), html: await response.text() };
}

test("with the plugin's own menu items, their capability decides", async () => {
	await activate({
		'package.json': plugin({ pages: ['shop', 'unlisted'] }),
		'acme.php': mainFile(`add_action( 'admin_menu', function () {
			add_menu_page( 'Shop', 'Shop', 'edit_posts', 'shop', 'acme_shop_render_page' );
			add_submenu_page( 'shop', 'Shop', 'Shop', 'edit_posts', 'shop-wp-admin', 'acme_shop_wp_admin_render_page' );
		} );`),
		...route('home', '/', ['shop', 'unlisted']),
	});
	await site.createUser('reader', 'subscriber');
	await site.createUser('writer', 'author');
	for (const slug of ['shop', 'shop-wp-admin']) {
		const allowed = await fetchAs('writer', `admin.php?page=${slug}`);
		expect(allowed.html).toContain(`id="${slug}-app"`);
		expect(allowed.html).toContain('"content_module":"acme/routes/home/content"');
		expect((await fetchAs('reader', `admin.php?page=${slug}`)).status).toBe(403);
	}
	expect((await fetchAs('writer', 'admin.php?page=unlisted')).status).toBe(403);
	expect(
		await site.php('return acme_get_unlisted_routes( do_action( "unlisted_init" ) );'),
	).toEqual([{ path: '/', content_module: 'acme/routes/home/content' }]);
});

test("a page's own capability holds under a laxer menu item", async () => {
	await activate({
		'package.json': plugin({ pages: [{ id: 'shop', capability: 'manage_options' }] }),
		'acme.php': mainFile(`add_action( 'admin_menu', function () {
			add_menu_page( 'Shop', 'Shop', 'read', 'shop', 'acme_shop_render_page' );
			add_menu_page( 'Shop', 'Shop', 'read', 'shop-wp-admin', 'acme_shop_wp_admin_render_page' );
		} );`),
	});
	await site.createUser('reader', 'subscriber');
	for (const slug of ['shop', 'shop-wp-admin']) {
		expect((await fetchAs('reader', `admin.php?page=${slug}`)).status).toBe(403);
		expect((await fetchAs('admin', `admin.php?page=${slug}`)).status).toBe(200);
	}
});

test('a declared menu item has its parent, position and mode, and all text stays text', async () => {
	const title = `Tom's <b>"shop"</b> \\ $x ?>`;
	await activate({
		'package.json': plugin({
			pages: [{ id: 'shop', menu: { title, parent: 'tools.php', position: 0, mode: 'full-page' } }],
		}),
		'acme.php': mainFile(`add_action( 'shop_init', function () {
			acme_register_shop_menu_item( 'home', '</script><b>Home', '/' );
		} );`),
		...route('home', '/', 'shop'),
		...route('odd', `/it's/</script>`, 'shop'),
	});
	const page = await site.newPage({ user: 'admin' });
	await page.goto('/wp-admin/tools.php');
	const item = page.locator('#menu-tools .wp-submenu a').first();
	expect(await item.textContent()).toBe(title);
	await item.click();
	await page.getByText('At home').waitFor();
	await page.getByRole('link', { name: '</script><b>Home' }).waitFor();
	expect(await page.title()).toBe(title);
	expect(page.problems).toEqual([]);
	expect((await fetchAs('admin', 'admin.php?page=shop-wp-admin')).html).toContain(
		'id="shop-wp-admin-app"',
	);
});

test('a route with only a canvas shows it, translated', async () => {
	const hash = createHash('md5').update('build/routes/home/content.js').digest('hex');
	await activate({
		'package.json': plugin({ pages: [{ id: 'shop', menu: { title: 'Shop' } }] }),
		'acme.php': mainFile(
			`add_filter( 'gettext_acme', fn( $text ) => 'Shop' === $text ? 'Laden' : $text );`,
			'Text Domain: acme',
		),
		[`languages/acme-de_DE-${hash}.json`]: {
			locale_data: { messages: { '': {}, Preview: ['Vorschau'] } },
		},
		...route('home', '/', 'shop', {
			'route.js': 'export const route = { canvas: () => null };',
			'canvas.jsx': `import { __ } from '@wordpress/i18n'; export const canvas = () => <p>{__('Preview', 'acme')}</p>;`,
		}),
	});
	const page = await site.newPage({ user: 'admin' });
	await page.goto('/wp-admin/admin.php?page=shop-wp-admin');
	await page.getByText('Vorschau').waitFor();
	await page.locator('#adminmenu').getByRole('link', { name: 'Laden' }).waitFor();
	expect(page.problems).toEqual([]);
});

test("a route joins a page of WordPress's own, with the packages that it reads", async () => {
	await activate({
		'package.json': plugin(),
		...ownPackage('words', { wpScript: true }, { 'index.js': 'export const word = "A guest";' }),
		...route('guest', '/guest', 'font-library', {
			'stage.js': `import { word } from '@acme/words'; export const stage = () => <p>{word}</p>;`,
		}),
	});
	const page = await site.newPage({ user: 'admin' });
	await page.goto('/wp-admin/font-library.php?p=%2Fguest');
	await page.getByText('A guest').waitFor();
	expect(page.problems).toEqual([]);
});

test('a page whose module is missing names it', async () => {
	await activate({
		'package.json': plugin(
			{ pages: [{ id: 'shop', init: ['@other/start'], menu: { title: 'Shop' } }] },
			{ assumeProvided: ['@other/start'] },
		),
	});
	const { html } = await fetchAs('admin', 'admin.php?page=shop-wp-admin');
	expect(html).toContain('nothing on this site provides @other/start.');
});

test("a plugin's PHP for @wordpress/build keeps working", async () => {
	await activate({
		'package.json': plugin(),
		'acme.php': `<?php
			/* Plugin Name: Acme */
			require_once __DIR__ . '/build/scripts.php';
			add_action( 'init', fn() => register_block_type( __DIR__ . '/build/mine', array( 'title' => 'Own' ) ) );
			add_action( 'wp_default_scripts', fn( $scripts ) => acme_override_script( $scripts, 'moment', '/moment.js', array( 'lodash' ), '1', true ) );
			add_action( 'wp_default_styles', fn( $styles ) => acme_override_style( $styles, 'dashicons', '/icons.css' ) );`,
		...ownPackage('words', { wpScript: true }, { 'index.js': '' }),
		'src/mine/block.json': { apiVersion: 3, name: 'acme/mine', title: 'Built' },
		'src/other/block.json': { apiVersion: 3, name: 'acme/other', title: 'Built' },
	});
	const seen = await site.php(`
		$blocks = WP_Block_Type_Registry::get_instance();
		acme_register_package_scripts( $other = new WP_Scripts() );
		return array(
			$blocks->get_registered( 'acme/mine' )->title,
			$blocks->get_registered( 'acme/other' )->title,
			wp_scripts()->query( 'moment' )->src,
			wp_styles()->query( 'dashicons' )->src,
			basename( $other->query( 'acme-words' )->src ),
		);`);
	expect(seen).toEqual(['Own', 'Built', '/moment.js', '/icons.css', 'index.min.js']);
});

test("packages named as WordPress's take over its handles, as with @wordpress/build", async () => {
	const core = (name, code) =>
		ownPackage(
			name,
			{
				name: `@wordpress/${name}`,
				wpScript: true,
				wpScriptModuleExports: './build-module/index.mjs',
			},
			{ 'index.js': code, 'style.scss': 'a { top: 0 }' },
		);
	const seen = [];
	for (const tool of [buildWithPeer, build]) {
		const root = createProject({
			'package.json': plugin({
				scriptGlobal: 'wp',
				packageNamespace: 'wordpress',
				handlePrefix: 'wp',
			}),
			'acme.php': mainFile(),
			...core('a11y', 'export const speak = 1;'),
			...core('commands', `export { speak } from '@wordpress/a11y';`),
		});
		tool(linkPackages(install(root)));
		await site.installPlugin('acme', root);
		seen.push(
			await site.php(`return array_map(
				fn( $item ) => array( ( (array) $item )['src'], $item->deps ?? $item['dependencies'] ),
				array( wp_scripts()->query( 'wp-commands' ), wp_script_modules()->get_registered( '@wordpress/a11y' ), wp_styles()->query( 'wp-commands' ) )
			);`),
		);
	}
	expect(seen[1][2]).toEqual([expect.stringContaining('/acme/build/'), ['wp-a11y']]);
	// Whether @wordpress/build lists that style depends on which package it finishes first.
	expect(seen[1].slice(0, 2)).toEqual(seen[0].slice(0, 2));
});
