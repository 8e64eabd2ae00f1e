// What a page does to the rest of wp-admin, as an editor sees it with SCRIPT_DEBUG off.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { createProject, writeTree } from '../harness/project.js';
import { startSite } from '../harness/wordpress/index.js';
import { build, mainFile, plugin, tryBuild } from './tools.js';

const forAdmins = (id) => ({ id, menu: { title: id } });

const PROJECT = {
	'package.json': plugin({
		pages: [
			...['dashboard', 'book', 'edit-post', 'custom-header', 'theirs'].map(forAdmins),
			{ id: 'shop', capability: 'edit_posts', menu: { title: 'Shop', mode: 'full-page' } },
			'bare',
			'wrapped',
		],
	}),
	'acme.php': mainFile(`
		add_action( 'init', fn() => register_post_type( 'book', array( 'show_ui' => true ) ) );
		add_action( 'after_setup_theme', fn() => add_theme_support( 'custom-header' ) );
		add_action( 'admin_menu', function () {
			add_menu_page( 'Bare', 'Bare', 'edit_posts', 'bare' );
			add_menu_page( 'Wrapped', 'Wrapped', 'edit_posts', 'wrapped', fn() => acme_wrapped_render_page() );
		} );`),
	'routes/home/package.json': { route: { path: '/', page: 'shop' } },
	'routes/home/stage.js': 'export const stage = () => <p>At home</p>;',
};

const OTHER = `<?php
	/* Plugin Name: Other */
	add_action( 'admin_menu', fn() => add_management_page( 'Theirs', 'Theirs', 'edit_posts', 'theirs', fn() => print( 'Their own page' ) ), 1 );
	if ( isset( $_GET['gate'] ) ) {
		add_action( $_GET['gate'], fn() => wp_die( 'Stopped at the gate', 402 ), 1000 );
	}`;

let root, site, editor;
beforeAll(async () => {
	root = fs.mkdtempSync(path.join(os.tmpdir(), 'wp-assets-'));
	writeTree(root, PROJECT);
	build(root);
	site = await startSite('7.1');
	await site.installPlugin('acme', root);
	await site.installPlugin('other', { 'other.php': OTHER });
	await site.createUser('editor', 'editor');
	await site.php(`get_user_by( 'login', 'editor' )->add_cap( 'edit_theme_options' );`);
	editor = await site.newPage({ user: 'editor' });
});
afterEach(() => expect(site.takeNotices()).toEqual([]));
afterAll(async () => {
	await site?.stop();
	fs.rmSync(root, { recursive: true, force: true });
});

const get = (address) => editor.request.get(`/wp-admin/${address}`);

test.for([
	['index.php', 'dashboard-widgets'],
	['edit.php', 'posts-filter'],
	['post-new.php?post_type=book', 'titlewrap'],
	['themes.php?page=custom-header', 'Custom Header'],
	['tools.php?page=theirs', 'Their own page'],
])('%s is untouched by a page with its id', async ([address, own]) => {
	const response = await get(address);
	const html = await response.text();
	expect([response.status(), html.includes(own), html.includes('-prerequisites')]).toEqual([
		200,
		true,
		false,
	]);
});

test('the page with such an id is still refused', async () => {
	for (const slug of ['dashboard', 'dashboard-wp-admin']) {
		expect((await get(`admin.php?page=${slug}`)).status()).toBe(403);
	}
});

test.for(['shop', 'bare', 'wrapped'])(
	"the full page %s has WordPress's security headers",
	async (slug) => {
		const response = await get(`admin.php?page=${slug}`);
		expect(response.headers()).toMatchObject({
			'x-frame-options': 'SAMEORIGIN',
			'referrer-policy': 'strict-origin-when-cross-origin',
		});
		const html = await response.text();
		expect([html.includes(`id="${slug}-app"`), html.includes('id="adminmenu"')]).toEqual([
			true,
			false,
		]);
	},
);

test.for(['admin_init', 'current_screen', 'load-toplevel_page_shop'])(
	"another plugin's gate on %s comes before a full page",
	async (hook) => {
		expect((await get(`admin.php?page=shop&gate=${hook}`)).status()).toBe(402);
	},
);

test('a full page starts without asking for what was preloaded', async () => {
	const requests = [];
	editor.on('request', (request) => requests.push(decodeURIComponent(request.url())));
	await editor.goto('/wp-admin/admin.php?page=shop');
	await editor.getByText('At home').waitFor();
	const name = await editor.evaluate(async () => {
		const { resolveSelect } = window.wp.data;
		return (await resolveSelect('core').getEntityRecord('root', '__unstableBase')).name;
	});
	expect(name).toBe('Test site');
	expect(requests.filter((url) => url.includes('_fields=description'))).toEqual([]);
	expect(editor.problems).toEqual([]);
});

test("an id that would fire one of WordPress's actions is warned of", () => {
	const { findings } = tryBuild(createProject({ 'package.json': plugin({ pages: ['widgets'] }) }));
	expect(findings.filter(({ code }) => code === 'reserved-page-id')).toMatchObject([
		{ severity: 'warning', file: 'package.json', message: expect.stringContaining('widgets_init') },
	]);
});
