import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { listFiles, writeTree } from '../harness/project.js';
import { startSite } from '../harness/wordpress/index.js';
import { isMarked, mark, soon } from './session.js';
import { install, vite } from './vite.js';

const THEME = fileURLToPath(new URL('../../examples/theme', import.meta.url));
const styleOf = (locator, name) => () =>
	locator.evaluate((node, key) => getComputedStyle(node)[key], name);

test('the example theme works from the dev server with no build, and from a build', async () => {
	const site = await startSite('7.1', { scriptDebug: true });
	onTestFinished(() => site.stop());
	const root = await site.installTheme('aurora', {}, { activate: false });
	cpSync(THEME, root, { recursive: true, filter: (path) => !/(?:build|node_modules)$/.test(path) });
	install(root, ['@wp-assets/rollup-plugin', '@tailwindcss/vite', 'tailwindcss']);
	const server = await vite.start(root);
	onTestFinished(() => server.stop());
	await site.php(`switch_theme( 'aurora' );`);
	const address = await site.createPost('<!-- wp:aurora/notice {"text":"Hello"} /-->');

	// The editor parses a saved post as soon as the page is ready, and must know the block by then.
	const page = await site.newPage({ user: 'admin' });
	const id = await site.php(
		`return url_to_postid( home_url( $args ) ) ?: url_to_postid( $args );`,
		address,
	);
	await page.goto(`/wp-admin/post.php?post=${id}&action=edit`);
	const notice = page.frameLocator('[name=editor-canvas]').locator('.wp-block-aurora-notice');
	await soon(styleOf(notice, 'backgroundColor')).toBe('rgb(10, 125, 98)');

	await mark(page);
	const edit = readFileSync(join(root, 'src/notice/edit.js'), 'utf8');
	writeTree(root, { 'src/notice/edit.js': edit.replace('p-4', 'p-[37px]') });
	await soon(styleOf(notice, 'paddingTop')).toBe('37px');
	expect([await isMarked(page), page.problems]).toEqual([true, []]);
	await page.close();

	await server.stop();
	vite.build(root);
	expect(listFiles(join(root, 'build')).filter((file) => !file.startsWith('wp-assets/'))).toEqual([
		'blocks-manifest.php',
		'build.php',
		'notice/block.json',
		'notice/index.asset.php',
		'notice/index.js',
		'notice/render.php',
		'theme.css',
	]);
	const visitor = await site.newPage();
	await visitor.goto(address);
	const shown = visitor.locator('.wp-block-aurora-notice');
	expect(await styleOf(shown, 'backgroundColor')()).toBe('rgb(10, 125, 98)');
	expect([visitor.problems, site.takeNotices()]).toEqual([[], []]);
});
