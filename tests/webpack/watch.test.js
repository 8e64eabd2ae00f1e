import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { codesOf } from '../conformance/manifests.js';
import { createProject, writeTree } from '../harness/project.js';
import { BUNDLERS, configure, listsOf, messagesOf, readTree, WpAssets } from './compile.js';

const uses = (name) => `import '@wordpress/${name}';\n`;

describe.for(BUNDLERS)('%s', ([, load]) => {
	/** Gives `after(files, check)`, which edits, and waits until a build passes the check. */
	function watch(root, ...parts) {
		const options = { outputFormat: 'json', externalizedReport: true };
		const own = { mode: 'development', plugins: [new WpAssets(options)] };
		let latest;
		const watching = load()(configure(root, [own, ...parts], load())).watch({}, (error, stats) => {
			const messages = error ? { errors: [error.message] } : messagesOf(stats);
			latest = { ...messages, files: readTree(join(root, 'build')) };
		});
		onTestFinished(() => new Promise((resolve) => watching.close(resolve)));

		return async (files, check) => {
			// A watcher may start listening a moment after a build, so the edit is repeated.
			const edit = setInterval(() => writeTree(root, files), 3000);
			writeTree(root, files);
			await vi.waitFor(() => check(latest), 30_000).finally(() => clearInterval(edit));
		};
	}

	const lists = (index) => (result) =>
		expect([result.errors, listsOf(result)]).toEqual([[], { index }]);
	const fails = (code) => (result) => expect(codesOf(result.errors)).toEqual([code]);

	test('an edit keeps the handles of the files that did not change', async () => {
		const root = createProject({
			'src/index.js': `import 'vendor';\n${uses('data')}`,
			'node_modules/vendor/index.js': uses('hooks'),
		});
		const after = watch(root);
		await after({}, lists(['wp-data', 'wp-hooks']));
		await after({ 'src/index.js': `import 'vendor';\n${uses('url')}` }, (result) => {
			lists(['wp-hooks', 'wp-url'])(result);
			expect(result.files['externalized-dependencies.json']).toBe(
				'["@wordpress/hooks","@wordpress/url"]',
			);
		});
	});

	test('it follows package.json, through a broken one and a failed check', async () => {
		const root = createProject({ 'src/index.js': `import './a.js';`, 'src/a.js': uses('data') });
		const withOptions = (wpAssets) => ({ 'package.json': { wpAssets } });
		const after = watch(root);
		await after({}, lists(['wp-data']));
		await after(withOptions({ wordpress: 6 }), fails('invalid-option'));
		await after(withOptions({ forbiddenHandles: ['wp-data'] }), fails('forbidden-handle'));
		await after(withOptions({ extraDependencies: ['jquery'] }), lists(['jquery', 'wp-data']));
	});

	test('it recovers from wrong options in its first build', async () => {
		const root = createProject({
			'package.json': { wpAssets: { wordpress: 6 } },
			'src/index.js': `import 'vendor';\n${uses('data')}`,
			'node_modules/vendor/index.js': 'console.log("bundled");',
		});
		const after = watch(root);
		await after({}, fails('invalid-option'));
		await after({ 'package.json': {} }, (result) => {
			lists(['wp-data'])(result);
			expect(result.files['index.js']).toMatch(/window(\.wp\.data|\["wp"\]\["data"\])/);
			expect(result.files['index.js']).toContain('"bundled"');
		});
	});

	test('the asset file comes back after a syntax error, with output.clean', async () => {
		const root = createProject({ 'src/index.js': uses('data') });
		const after = watch(root, { output: { clean: true } });
		await after({}, lists(['wp-data']));
		await after({ 'src/index.js': 'const = 1;' }, ({ errors }) => expect(errors).toHaveLength(1));
		await after({ 'src/index.js': uses('data') }, lists(['wp-data']));
	});

	test('a hot update gets no asset file, and the version follows the script', async () => {
		const root = createProject({ 'src/index.js': uses('data') });
		const plugins = [new (load().HotModuleReplacementPlugin)()];
		const after = watch(root, { plugins });
		const versions = new Set();
		const noting = (check) => (result) => {
			check(result);
			versions.add(JSON.parse(result.files['index.asset.json']).version);
		};
		await after({}, noting(lists(['wp-data'])));
		await after({ 'src/index.js': uses('url') }, noting(lists(['wp-url'])));
		expect(Object.keys(readTree(join(root, 'build'))).join()).toContain('.hot-update.js');
		expect(versions.size).toBe(2);
	});
});
