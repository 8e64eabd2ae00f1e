import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { esbuild, rolldown, rollup4, rspack2, vite, webpack } from '../harness/bundlers/index.js';
import { readPhp } from '../harness/php.js';
import { createProject, writeTree } from '../harness/project.js';
import { block, built, classesIn, CLEAN, codesOf, job, rule } from './blocks.js';

const files = (name) => ({
	[`src/${name}/index.js`]: `import { __ } from '@wordpress/i18n'; import './style.css'; console.log(__('${name}'));`,
	[`src/${name}/style.css`]: rule(name),
	[`src/${name}/render.php`]: '<?php // first',
	[`src/${name}/block.json`]: block(`acme/${name}`, {
		editorScript: 'file:./index.js',
		style: 'file:./style-index.css',
		render: 'file:./render.php',
	}),
});

const soon = (check) => vi.waitFor(check, { timeout: 30_000, interval: 100 });

describe.each([webpack, rspack2, esbuild, rollup4, rolldown, vite])(
	'watching with $name',
	(bundler) => {
		test('follows blocks as they come, change, break and go', async () => {
			const root = createProject(files('a'));
			const manifest = () => readPhp([join(root, 'build/blocks-manifest.php')])[0];
			const watcher = await bundler.watch(root, job('script'));
			onTestFinished(watcher.close);
			expect(await watcher.next()).toEqual(CLEAN);
			// Watchers start after the first build, and miss what happens before.
			await new Promise((resolve) => setTimeout(resolve, 500));

			writeTree(root, { 'src/a/render.php': '<?php // second' });
			await soon(() => expect(built(root, 'a/render.php')).toContain('second'));

			writeTree(root, files('b'));
			await soon(() => expect(Object.keys(manifest())).toEqual(['a', 'b']));
			await soon(() => expect(built(root, 'b/index.asset.php')).toContain('wp-i18n'));
			await soon(() => expect(classesIn(root, 'b/style-index.css')).toEqual(['b']));

			const { version } = manifest().b;
			writeTree(root, { 'src/b/style.css': rule('edited') });
			await soon(() => expect(manifest().b.version).not.toBe(version));

			writeTree(root, { 'src/b/block.json': '{' });
			while (!codesOf((await watcher.next()).errors).includes('invalid-json'));
			expect(Object.keys(manifest())).toEqual(['a', 'b']);

			writeTree(root, {
				'src/b/block.json': { ...files('b')['src/b/block.json'], title: 'Fixed' },
			});
			await soon(() => expect(manifest().b.title).toBe('Fixed'));

			rmSync(join(root, 'src/a'), { recursive: true });
			await soon(() => expect(Object.keys(manifest())).toEqual(['b']));
		});
	},
);
