/**
 * What an open page does after each kind of edit, for any tool. The tests of a group share one
 * editor, and so run in order.
 *
 * A driver has:
 *     name
 *     needsRegister          whether it works only with `register`
 *     files({ register })    package.json and any config, for the blocks and `ENTRIES`
 *     prepare(root)          optional, such as to link node_modules
 *     await start(root)      gives `{ stop(), kill() }` once the site can be opened
 *     await build(root)      for production
 */
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { listFiles } from '../harness/project.js';
import { openEditor } from '../harness/wordpress/index.js';
import { block } from './plugin.js';
import { isMarked, mark, overlayOf, soon, textOf, useSession } from './session.js';

const colorOf = (locator) => () => locator.evaluate((node) => getComputedStyle(node).color);

export function describeRows(driver) {
	describe.each([
		{ release: '7.1', register: true },
		{ release: '6.8', register: driver.needsRegister ?? false },
	])(`${driver.name} on WordPress $release, register: $register`, ({ release, register }) => {
		describe('with SCRIPT_DEBUG', () => {
			const session = useSession(driver, { release, register, scriptDebug: true });
			describe('the editor', () => inEditor(session, true));
			describe('an admin app', () => inAdminApp(session, true));
		});
		describe('without SCRIPT_DEBUG', () => {
			const session = useSession(driver, { release, register, scriptDebug: false });
			describe('the editor', () => inEditor(session, false));
			describe('an admin app', () => inAdminApp(session, false));
			describe('the front end', () => onFrontEnd(session, driver));
		});
	});
}

function inEditor(session, keepsState) {
	let page, editor, card;
	const hints = [];
	const run = (code, argument) => () => page.evaluate(code, argument);
	beforeAll(async () => {
		page = await session.site.newPage({ user: 'admin' });
		page.on('console', (message) => message.text().includes('SCRIPT_DEBUG') && hints.push(message));
		editor = await openEditor(page);
		card = await editor.insertBlock('acme/card', { note: 'unsaved' });
		await mark(page);
	});
	afterEach(() => expect(page.problems.splice(0)).toEqual([]));

	test('a component of a block, and of a plugin', async () => {
		for (const [button, file, name] of [
			[card.locator('.Card'), 'src/card/card.jsx', 'Card'],
			[page.locator('.Panel'), 'src/editor/panel.jsx', 'Panel'],
		]) {
			await button.dispatchEvent('click');
			await soon(textOf(button)).toBe(`${name} one 1`);
			session.edit(file, 'one', 'two');
			await soon(textOf(button)).toBe(`${name} two ${keepsState ? 1 : 0}`);
		}
		expect(hints).toHaveLength(keepsState ? 0 : 1);
	});

	test("a block's registration, a filter and a store are replaced", async () => {
		session.edit('src/card/index.jsx', 'Description one', 'Description two');
		session.edit('src/card/index.jsx', `'one'`, `'two'`);
		const type = run(() => {
			const { title, description, attributes } = wp.blocks.getBlockType('acme/card');
			const styles = wp.data.select('core/blocks').getBlockStyles('acme/card');
			return [title, description, attributes.note.type, ...styles.map(({ name }) => name)];
		});
		await soon(type).toEqual(['Title one', 'Description two', 'string', 'two']);

		session.edit('src/editor/index.jsx', 'Filter one', 'Filter two');
		await soon(run(() => wp.hooks.applyFilters('acme.words', []))).toEqual(['Filter two']);
		await soon(() => page.locator('.Panel').count()).toBe(1);

		await page.evaluate(() => wp.data.dispatch('acme').add());
		session.edit('src/editor/store.js', 'one', 'two');
		await soon(run(() => wp.data.select('acme').text())).toBe('Store two 1');
		expect(await page.evaluate(() => wp.data.select('core/editor').getEditedPostContent())).toBe(
			'<!-- wp:acme/card {"note":"unsaved"} /-->',
		);
	});

	test('a Sass partial is swapped in the canvas, and in one that is mounted later', async () => {
		session.edit('src/card/_colors.scss', '1, 0, 0', '2, 0, 0');
		await soon(colorOf(card)).toBe('rgb(2, 0, 0)');
		for (const mode of ['text', 'visual']) {
			await page.evaluate((to) => wp.data.dispatch('core/editor').switchEditorMode(to), mode);
			await page
				.locator('iframe[name=editor-canvas]')
				.waitFor({ state: mode === 'text' ? 'detached' : 'attached' });
		}
		await soon(colorOf(card)).toBe('rgb(2, 0, 0)');
	});

	test('a syntax error is shown as text until it is fixed', async () => {
		const broken = `import '<img src=x onerror=alert(1)>'; export`;
		session.edit('src/card/card.jsx', 'export', `const = 1; export`);
		await soon(textOf(overlayOf(page))).toContain('src/card/card.jsx:3');
		session.edit('src/card/card.jsx', 'const = 1; export', broken);
		await soon(textOf(overlayOf(page))).toContain('<img src=x onerror=alert(1)>');
		session.edit('src/card/card.jsx', broken, 'export');
		await soon(() => overlayOf(page).count()).toBe(0);
	});

	test('so is a finding of the release check', async () => {
		const missing = `import { noSuchName } from '@wordpress/element'; window.unused = () => noSuchName; export`;
		session.edit('src/card/card.jsx', 'export', missing);
		await soon(textOf(overlayOf(page))).toContain('noSuchName');
		session.edit('src/card/card.jsx', missing, 'export');
		await soon(() => overlayOf(page).count()).toBe(0);
	});

	test('block.json asks before it drops an unsaved post', async () => {
		session.edit('src/card/block.json', 'Title one', 'Title two');
		await soon(textOf(overlayOf(page))).toContain('unsaved changes');
		expect(await isMarked(page)).toBe(true);
		if (keepsState) return page.close();

		page.on('dialog', (dialog) => dialog.accept());
		await page.locator('wp-assets-overlay button', { hasText: 'Reload' }).click();
		await soon(run(() => wp.blocks.getBlockType('acme/card').title)).toBe('Title two');
	});

	if (keepsState) return;
	test('a new block reloads an editor that has nothing to lose', async () => {
		await page.goto('/wp-admin/post-new.php');
		session.write(block('fresh'));
		await soon(() => editor.hasBlockType('acme/fresh')).toBe(true);
		await page.close();
	});
}

function inAdminApp(session, keepsState) {
	let page;
	const kept = keepsState ? 1 : 0;
	const text = (selector) => textOf(page.locator(`#app ${selector}`));
	beforeAll(async () => {
		page = await session.site.newPage({ user: 'admin' });
		await page.goto('/wp-admin/admin.php?page=acme');
		await mark(page);
	});
	afterEach(() => expect(page.problems.splice(0)).toEqual([]));

	test('a component under a context, and a plain module', async () => {
		await page.locator('.Form').click();
		session.edit('src/admin/form.jsx', 'one', 'two');
		await soon(text('.Form')).toBe(`Form two ${kept} dark`);
		session.edit('src/admin/words.js', 'one', 'two');
		await soon(text('h1')).toBe('Greeting two');
		expect(await text('.Form')()).toBe(`Form two ${kept} dark`);
	});

	test('a lazy import, before it has run and after', async () => {
		session.edit('src/admin/later.jsx', 'one', 'two');
		session.edit('src/admin/words.js', 'two', 'three');
		await soon(text('h1')).toBe('Greeting three');
		await page.locator('#app .open').click();
		await soon(text('.Later')).toBe('Later two 0');
		if (!keepsState) return;
		await page.locator('.Later').click();
		session.edit('src/admin/later.jsx', 'two', 'three');
		await soon(text('.Later')).toBe('Later three 1');
	});

	test('the entry runs again in place of its first run', async () => {
		session.edit('src/admin/index.jsx', 'one', 'two');
		const ping = () => {
			window.pings = [];
			window.dispatchEvent(new Event('ping'));
			return window.pings;
		};
		await soon(() => page.evaluate(ping)).toEqual(['Listener two']);
		expect(await isMarked(page)).toBe(true);
	});

	test('another hook resets the state, and throws nothing', async () => {
		session.edit(
			'src/admin/form.jsx',
			'const [count',
			`const [word] = useState('three'); const [count`,
		);
		session.edit('src/admin/form.jsx', `'Form two '`, `'Form ' + word + ' '`);
		await soon(text('.Form')).toBe('Form three 0 dark');
	});

	test('a new import of a package that the page lacks', async () => {
		session.write({
			'src/admin/words.js': `import { count } from '@wordpress/wordcount';
				export const greeting = 'Words: ' + count('a b c', 'words');`,
		});
		await soon(text('h1')).toBe('Words: 3');
		await page.close();
	});
}

function onFrontEnd(session, driver) {
	let page, card, address;
	const dataset = (name) => () => page.evaluate((key) => document.body.dataset[key], name);
	beforeAll(async () => {
		address = await session.site.createPost('<!-- wp:acme/card /-->');
		page = await session.site.newPage();
		await page.goto(address);
		card = page.locator('.wp-block-acme-card');
	});
	afterEach(() => {
		expect(page.problems.splice(0)).toEqual([]);
		expect(session.site.takeNotices()).toEqual([]);
	});

	test('a stylesheet is swapped, with its url()', async () => {
		await mark(page);
		session.edit(
			'src/card/style.scss',
			'color: colors.$text',
			'color: rgb(3, 0, 0); background: url(./pixel.png)',
		);
		await soon(colorOf(card)).toBe('rgb(3, 0, 0)');
		const width = await card.evaluate(async (node) => {
			const image = new Image();
			image.src = getComputedStyle(node).backgroundImage.slice(5, -2);
			await image.decode();
			return image.naturalWidth;
		});
		expect([width, await isMarked(page)]).toEqual([1, true]);
	});

	test.each([
		['render.php', () => textOf(card), 'Rendered two'],
		['view.js', () => dataset('view'), 'View two'],
		['module.js', () => dataset('module'), 'Module two'],
	])('%s reloads', async (file, read, expected) => {
		await page.waitForLoadState();
		await mark(page);
		session.edit(`src/card/${file}`, 'one', 'two');
		await soon(read()).toBe(expected);
		expect(await isMarked(page)).toBe(false);
	});

	test('a page asks before it drops what was typed into a form', async () => {
		await page.waitForLoadState();
		await mark(page);
		await card.evaluate((node) => node.insertAdjacentHTML('afterend', '<input id="typed">'));
		await page.locator('#typed').fill('Unsent');
		session.edit('src/card/module.js', 'two', 'three');
		await soon(textOf(overlayOf(page))).toContain('unsaved changes');
		expect(await page.locator('#typed').inputValue()).toBe('Unsent');
		await page.locator('wp-assets-overlay button', { hasText: 'Reload' }).click();
		await soon(dataset('module')).toBe('Module three');
	});

	/** What a visitor gets: the block, and nothing from another origin or for hot reloading. */
	async function expectPlainPage() {
		await page.goto('about:blank');
		const requests = [];
		const note = (request) => requests.push(request.url());
		page.on('request', note);
		await page.goto(address);
		page.off('request', note);
		expect(await textOf(card)()).toBe('Rendered two');
		await soon(dataset('view')).toBe('View two');
		const isForeign = (url) => !url.startsWith(session.site.url) || url.includes('wp-assets-hot');
		expect(requests.filter(isForeign)).toEqual([]);
	}

	test('a build that a kill left behind, and a copy of a running one, are plain files', async () => {
		await page.goto('about:blank');
		await session.process.stop();
		await driver.build(session.root);
		session.process = await driver.start(session.root);
		const copy = join(session.site.contentDir, 'plugins/deployed');
		cpSync(session.root, copy, {
			recursive: true,
			filter: (path) => !/node_modules|\.draft$/.test(path),
		});
		const use = (slug) =>
			session.site.php(`update_option( 'active_plugins', array( "$args/acme.php" ) );`, slug);
		await use('deployed');
		await expectPlainPage();

		await use('acme');
		await session.process.kill();
		await expectPlainPage();
	});

	test('a production build holds no trace', async () => {
		await driver.build(session.root);
		const folder = join(session.root, 'build');
		const hasTrace = (file) =>
			/wp-?assets-?hot|dev-server|<hot-/i.test(file + readFileSync(join(folder, file), 'latin1'));
		expect(listFiles(folder).filter(hasTrace)).toEqual([]);
		await expectPlainPage();
	});
}
