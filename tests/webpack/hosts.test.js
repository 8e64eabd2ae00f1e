// wp-scripts and WooCommerce's plugin, with the packed plugin in DEWP's place by an npm override.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { run } from '../../scripts/setup/command.mjs';
import { readManifests, writeTree } from '../harness/project.js';
import { scaffold } from '../harness/scaffold.js';
import { openEditor, releases, startSite } from '../harness/wordpress/index.js';
import { readTree, require } from './compile.js';
import { createHost, overrideDewp, wpScriptsIn } from './host.js';

const replacing = (plugin) => `
	const defaults = require('@wordpress/scripts/config/webpack.config');
	const others = defaults.plugins.filter(
		(plugin) => plugin.constructor.name !== 'DependencyExtractionWebpackPlugin',
	);
	if (others.length !== defaults.plugins.length - 1) throw new Error('Nothing was filtered.');
	module.exports = { ...defaults, plugins: [...others, ${plugin}] };`;

let host;
const wooPackages = () =>
	require(
		join(host, 'node_modules/@woocommerce/dependency-extraction-webpack-plugin/assets/packages'),
	);

const shop = (plugin) => ({
	'package.json': { name: 'shop' },
	'webpack.config.js': replacing(plugin),
	'src/index.js': [...wooPackages(), '@wordpress/i18n']
		.map((request, index) => `import * as p${index} from '${request}'; console.log(p${index});`)
		.join('\n'),
	'node_modules/@woocommerce/number/index.js': 'export const bundled = 1;',
});
const WOO = `new (require('@woocommerce/dependency-extraction-webpack-plugin'))({ bundledPackages: ['@woocommerce/number'] })`;

const BUILDS = {
	static: { args: ['build'] },
	dynamic: { args: ['build', '--blocks-manifest'] },
	interactive: { args: ['build', '--experimental-modules', '--blocks-manifest'] },
	typescript: { args: ['build', '--experimental-modules'] },
	tutorial: { args: ['start', '--no-watch'] },
	woocommerce: { args: ['build'], files: () => shop(WOO) },
};

// vitest sets NODE_ENV, and wp-scripts would keep it.
const { NODE_ENV: _, ...env } = process.env;

async function build(name, args = BUILDS[name].args) {
	const cwd = join(host, name);
	const output = join(cwd, 'build');
	fs.rmSync(output, { recursive: true, force: true });
	const stdout = run(process.execPath, [wpScriptsIn(host), ...args], { cwd, env });
	// wp-scripts writes the manifest from a process that it does not wait for.
	if (args.includes('--blocks-manifest')) await blocksManifestIn(output);
	return { files: readTree(output), stdout };
}

const blocksManifestIn = (output) =>
	vi.waitFor(
		() =>
			expect(fs.readFileSync(join(output, 'blocks-manifest.php'), 'utf8')).toContain(
				'create-block/',
			),
		60_000,
	);

const withDewp = {};
beforeAll(async () => {
	host = createHost();
	for (const [name, { files }] of Object.entries(BUILDS)) {
		if (files) writeTree(join(host, name), files());
		else scaffold(name, join(host, name));
		withDewp[name] = await build(name);
	}
	overrideDewp(host);
});
afterAll(() => host && fs.rmSync(host, { recursive: true, force: true }));

test("the override leaves no copy of DEWP's code", () => {
	for (const user of ['@wordpress/scripts', '@woocommerce/dependency-extraction-webpack-plugin']) {
		const paths = [join(host, 'node_modules', user)];
		const found = require.resolve('@wordpress/dependency-extraction-webpack-plugin/package.json', {
			paths,
		});
		expect(JSON.parse(fs.readFileSync(found, 'utf8')).name).toBe('@wp-assets/webpack-plugin');
	}
});

test.for(Object.entries(BUILDS).map(([name, { args }]) => [name, args.join(' ')]))(
	'the %s project has the same files after wp-scripts %s',
	async ([name]) => {
		const { files, stdout } = await build(name);
		expect(Object.keys(files).join()).toContain('index.asset.php');
		expect(files).toEqual(withDewp[name].files);
		expect(stdout).not.toMatch(/warning/i);
	},
);

test("the woocommerce preset gives the files of WooCommerce's plugin", async () => {
	const options = { presets: ['woocommerce'], bundledPackages: ['@woocommerce/number'] };
	const plugin = `new (require('@wordpress/dependency-extraction-webpack-plugin'))(${JSON.stringify(options)})`;
	writeTree(join(host, 'preset'), shop(plugin));
	expect((await build('preset', ['build'])).files).toEqual(withDewp.woocommerce.files);
});

async function freePort() {
	const server = createServer().listen(0, '127.0.0.1');
	await once(server, 'listening');
	const { port } = server.address();
	await once(server.close(), 'close');
	return port;
}

/** Runs `wp-scripts start --hot` until the test ends. */
async function startHot(cwd) {
	// Its own config, but on a free port.
	const address = { host: '127.0.0.1', port: await freePort(), proxy: [] };
	writeTree(cwd, {
		'webpack.config.js': `module.exports = require('@wordpress/scripts/config/webpack.config');
			Object.assign(module.exports.devServer, ${JSON.stringify(address)});`,
	});
	const args = [wpScriptsIn(host), 'start', '--hot', '--blocks-manifest'];
	const server = spawn(process.execPath, args, { cwd, env, detached: true });
	onTestFinished(() => process.kill(-Number(server.pid), 'SIGKILL'));
	let log = '';
	for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text));
	await vi.waitFor(() => expect(log).toContain('compiled successfully'), 120_000);
	await blocksManifestIn(join(cwd, 'build'));
}

test('wp-scripts start --hot gives a block that loads in WordPress', async () => {
	const root = scaffold('static', join(host, 'hot'));
	await startHot(root);
	const manifests = readManifests(join(root, 'build'));
	expect(manifests['runtime.asset.php'].handle).toBe('example-static-runtime');

	// WordPress registers the refresh runtime only with SCRIPT_DEBUG.
	const site = await startSite(releases[0], { scriptDebug: true });
	onTestFinished(() => site.stop());
	await site.installPlugin('example-static', root, { link: true });
	const page = await site.newPage({ user: 'admin' });
	const editor = await openEditor(page);
	const block = await editor.insertBlock('create-block/example-static');
	expect(await block.textContent()).toContain('hello from the editor');
	expect(page.problems).toEqual([]);
	expect(site.takeNotices()).toEqual([]);
});
