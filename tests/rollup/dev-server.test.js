import { readFileSync } from 'node:fs';
import { wpAssets } from '@wp-assets/rollup-plugin';
import { build, createLogger, createServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser, openPage } from '../harness/browser.js';
import { createProject, listFiles, writeTree } from '../harness/project.js';
import { startSite } from '../harness/wordpress/index.js';

// What WordPress would have put on the page.
const PAGE = `<!doctype html>
	<link rel="icon" href="data:,">
	<link rel="stylesheet" href="/src/linked.css">
	<script type="importmap">{ "imports": {
		"@wordpress/interactivity": "data:text/javascript,export const store = () => 'store'"
	} }</script>
	<script>
		React = { version: 'WordPress' };
		ReactJSXRuntime = { jsx: (type) => 'jsx ' + type };
		wp = {
			i18n: { __: (text) => '[' + text + ']' },
			apiFetch: () => 'fetched',
			data: { select: () => 'selected' },
			url: { addQueryArgs: () => 'url' },
		};
	</script>
	<script type="module" src="/src/index.jsx"></script>`;

let browser;
beforeAll(async () => {
	browser = await launchBrowser();
});
afterAll(() => browser.close());

async function serve(files, config = {}) {
	const root = createProject({
		'index.html': PAGE,
		'src/linked.css': '/* wordpress:// */',
		...files,
	});
	const logs = [];
	const log = (message) => logs.push(message);
	const server = await createServer({
		root,
		configFile: false,
		customLogger: { ...createLogger('silent'), warn: log, warnOnce: log, error: log },
		server: { host: '127.0.0.1', port: 0 },
		plugins: [wpAssets()],
		...config,
	});
	onTestFinished(() => server.close());
	await server.listen();
	const page = await openPage(browser);
	onTestFinished(() => page.close());
	await page.goto(server.resolvedUrls.local[0]);
	const result = () => page.evaluate('window.result').catch(() => undefined);
	return { root, page, logs, result };
}

const WAIT = { timeout: 60_000 };

test('sources and pre-bundled dependencies get what WordPress provides', async () => {
	const { root, page, logs, result } = await serve(
		{
			'src/index.jsx': `import { __ } from '@wordpress/i18n'
				import fetch from '@wordpress/api-fetch'
				import * as React from 'react'
				import { store } from '@wordpress/interactivity'
				import { select } from './barrel.js'
				import { fromEsm } from 'esm-widget'
				import cjs from 'cjs-widget'
				const { addQueryArgs } = await import('@wordpress/url')
				const lazy = await import('@wordpress/interactivity')
				window.result = [__('Hi'), fetch(), React.version, store(), select(), addQueryArgs(), lazy.store(), <p />, fromEsm, cjs.fromCjs]`,
			'src/barrel.js': `export * from '@wordpress/data';`,
			'node_modules/esm-widget/package.json': { name: 'esm-widget', type: 'module' },
			'node_modules/esm-widget/index.js': `import React, { version } from 'react';\nexport const fromEsm = React.version + version;`,
			'node_modules/cjs-widget/package.json': { name: 'cjs-widget' },
			'node_modules/cjs-widget/index.js': `exports.fromCjs = require('react').version;`,
			'node_modules/react/package.json': { name: 'react' },
			'node_modules/react/index.js': `exports.version = 'npm';`,
		},
		// As React's own Vite plugin does.
		{ optimizeDeps: { include: ['react', 'react-dom'] } },
	);
	await expect
		.poll(result, WAIT)
		.toEqual([
			'[Hi]',
			'fetched',
			'WordPress',
			'store',
			'selected',
			'url',
			'store',
			'jsx p',
			'WordPressWordPress',
			'WordPress',
		]);
	expect(
		listFiles(`${root}/node_modules/.vite/deps`).filter((file) =>
			/^(react|.*widget).*\.js$/.test(file),
		),
	).toEqual(['cjs-widget.js', 'esm-widget.js']);
	expect([...page.problems, ...logs]).toEqual([]);
});

test('a hot update can bring a new import', async () => {
	const accept = `Object.runs = (Object.runs ?? 0) + 1;\nimport.meta.hot.accept();`;
	const { root, page, logs, result } = await serve(
		{ 'src/index.jsx': `${accept}\nwindow.result = 'first';` },
		{ base: '/acme/' },
	);
	await expect.poll(result, WAIT).toBe('first');
	writeTree(root, {
		'src/index.jsx': `${accept}\nwindow.result = __('Hot');\nimport { __ } from '@wordpress/i18n';`,
	});
	await expect.poll(result, WAIT).toBe('[Hot]');
	expect(await page.evaluate('Object.runs')).toBeGreaterThan(1);
	expect([...page.problems, ...logs]).toEqual([]);
});

test('a package that WordPress does not ship gets the same advice as in a build', async () => {
	const { logs } = await serve({
		'src/index.jsx': `import { check } from '@wordpress/icons';\nconsole.log(check);`,
	});
	await expect.poll(() => logs.join('\n'), WAIT).toContain('npm install @wordpress/icons');
});

test.for([false, true])("the manual's PHP runs in WordPress, register: %s", async (register) => {
	const root = createProject({
		'src/index.js': `import { createElement, createRoot } from '@wordpress/element';
			import Widget from 'widget';
			import './a.css';
			createRoot(document.body.appendChild(document.createElement('div'))).render(createElement(Widget));`,
		'src/a.css': 'output { color: rgb(1, 2, 3) }',
		'node_modules/widget/package.json': { name: 'widget' },
		'node_modules/widget/index.js': `const React = require('react');
			module.exports = () => React.createElement('output', null, React.useState('One React')[0]);`,
	});
	const config = {
		root,
		configFile: false,
		logLevel: 'silent',
		plugins: [wpAssets({ kind: 'script', register })],
	};
	const rolldownOptions = { input: 'src/index.js', output: { entryFileNames: '[name].js' } };
	await build({ ...config, build: { outDir: 'build', rolldownOptions } });
	const server = await createServer({
		...config,
		build: { rolldownOptions },
		server: { host: '127.0.0.1', port: 0 },
	});
	onTestFinished(() => server.close());
	await server.listen();

	const manual = readFileSync(new URL('../../docs/rollup.md', import.meta.url), 'utf8');
	const php = /title="dev-server\.php"\n([^]*?)```/.exec(manual)[1];
	const site = await startSite('7.1');
	onTestFinished(() => site.stop());
	await site.installPlugin('acme', {
		'acme.php': php
			.replace('<?php', '<?php /* Plugin Name: Acme */')
			.replaceAll('http://localhost:5173/', server.resolvedUrls.local[0]),
		'build/index.asset.php': readFileSync(`${root}/build/index.asset.php`, 'utf8'),
	});
	const page = await site.newPage();
	await page.goto('/');
	expect(await page.locator('output').textContent()).toBe('One React');
	const color = await page.locator('output').evaluate((node) => getComputedStyle(node).color);
	expect(color).toBe('rgb(1, 2, 3)');
	expect([...page.problems, ...site.takeNotices()]).toEqual([]);
});

test("under Vitest's mode the installed packages are used", async () => {
	const { result } = await serve(
		{
			'src/index.jsx': `import { version } from 'react';\nwindow.result = version;`,
			'node_modules/react/package.json': { name: 'react', type: 'module' },
			'node_modules/react/index.js': `export const version = 'npm';`,
		},
		{ mode: 'test' },
	);
	await expect.poll(result, WAIT).toBe('npm');
});
