// webpack's hot mode with React Fast Refresh, as `wp-scripts start --hot` sets it up.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import WpAssets from '@wp-assets/webpack-plugin';
import { expect, onTestFinished, test } from 'vitest';
import { createQueue } from '../harness/bundlers/job.js';
import { toResult } from '../harness/bundlers/webpack.js';
import { peer } from '../harness/peers.js';
import { createProject, writeTree } from '../harness/project.js';
import { releases, startSite } from '../harness/wordpress/index.js';
import { expectSeen, REMOTE_CONTROL, visit } from './site.js';

const CLEAN = { errors: [], warnings: [] };

const entry = (name) => `
	import { createRoot } from '@wordpress/element';
	import { Counter } from './counter.js';
	const container = document.body.appendChild(document.createElement('div'));
	container.id = '${name}';
	createRoot(container).render(<Counter />);
	window.update = () => module.hot.check(true).then(() => {});
	(window.seen ??= {}).${name} = true;`;

const counter = (label) => `
	import { useState } from '@wordpress/element';
	export function Counter() {
		const [count, setCount] = useState(0);
		return <button onClick={() => setCount(count + 1)}>${label} {count}</button>;
	}`;

/** Starts watching a plugin with two entries. `next()` waits for a build. */
async function watchPlugin() {
	const root = createProject({
		'acme.php': `<?php\n// Plugin Name: Acme\nrequire __DIR__ . '/build/build.php';`,
		'src/a.js': entry('a'),
		'src/b.js': entry('b'),
		'src/counter.js': counter('Old'),
	});
	const require = createRequire(join(peer('wp-scripts'), 'package.json'));
	const webpack = require('webpack');
	const ReactRefresh = require('@pmmmwh/react-refresh-webpack-plugin');
	const babel = {
		presets: [require.resolve('@wordpress/babel-preset-default')],
		plugins: [[require.resolve('react-refresh/babel'), { skipEnvCheck: true }]],
	};

	const { push, next } = createQueue();
	const watching = webpack({
		context: root,
		mode: 'development',
		entry: { a: './src/a.js', b: './src/b.js' },
		output: { path: join(root, 'build') },
		optimization: { runtimeChunk: 'single' },
		module: {
			rules: [
				{ include: join(root, 'src'), loader: require.resolve('babel-loader'), options: babel },
			],
		},
		plugins: [
			new webpack.HotModuleReplacementPlugin(),
			new ReactRefresh({ overlay: false }),
			new WpAssets({ register: { in_footer: true } }),
		],
	}).watch({}, (error, stats) => push({ ...toResult(error, stats), stats }));
	onTestFinished(() => new Promise((resolve) => watching.close(resolve)));

	const { stats: first, ...result } = await next();
	expect(result).toEqual(CLEAN);
	const changed = async () => {
		// A watcher may build again for files that were written just before it started.
		while ((await next()).stats.hash === first.hash);
	};
	return { root, changed };
}

async function install(release, root, options) {
	const site = await startSite(release, options);
	onTestFinished(() => site.stop());
	await site.installMuPlugin('control', REMOTE_CONTROL);
	await site.installPlugin('acme', root, { link: true });
	return site;
}

test.for(releases)('on %s, entries share one runtime, and an edit keeps state', async (release) => {
	const { root, changed } = await watchPlugin();
	const site = await install(release, root, { scriptDebug: true });
	const page = await visit(site, { scripts: ['acme-a', 'acme-b'] });
	await expectSeen(site, page, { a: true, b: true });
	expect(page.requests.filter((url) => url.includes('/build/runtime.js'))).toHaveLength(1);

	await page.locator('#a button').click();
	writeTree(root, { 'src/counter.js': counter('New') });
	await changed();
	await page.evaluate(() => window.update());
	await page.getByRole('button', { name: 'New 1' }).waitFor();
	await page.getByRole('button', { name: 'New 0' }).waitFor();
	await expectSeen(site, page, { a: true, b: true });
});

test.for(releases)('on %s, a missing SCRIPT_DEBUG is explained', async (release) => {
	const { root } = await watchPlugin();
	const site = await install(release, root);
	const explanation = /hot reloading, which needs define\( .*SCRIPT_DEBUG/;

	const admin = await visit(site, { path: '/wp-admin/tools.php', user: 'admin' });
	expect(await admin.locator('.notice-error').allTextContents()).toContainEqual(
		expect.stringMatching(explanation),
	);
	await expectSeen(site, admin, undefined);

	const page = await visit(site, { scripts: ['acme-a'] });
	expect(page.problems).toEqual([expect.stringMatching(explanation)]);
	expect(site.takeNotices()).toContainEqual(expect.stringMatching(explanation));
});
