import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { lintPhp, php74Binary } from '../harness/php.js';
import { listFiles } from '../harness/project.js';
import { openEditor, startSite } from '../harness/wordpress/index.js';
import { build, buildWithPeer, copyExample } from './tools.js';

const MODES = ['reading-list', 'reading-list-wp-admin'];

let folder, ours, theirs, findings;

beforeAll(() => {
	folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'wp-assets-')));
	[ours, theirs] = ['ours', 'theirs'].map((name) => copyExample(path.join(folder, name)));
	({ findings } = build(ours));
	buildWithPeer(theirs);
});
afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));

/** The example as it would be if it supported an older release. */
function buildFor(release) {
	const root = copyExample(path.join(folder, release));
	const main = path.join(root, 'reading-list.php');
	fs.writeFileSync(main, fs.readFileSync(main, 'utf8').replace('6.8', release));
	build(root);
	return root;
}

/** Starts a site with our build for the tests of a `describe`, which must leave no PHP notice. */
function useSite(release) {
	const current = {};
	beforeAll(async () => {
		current.site = await startSite(release);
		const root = release === '6.5' ? buildFor(release) : ours;
		await current.site.installPlugin('reading-list', root, { link: true });
	});
	afterEach(() => expect(current.site.takeNotices()).toEqual([]));
	afterAll(() => current.site?.stop());
	return current;
}

async function openDashboard(site) {
	const page = await site.newPage({ user: 'admin' });
	await page.goto('/wp-admin/');
	await page.locator('#reading-list-widget').getByText('50% read').waitFor();
	return page;
}

test('the only finding is that pages need WordPress 7.0', () => {
	expect(findings).toMatchObject([
		{ code: 'pages-too-early', severity: 'warning', releases: ['6.8', '6.9'] },
	]);
});

test('every file of @wordpress/build is there, and the PHP is sound for 7.4', () => {
	for (const part of ['build', 'packages']) {
		const files = listFiles(path.join(ours, part));
		expect(listFiles(path.join(theirs, part)).filter((file) => !files.includes(file))).toEqual([]);
	}
	const php = listFiles(path.join(ours, 'build')).filter((file) => file.endsWith('.php'));
	const files = php.map((file) => path.join(ours, 'build', file));
	expect(lintPhp(files, { php: php74Binary() })).toEqual([]);
});

describe.each([false, true])('WordPress 7.1 with SCRIPT_DEBUG %s', (scriptDebug) => {
	const REGISTERED = `
		wp_scripts();
		do_action( 'reading-list_init' );
		do_action( 'reading-list-wp-admin_init' );
		$own = static fn( $items ) => array_filter( $items, static fn( $id ) => preg_match( '~^@?reading-list[-/](?!summary)~', $id ), ARRAY_FILTER_USE_KEY );
		$modules = Closure::bind( static fn() => wp_script_modules()->registered, null, wp_script_modules() )();
		return array(
			'scripts' => array_map( static fn( $it ) => array( $it->src, $it->deps, $it->args || ! empty( $it->extra['group'] ) ), $own( wp_scripts()->registered ) ),
			'styles' => array_map( static fn( $it ) => array( $it->src, $it->deps, $it->extra ), $own( wp_styles()->registered ) ),
			'modules' => array_map( static fn( $it ) => array_diff_key( $it, array( 'version' => 0 ) ), $own( $modules ) ),
			'functions' => array_fill_keys( preg_grep( '/^reading_list_/', get_defined_functions()['user'] ), true ),
			'routes' => array( reading_list_get_reading_list_routes(), reading_list_get_reading_list_wp_admin_routes() ),
			'menu' => reading_list_get_reading_list_menu_items(),
			'data' => array_map(
				static fn( $file ) => require WP_PLUGIN_DIR . "/reading-list/build/$file.php",
				array( 'constants', 'scripts/registry', 'modules/registry', 'styles/registry', 'routes/registry' )
			),
		);`;

	test('has the same handles, dependencies, functions and globals from both tools', async ({
		onTestFinished,
	}) => {
		const site = await startSite('7.1', { scriptDebug });
		onTestFinished(() => site.stop());
		const look = async (root) => {
			await site.reset();
			await site.installPlugin('reading-list', root, { link: true });
			const page = await openDashboard(site);
			const globals = await page.evaluate(() =>
				Object.entries(window.readingList).map(([name, value]) => [
					name,
					typeof value,
					Object.getOwnPropertyNames(value).sort(),
				]),
			);
			expect([...page.problems, ...site.takeNotices()]).toEqual([]);
			return { ...(await site.php(REGISTERED)), globals };
		};

		const expected = await look(theirs);
		expect(Object.keys(expected.scripts)).toHaveLength(3);
		expect(Object.keys(expected.modules)).toHaveLength(4);
		expect(await look(ours)).toEqual(expected);
	});
});

describe('WordPress 7.1', () => {
	const current = useSite('7.1');

	test.each(MODES)('%s renders, and navigates between its routes', async (slug) => {
		const page = await current.site.newPage({ user: 'admin' });
		await page.goto(`/wp-admin/admin.php?page=${slug}`);
		await page.getByRole('heading', { name: 'All books' }).waitFor();
		expect(await page.locator('#adminmenu').count()).toBe(slug === 'reading-list' ? 0 : 1);
		expect(await page.getByRole('link', { name: 'Books', exact: true }).count()).toBe(
			slug === 'reading-list' ? 1 : 0,
		);

		// The init module has added it, and the route's CSS module gives its size.
		const link = page.getByRole('link', { name: 'Dracula' });
		expect(await link.evaluate((element) => getComputedStyle(element).fontSize)).toBe('16px');
		await link.click();
		await page.getByText('Bram Stoker').waitFor();
		expect(new URL(page.url()).searchParams.get('p')).toBe('/books/dracula');

		await page.getByRole('button', { name: 'Mark as read' }).click();
		await page.getByRole('link', { name: 'Back to the list' }).click();
		const progress = page.getByText('67% read');
		expect(await progress.evaluate((it) => getComputedStyle(it).borderLeftWidth)).toBe('4px');
		expect(page.problems).toEqual([]);
	});

	test.each(MODES)('%s opens by deep link', async (slug) => {
		const page = await current.site.newPage({ user: 'admin' });
		await page.goto(`/wp-admin/admin.php?page=${slug}&p=${encodeURIComponent('/books/kim')}`);
		await page.getByText('Rudyard Kipling').waitFor();
		expect(page.problems).toEqual([]);
	});

	test('the page is refused to a subscriber, and in the menu of an author', async () => {
		const { site } = current;
		await site.createUser('reader', 'subscriber');
		await site.createUser('writer', 'author');
		const reader = await site.newPage({ user: 'reader' });
		for (const slug of MODES) {
			const response = await reader.goto(`/wp-admin/admin.php?page=${slug}`);
			expect(response.status()).toBe(403);
			expect(await response.text()).not.toContain(`${slug}-app`);
		}

		const writer = await site.newPage({ user: 'writer' });
		await writer.goto('/wp-admin/profile.php');
		await writer.locator('#adminmenu').getByRole('link', { name: 'Reading list' }).click();
		await writer.getByRole('heading', { name: 'All books' }).waitFor();
	});

	test('the entry points that need no login do not render the page', async () => {
		for (const file of ['admin-post.php?', 'admin-ajax.php?action=none&']) {
			const response = await fetch(`${current.site.url}/wp-admin/${file}page=reading-list`);
			expect(await response.text()).not.toContain('reading-list-app');
		}
	});

	test("WordPress's own packages stay", async () => {
		const sources = await current.site.php(
			'return array_map( fn( $handle ) => wp_scripts()->registered[ $handle ]->src, $args );',
			['wp-theme', 'wp-private-apis'],
		);
		expect(sources).toEqual([
			'/wp-includes/js/dist/theme.min.js',
			'/wp-includes/js/dist/private-apis.min.js',
		]);
	});
});

describe.each(['6.8', '6.5'])('WordPress %s', (release) => {
	const current = useSite(release);

	test('a script that imports @wordpress/theme runs through the fallbacks', async () => {
		const page = await openDashboard(current.site);
		const color = await page.getByText('50% read').evaluate((it) => getComputedStyle(it).color);
		const [red, , blue] = color.match(/\d+/g).map(Number);
		// The token's default is blue, and the ThemeProvider is given a red.
		expect(red).toBeGreaterThan(blue);
		expect(page.problems).toEqual([]);
	});

	test.each(MODES)('%s names the WordPress that it needs', async (slug) => {
		const page = await current.site.newPage({ user: 'admin' });
		await page.goto(`/wp-admin/admin.php?page=${slug}`);
		await page
			.getByText(`This page needs WordPress 7.0 or later. This site runs WordPress ${release}`)
			.waitFor();
		expect(page.problems).toEqual([]);
	});

	test("the editor works on the replaced wp-private-apis, and the block shares the packages' store", async () => {
		const page = await current.site.newPage({ user: 'admin' });
		const editor = await openEditor(page);
		expect(await page.locator('#wp-private-apis-js').getAttribute('src')).toContain('/fallbacks/');
		const block = await editor.insertBlock('reading-list/summary');
		await page.evaluate(() =>
			window.wp.data.dispatch(window.readingList.store.store).finish('kim'),
		);
		await block.getByText('100% read').waitFor();
		expect(page.problems).toEqual([]);
	});
});
