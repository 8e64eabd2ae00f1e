// Each page of docs/guide, from an empty folder to a working site. guide.js describes the Markdown.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { root as checkout } from '../../scripts/setup/workspace.mjs';
import { createProject, listFiles, writeTree } from '../harness/project.js';
import { openEditor, startSite } from '../harness/wordpress/index.js';
import { isMarked, mark, soon } from '../hot/session.js';
import { openGuide } from './guide.js';

let site;
beforeAll(async () => {
	site = await startSite('7.1');
});
afterAll(() => site?.stop());

const read = (...path) => readFileSync(join(...path), 'utf8');
const edit = (root, file, from, to) =>
	writeTree(root, { [file]: read(root, file).replace(from, to) });
const styleOf = (locator, name) => () =>
	locator.evaluate((node, key) => getComputedStyle(node)[key], name);
const untilHot = (root, file) =>
	vi.waitUntil(() => existsSync(join(root, file)) && read(root, file).includes('wp-assets-hot'), {
		timeout: 120_000,
	});
const activate = (file) =>
	site.php(
		`require_once ABSPATH . 'wp-admin/includes/plugin.php'; return activate_plugin( $args );`,
		file,
	);

function emptyFolder() {
	const root = createProject();
	rmSync(join(root, 'package.json'));
	return root;
}

/** By page: the folder in wp-content that it names, if any, and what its reader does. */
const READERS = {
	'first-plugin': ['plugins/acme-notice', firstPlugin],
	'from-wp-scripts': ['plugins/acme-welcome', fromWpScripts],
	'vite-theme': ['themes/acme-dawn', viteTheme],
	'esbuild-script': ['plugins/acme-count', esbuildScript],
	'rollup-library': [undefined, rollupLibrary],
	'dataviews-app': ['plugins/acme-posts', dataViewsApp],
	'checkout-block': ['plugins/acme-shipping', checkoutBlock],
	'monorepo-and-ci': [undefined, monorepo],
	release: ['plugins/acme-greeting', release],
};

test('each page of the guide has a reader', () => {
	const pages = Object.keys(READERS).map((name) => `${name}.md`);
	expect(readdirSync(join(checkout, 'docs/guide')).sort()).toEqual(pages.sort());
});

test.for(Object.entries(READERS))(
	'%s.md gives a working site',
	async ([name, [folder, reader]]) => {
		await site.reset();
		const root = folder ? join(site.contentDir, folder) : emptyFolder();
		const guide = openGuide(`docs/guide/${name}.md`, root);
		const page = await site.newPage({ user: 'admin' });
		await reader({ guide, root, page });
		expect([guide.unread(), page.problems, site.takeNotices()]).toEqual([[], [], []]);
	},
);

async function firstPlugin({ guide, root, page }) {
	guide.follow('Set it up', 'Write the block', 'Build it');
	await activate('acme-notice/acme-notice.php');
	const editor = await openEditor(page);
	await editor.insertBlock('acme/notice', { text: 'Closed on Monday' });
	await page.goto(await editor.publish());
	const notice = page.locator('.wp-block-acme-notice');
	expect(await notice.textContent()).toBe('Closed on Monday');
	expect(await styleOf(notice, 'borderLeftColor')()).toBe('rgb(56, 88, 233)');

	const stop = guide.start('Edit it live');
	await untilHot(root, 'build/build.php');
	const live = await site.newPage({ user: 'admin' });
	const unsaved = await (await openEditor(live)).insertBlock('acme/notice', { text: 'Unsaved' });
	edit(root, 'src/notice/style.scss', '#3858e9', '#010203');
	await soon(styleOf(unsaved, 'borderLeftColor')).toBe('rgb(1, 2, 3)');
	expect([await unsaved.textContent(), live.problems]).toEqual(['Unsaved', []]);
	await live.close();
	await stop();

	guide.follow('Catch what an older WordPress lacks');
	const padded = await (
		await openEditor(page)
	).insertBlock('acme/notice', { padding: { top: '37px' } });
	expect(await styleOf(padded, 'paddingTop')()).toBe('37px');
}

async function fromWpScripts({ guide, root, page }) {
	const build = join(root, 'build');
	const built = () => listFiles(build).map((file) => read(build, file));
	async function expectGreeting() {
		await page.goto('/wp-admin/tools.php');
		expect(await page.locator('#acme-welcome').getByText('Welcome back.').count()).toBe(1);
	}

	guide.follow('A project to try it on');
	await activate('acme-welcome/acme-welcome.php');
	await expectGreeting();
	const before = built();
	const config = read(root, 'webpack.config.js');

	rmSync(build, { recursive: true });
	guide.follow('Keep webpack');
	expect(built()).toEqual(before);

	// The two ways are alternatives, so the second starts from the project as it was.
	rmSync(build, { recursive: true });
	writeTree(root, { 'webpack.config.js': config });
	guide.follow('Switch to the command');
	expect(built()).not.toEqual(before);
	await expectGreeting();
}

async function viteTheme({ guide, root, page }) {
	const borderOn = (tab) => styleOf(tab.locator('.wp-block-site-title'), 'borderBottomColor');
	guide.follow('Set it up', 'Write the theme');
	// The tests' browser reaches only this address, and other tests may have Vite's usual port.
	const stop = guide.start('Develop', '--host=127.0.0.1 --port=0');
	await untilHot(root, 'build/build.php');
	await site.php(`switch_theme( 'acme-dawn' );`);
	const live = await site.newPage();
	await live.goto('/');
	await live.getByRole('button', { name: 'Back to top' }).click();
	await soon(borderOn(live)).toBe('rgb(226, 111, 86)');
	await mark(live);
	edit(root, 'src/theme.css', '#e26f56', '#010203');
	await soon(borderOn(live)).toBe('rgb(1, 2, 3)');
	expect([await isMarked(live), live.problems]).toEqual([true, []]);
	await live.close();
	await stop();

	guide.follow('Build for production');
	await page.goto('/');
	await page.getByRole('button', { name: 'Back to top' }).click();
	expect(await borderOn(page)()).toBe('rgb(1, 2, 3)');
}

async function esbuildScript({ guide, page }) {
	guide.follow('Set it up', 'Write the script', 'Build it', 'Load it');
	await activate('acme-count/acme-count.php');
	const chunks = [];
	page.on('request', (request) => /\/count\.js/.test(request.url()) && chunks.push(request));
	await page.goto(await site.createPost('One two three [acme_count]'));
	expect(chunks).toHaveLength(0);
	await page.locator('.acme-count').click();
	await soon(() => page.locator('.acme-count').textContent()).toBe('4 words');
	expect(chunks).toHaveLength(1);
}

async function rollupLibrary({ guide, root, page }) {
	guide.follow('Build the library', 'Try it in a plugin');
	await site.installPlugin('demo', join(root, 'demo'), { link: true });
	await page.goto('/wp-admin/tools.php');
	await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
	await page.getByRole('button', { name: 'Copy the address' }).click();
	await soon(() => page.locator('#acme-demo').textContent()).toBe('Copied');
}

async function searchPosts(wordpress, page) {
	for (const title of ['Apples', 'Pears']) await wordpress.createPost('', { post_title: title });
	await page.goto('/wp-admin/admin.php?page=acme-posts');
	const app = page.locator('#acme-posts');
	const titles = () => app.locator('tbody td:first-child').allInnerTexts();
	await soon(titles).toEqual(expect.arrayContaining(['Apples', 'Pears']));
	// One rule of the package's stylesheet, and one of WordPress's for the components.
	expect(await styleOf(app.locator('table'), 'borderCollapse')()).toBe('collapse');
	const button = app.getByRole('button', { name: 'View options' });
	expect(await styleOf(button, 'backgroundColor')()).toBe('rgba(0, 0, 0, 0)');
	await app.getByRole('searchbox').fill('pear');
	await soon(titles).toEqual(['Pears']);
}

async function dataViewsApp({ guide, root, page }) {
	guide.follow('Set it up', 'Write the app', 'Build it');
	await activate('acme-posts/acme-posts.php');
	await searchPosts(site, page);

	const oldest = await startSite('6.8');
	onTestFinished(() => oldest.stop());
	await oldest.installPlugin('acme-posts', root, { link: true });
	const oldPage = await oldest.newPage({ user: 'admin' });
	await searchPosts(oldest, oldPage);
	expect([oldPage.problems, oldest.takeNotices()]).toEqual([[], []]);

	edit(root, 'src/index.js', 'dataviews/wp', 'dataviews');
	expect(guide.run(['npx wp-assets check'], 1)).toContain('"@wordpress/dataviews/wp"');
}

async function checkoutBlock({ guide, page }) {
	guide.follow('Set it up', 'Write the block', 'Build it');
	await site.installPlugin('woocommerce', join(checkout, 'fixtures/checkout-stand-in'));
	await activate('acme-shipping/acme-shipping.php');
	const shop = await site.createPost('[checkout]');
	async function expectHint() {
		await page.goto(shop);
		expect(await page.locator('.acme-hint').textContent()).toBe('Add $38.00 for free shipping.');
	}
	await expectHint();
	guide.follow('Catch what an older WooCommerce lacks');
	await expectHint();
}

async function monorepo({ guide, root, page }) {
	guide.follow('Lay it out', 'Build all plugins', 'Check it in CI');
	for (const name of ['shop', 'events'])
		await site.installPlugin(name, join(root, 'plugins', name));
	await page.goto('/');
	const banners = await page.locator('body > p').allTextContents();
	expect(banners.sort()).toEqual(['Free shipping this week.', 'Open day this week.']);

	const steps = read(root, '.github/workflows/build.yml').match(/(?<=- run: ).*/g);
	guide.run(steps);
	guide.follow('See it fail');
	expect(guide.run([`cd ${root}`, ...steps], 1)).toContain('[forbidden-handle]');
}

async function release({ guide, page }) {
	guide.follow('Set it up', 'Translate it');
	await activate('acme-greeting/acme-greeting.php');
	await site.installMuPlugin('german', {
		'german.php': `<?php add_filter( 'locale', fn() => 'de_DE', 11 );`,
	});
	await page.goto('/');
	expect(await page.locator('body').textContent()).toContain('Willkommen auf ');
}
