import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createProject } from '../harness/project.js';
import { scaffold } from '../harness/scaffold.js';
import { openEditor, startSite } from '../harness/wordpress/index.js';
import { run } from './command.js';

const BLUE = 'rgb(33, 117, 155)';
const styleOf = (block, property) =>
	block.evaluate((element, name) => getComputedStyle(element)[name], property);

async function isBlue(block, text) {
	expect(await block.textContent()).toContain(text);
	expect(await styleOf(block, 'backgroundColor')).toBe(BLUE);
}

async function toggles(block) {
	const paragraph = block.locator('p');
	expect(await paragraph.isHidden()).toBe(true);
	await block.getByRole('button', { name: 'Toggle', exact: true }).click();
	await paragraph.waitFor({ state: 'visible' });
}

/** What each template's block must do on the published page. */
const FRONT_ENDS = {
	static: (block) => isBlue(block, 'hello from the saved content'),
	dynamic: (block) => isBlue(block, 'hello from a dynamic block'),
	interactive: toggles,
	typescript: toggles,
	tutorial: async (block) => expect(await block.textContent()).toMatch(/© \d{4}/),
};

describe.each(['7.1', '6.8'])("create-block's templates on WordPress %s", (release) => {
	let site;
	beforeAll(async () => {
		site = await startSite(release);
	});
	afterAll(() => site?.stop());

	test('build unchanged, and work in the editor and on the page', async () => {
		const names = Object.keys(FRONT_ENDS);
		for (const name of names) {
			const root = scaffold(name, createProject());
			const { scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
			expect(run(root, scripts.build.split(' ').slice(1)).status).toBe(0);
			await site.installPlugin(`example-${name}`, root);
		}

		const page = await site.newPage({ user: 'admin' });
		const editor = await openEditor(page);
		const blocks = {};
		for (const name of names)
			blocks[name] = await editor.insertBlock(`create-block/example-${name}`);
		await isBlue(blocks.static, 'hello from the editor');
		expect(await styleOf(blocks.static, 'borderTopStyle')).toBe('dotted');

		await page.goto(await editor.publish());
		for (const name of names)
			await FRONT_ENDS[name](page.locator(`.wp-block-create-block-example-${name}`));
		expect(
			await styleOf(page.locator('.wp-block-create-block-example-static'), 'borderTopStyle'),
		).toBe('none');
		expect(page.problems).toEqual([]);
		expect(site.takeNotices()).toEqual([]);
	});
});
