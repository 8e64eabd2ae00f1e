import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../harness/browser.js';
import { createProject, writeTree } from '../harness/project.js';
import { build, ownPackage, plugin } from './tools.js';

test("url() in a package's stylesheets leads to its file, on a page and from npm", async () => {
	const files = {
		'package.json': { ...plugin(), devDependencies: { '@wordpress/scripts': '35.0.0' } },
		...ownPackage(
			'card',
			{ wpScript: true },
			{
				'index.js': `import names from './ui/box.module.css'; document.getElementById('box').className = names.box;`,
				'style.scss': '#linked { background: url(./p.png) } #icon { background: url(ui/i.svg) }',
				'ui/box.module.css': '.box { background: url(./q.png) }',
				'p.png': 'P',
				'ui/q.png': 'Q',
				'ui/i.svg': '<svg/>',
			},
		),
	};
	const root = path.join(createProject(), "my plugin's (2)");
	writeTree(root, files);
	expect(build(root).findings).toEqual([]);

	const browser = await launchBrowser();
	onTestFinished(() => browser.close());
	const page = await browser.newPage();
	const backgroundsWith = async (stylesheet, script) => {
		writeTree(root, {
			'site/page.html': `<!doctype html><link rel="stylesheet" href="../${stylesheet}">
				<p id="linked"><p id="icon"><p id="box"><script src="../${script}"></script>`,
		});
		await page.goto(pathToFileURL(path.join(root, 'site/page.html')).href);
		const urls = await page.$$eval('p', (all) =>
			all.map((element) => getComputedStyle(element).backgroundImage.slice(5, -2)),
		);
		return urls.map((url) =>
			url.startsWith('data:') ? atob(url.split(',')[1]) : fs.readFileSync(new URL(url), 'utf8'),
		);
	};

	for (const [stylesheet, script] of [
		['style.css', 'index.js'],
		['style-rtl.min.css', 'index.min.js'],
	]) {
		expect(
			await backgroundsWith(`build/styles/card/${stylesheet}`, `build/scripts/card/${script}`),
		).toEqual(['P', '<svg/>', 'Q']);
	}

	// What npm publishes needs nothing outside the package.
	fs.rmSync(path.join(root, 'build'), { recursive: true });
	const home = path.join(root, 'packages/card');
	const code = fs.readFileSync(path.join(home, 'build-module/index.mjs'), 'utf8');
	writeTree(root, { 'npm.js': `var process = { env: {} };\n${code}` });
	expect(await backgroundsWith('packages/card/build-style/style.css', 'npm.js')).toEqual([
		'P',
		'<svg/>',
		'Q',
	]);
	expect(await page.getAttribute('#box', 'class')).toMatch(/^box_box_\w{8}$/);
});
