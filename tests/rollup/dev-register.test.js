// The dev server with `register`, as far as it takes no WordPress. tests/hot has the rest.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { join } from 'node:path';
import tailwindcss from '@tailwindcss/vite';
import { wpAssets } from '@wp-assets/rollup-plugin';
import { build, createLogger, createServer } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { launchBrowser, openPage } from '../harness/browser.js';
import { readPhp } from '../harness/php.js';
import { createProject, listFiles, writeTree } from '../harness/project.js';
import { install } from '../hot/vite.js';
import { read } from './setup.js';

const DEV = 'build/wp-assets-hot/dev';
const eventually = (assertion) => vi.waitFor(assertion, { timeout: 60_000, interval: 20 });
const quiet = (root) => ({ root, configFile: false, logLevel: 'silent' });

async function serve(root, options, { server: given, ...config } = {}) {
	const server = await createServer({
		...quiet(root),
		server: { port: 0, ...given },
		plugins: [wpAssets({ register: true, ...options })],
		...config,
	});
	onTestFinished(() => server.close());
	await server.listen();
	await eventually(() => expect(read(root, 'build/build.php')).toContain('wp-assets-hot'));
	const get = (path, init) => fetch(server.resolvedUrls.local[0] + path, init);
	return { server, get };
}

const findingsIn = (root) =>
	JSON.parse(read(root, 'build/wp-assets-hot/state.json')).findings.map(({ text }) => text);

test('it lists the dependencies of a build, each kind its own, and puts the build back', async () => {
	const speaks = `import { speak } from '@wordpress/a11y'; speak('');`;
	const root = createProject({
		'src/index.js': `${speaks} import widget from 'widget'; import './a.css'; alert(widget, <p />);`,
		'src/a.css': '.a { top: 0 }',
		'src/view.js': `${speaks} import('@wordpress/interactivity-router');`,
		'node_modules/widget/index.js': `module.exports = require('@wordpress/hooks').addFilter;`,
	});
	const options = { entries: ['src/index.js'], moduleEntries: ['src/view.js'] };
	await build({ ...quiet(root), plugins: [wpAssets({ ...options, register: true })] });
	const built = read(root, 'build/build.php');
	const { server, get } = await serve(root, options);

	const dependencies = (folder) =>
		readPhp(['index', 'view'].map((name) => join(root, folder, `${name}.asset.php`))).map(
			(asset) => asset.dependencies,
		);
	expect(findingsIn(root)).toEqual([]);
	expect(dependencies(DEV)).toEqual(dependencies('build'));
	expect(read(root, `${DEV}/index.css`)).toContain('.a { top: 0 }');
	expect(await (await get('src/view.js')).text()).toContain('from "@wordpress/a11y"');
	expect(await (await get('src/index.js')).text()).toContain('wp.a11y');

	await server.close();
	expect(read(root, 'build/build.php')).toBe(built);
	expect(listFiles(join(root, 'build/wp-assets-hot'))).toEqual(['pulse.json']);
});

test('it listens on loopback, and serves only what the entries need', async () => {
	const root = createProject({
		'src/index.js': `import logo from './logo.png'; import './a.css'; alert(logo);`,
		'src/a.css': '.a { background: url("./a b.png") }',
		'src/logo.png': '1',
		'src/a b.png': '2',
		'src/unused.js': '',
		'auth.json': {},
		'functions.php': '<?php',
	});
	const { server, get } = await serve(root, { entries: ['src/index.js'] });
	expect(['127.0.0.1', '::1']).toContain(server.httpServer.address().address);
	const statusOf = async (paths) =>
		Promise.all(paths.map(async (path) => (await get(path)).status));
	expect(await statusOf(['src/index.js', 'src/logo.png', 'src/a%20b.png', '@vite/client'])).toEqual(
		[200, 200, 200, 200],
	);
	expect(
		await statusOf([
			'src/unused.js',
			'auth.json',
			'auth',
			'functions.php?raw',
			`@fs${root}/auth.json`,
		]),
	).toEqual([404, 404, 404, 404, 404]);

	const allowed = async (origin) =>
		(await get('src/index.js', { headers: { origin } })).headers.get('access-control-allow-origin');
	expect([await allowed('https://acme.test'), await allowed('https://example.com')]).toEqual([
		'https://acme.test',
		null,
	]);
});

test('a second project finds a free port, and the public origin can be set', async () => {
	const files = {
		'src/index.js': `import './a.css';`,
		'src/a.css': '.a { background: url(./a.png) }',
		'src/a.png': Buffer.alloc(9000),
	};
	const [first, second] = [createProject(files), createProject(files)];
	const options = { entries: ['src/index.js'] };
	const one = await serve(first, options, { server: { origin: 'https://vite.acme.test' } });
	const { port } = one.server.httpServer.address();
	const other = await serve(second, options, { server: { port } });
	const origin = `http://localhost:${other.server.httpServer.address().port}`;
	expect(origin).not.toBe(`http://localhost:${port}`);
	for (const [root, expected] of [
		[first, 'https://vite.acme.test'],
		[second, origin],
	]) {
		expect(read(root, `${DEV}/index.js`)).toContain(`"${expected}/@id/`);
		expect(read(root, `${DEV}/index.css`)).toContain(`${expected}/src/a.png`);
	}
});

test("a config's own inputs are served, also after a first error", async () => {
	const root = createProject({ 'src/main.js': `import './missing.js';` });
	const rolldownOptions = { input: 'src/main.js', output: { format: 'iife' } };
	await serve(root, {}, { build: { outDir: 'build', rolldownOptions } });
	expect(findingsIn(root)).toEqual([expect.stringMatching(/^src\/main\.js.*missing\.js/)]);
	expect(existsSync(join(root, DEV))).toBe(false);

	await eventually(() => {
		writeTree(root, { 'src/missing.js': `import '@wordpress/hooks';` });
		expect(findingsIn(root)).toEqual([]);
	});
	expect(readPhp([join(root, DEV, 'main.asset.php')])[0].dependencies).toEqual(['wp-hooks']);
});

test('watch mode does not take the output that Tailwind reads for an edit', async () => {
	const root = createProject({
		'src/index.js': `import './a.css'; alert('p-1');`,
		'src/a.css': `@import 'tailwindcss';`,
		'build/earlier.js': '',
	});
	install(root, ['tailwindcss']);
	const changed = [];
	const watcher = await build({
		...quiet(root),
		build: { watch: {}, emptyOutDir: false },
		plugins: [tailwindcss(), wpAssets({ entries: ['src/index.js'], register: true })],
	});
	onTestFinished(() => watcher.close());
	watcher.on('change', (file) => changed.push(file));
	for (const name of ['p-1', 'p-2', 'p-3', 'p-4']) {
		if (name !== 'p-1') writeTree(root, { 'src/index.js': `import './a.css'; alert('${name}');` });
		await eventually(() =>
			expect(readFileSync(join(root, 'build/index.css'), 'utf8')).toContain(`.${name}`),
		);
	}
	expect([...new Set(changed)]).toEqual([join(root, 'src/index.js')]);
});

test('it never gives out PHP or keys, from public either, and says when build.php has switched', async () => {
	const secrets = ['public/admin.php', 'public/.env', 'public/.git/config', 'functions.php'];
	const root = createProject({
		'src/index.js': '',
		'public/logo.svg': '<svg/>',
		...Object.fromEntries(secrets.map((file) => [file, 'secret'])),
	});
	const lines = [];
	const customLogger = { ...createLogger('silent'), info: (line) => lines.push(line) };
	const config = { customLogger, server: { fs: { allow: [root] } } };
	const { get } = await serve(root, { entries: ['src/index.js'] }, config);
	const paths = [
		'admin.php',
		'admin%2Ephp',
		'.env',
		'.git/config',
		'functions.php?raw',
		`@fs${root}/functions.php`,
	];
	for (const path of paths) expect([path, (await get(path)).status]).toEqual([path, 404]);
	expect((await get('logo.svg')).status).toBe(200);
	expect(lines).toContain('[wp-assets] build/build.php now loads from this dev server.');
});

test("workers run on a page of another origin, and may import the project's modules", async () => {
	const root = createProject({
		'src/index.js': `import Imported from './worker.js?worker';
			const workers = [
				new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }),
				new Worker(new URL('./classic.js', import.meta.url)),
				new Imported(),
			];
			window.answers = Promise.all(workers.map((worker) => new Promise((done) => {
				worker.onmessage = ({ data }) => done(data);
				worker.onerror = ({ message }) => done('failed: ' + message);
				worker.postMessage(2);
			})));`,
		'src/worker.js': `import { double } from './double.js'; onmessage = ({ data }) => postMessage(double(data));`,
		'src/classic.js': `onmessage = ({ data }) => postMessage(data + 1);`,
		'src/double.js': 'export const double = (n) => n * 2;',
	});
	await serve(root, { entries: ['src/index.js'] }, { server: { host: '127.0.0.1' } });
	const html = `<link rel="icon" href="data:,"><script>${read(root, `${DEV}/index.js`)}</script>`;
	const site = createHttpServer((_, response) =>
		response.setHeader('content-type', 'text/html').end(html),
	);
	await once(site.listen(0, '127.0.0.1'), 'listening');
	const browser = await launchBrowser();
	onTestFinished(() => browser.close().then(() => site.close()));
	const page = await openPage(browser);
	await page.goto(`http://127.0.0.1:${site.address().port}/`);
	await page.waitForFunction('window.answers');
	expect([await page.evaluate('answers'), page.problems]).toEqual([[4, 3, 4], []]);
});
