import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { rolldown, rollup4, rollup5, vite } from '../harness/bundlers/index.js';
import { createProject, readManifests, writeTree } from '../harness/project.js';
import { USES_I18N } from './setup.js';

describe.for([rollup4, rollup5, vite, rolldown])('$name', (bundler) => {
	test('watch mode follows package.json, and outlives a mistake in it', async () => {
		const root = createProject({
			'src/index.js': `import { pick } from '@shop/picker';\npick();\n${USES_I18N}`,
			'node_modules/@shop/picker/package.json': { name: '@shop/picker', wpScript: true },
			'node_modules/@shop/picker/index.js': 'export const pick = () => console.log(1);',
			'node_modules/@wordpress/i18n/index.js': 'export const __ = String;',
		});
		const watcher = await bundler.watch(root, {});
		onTestFinished(() => watcher.close());
		const handles = () => readManifests(join(root, 'build'))['index.asset.php']?.dependencies;

		/** A watcher may start late, or build twice for one edit, so this saves until it is seen. */
		let errors = [];
		const saveUntil = (wpAssets, probe) =>
			expect.poll(
				() => {
					writeTree(root, { 'package.json': { name: 'acme', wpAssets } });
					return probe();
				},
				{ timeout: 60_000, interval: 700 },
			);

		await watcher.next();
		expect(handles()).toEqual(['wp-i18n']);
		void (async () => {
			for (;;) ({ errors } = await watcher.next());
		})();

		await saveUntil({ bundledPackages: 1 }, () => errors.join()).toContain('[invalid-option]');
		const fixed = {
			bundledPackages: ['@wordpress/i18n'],
			externalNamespaces: { shop: { global: 'shop' } },
		};
		await saveUntil(fixed, handles).toEqual(['shop-picker']);
	});
});
