import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser, openPage } from '../harness/browser.js';
import { createProject, listFiles } from '../harness/project.js';
import { run, runJson } from './command.js';

test('the page shows entries against releases and their weights, and fetches nothing', async () => {
	const name = '<img src=x onerror=alert(1)>';
	const root = createProject({
		'package.json': { name, wpAssets: { jsxRuntime: 'wordpress' } },
		'jsx.js': 'window.result = <p />;',
		'"><b>.js': 'alert(1);',
	});
	const { status, releases } = runJson(root, [
		'report',
		'out/page.html',
		'jsx.js',
		'"><b>.js',
		'--wordpress=6.5',
	]);
	expect(status).toBe(1);

	const browser = await launchBrowser();
	onTestFinished(() => browser.close());
	const page = await openPage(browser);
	const requests = [];
	page.on('request', (request) => requests.push(request.url()));
	const url = pathToFileURL(join(root, 'out/page.html')).href;
	await page.goto(url);

	const row = (index) =>
		page.locator('.releases tbody tr').nth(index).locator('th, td').allTextContents();
	expect(await page.locator('h1').textContent()).toBe(name);
	const supported = releases.filter((release) => release >= '6.5');
	const columns = [...supported, ...releases.filter((release) => release < '6.5')];
	expect(await page.locator('.strip li').allTextContents()).toEqual([
		'✕ 6.5 1 entry',
		...supported.slice(1).map((release) => `✓ ${release}`),
	]);
	expect(await page.locator('.releases thead th').allTextContents()).toEqual(['Entry', ...columns]);
	expect(await row(0)).toEqual(['jsx', ...columns.map((release) => (release < '6.6' ? '✕' : '✓'))]);
	expect(await row(1)).toEqual(['"><b>', ...releases.map(() => '✓')]);
	expect(await page.locator('.finding.error').textContent()).toContain('react-jsx-runtime');
	const bars = await page.locator('.own i').evaluateAll((all) => all.map((bar) => bar.offsetWidth));
	expect(bars[0]).toBeGreaterThan(bars[1]);
	expect([requests, page.problems]).toEqual([[url], []]);
});

test('it writes the page and no build', () => {
	const root = createProject({ 'src/index.js': '' });
	expect(run(root, ['report'])).toMatchObject({
		status: 0,
		stdout: 'Wrote wp-assets-report.html.\n',
	});
	expect(listFiles(root)).toEqual(['package.json', 'src/index.js', 'wp-assets-report.html']);
});
