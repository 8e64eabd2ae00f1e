import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { runJson } from '../cli/command.js';
import { launchBrowser, openPage } from '../harness/browser.js';
import { createProject } from '../harness/project.js';
import { ENTRIES, library, noise, SHOP } from './projects.js';

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

async function openReport(files, wpAssets) {
	const root = createProject({ ...files, 'package.json': { name: 'acme', wpAssets } });
	const report = runJson(root, ['report']);
	const page = await openPage(browser);
	await page.goto(pathToFileURL(join(root, 'wp-assets-report.html')).href);
	return { page, report };
}

test('it leads with what to do, and draws each package to scale at any width', async () => {
	const { page, report } = await openReport(SHOP, { entries: ENTRIES });
	expect(await page.locator('h2').first().textContent()).toBe('What to do');
	expect((await page.locator('.advice .message').allTextContents()).sort()).toEqual(
		report.advice.map(({ message }) => message).sort(),
	);

	const { packages, gzipBytes } = report.entries[0].contents;
	const [firstLoad, lazy] = await page.locator('.entry').first().locator('.treemap').all();
	expect(await lazy.locator('.package b').allTextContents()).toEqual(['markdown 1.0.0']);
	for (const width of [1280, 360]) {
		await page.setViewportSize({ width, height: 800 });
		const whole = await firstLoad.boundingBox();
		for (const one of packages.filter(({ bytes }) => bytes > 0)) {
			const box = await firstLoad.locator(`[title^="${one.name} ${one.version}"]`).boundingBox();
			const share = (box.width * box.height) / (whole.width * whole.height);
			expect(share).toBeCloseTo(one.gzipBytes / gzipBytes, 1);
		}
		expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
	}
	expect(page.problems).toEqual([]);
});

test('a link opens the section of its entry', async () => {
	const names = ['a', 'b', 'c', 'd', 'e'];
	const { page } = await openReport(
		Object.fromEntries(
			names.map((name, index) => [`src/${name}.js`, `alert('${noise(name, 900 - index * 100)}');`]),
		),
		{ entries: ['src/*.js'] },
	);
	const map = page.locator('.entry').last().locator('.treemap');
	expect(await map.isVisible()).toBe(false);
	await page.getByRole('link', { name: 'e', exact: true }).click();
	expect(await map.innerText()).toContain('e.js');
});

test('the names of packages, versions and files stay text', async () => {
	const markup = '"><img src=x onerror=alert(1)>';
	const source = `import it from 'it'; import own from ${JSON.stringify(`./${markup}.js`)}; alert(it + own);`;
	const { page } = await openReport(
		{
			...library(markup, 4000, { version: markup, folder: 'node_modules/it' }),
			[`src/${markup}.js`]: `export default '${noise('own', 4000)}';`,
			'src/a.js': source,
			'src/b.js': source,
		},
		{ entries: ['src/a.js', 'src/b.js'] },
	);
	expect(await page.locator('img, script').count()).toBe(0);
	expect(await page.locator('.group.advised b').first().textContent()).toBe(`${markup} ${markup}`);
	expect(await page.locator('.project .tile').first().getAttribute('title')).toContain(markup);
});
