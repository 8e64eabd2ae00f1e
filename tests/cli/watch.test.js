import { cpSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, writeTree } from '../harness/project.js';
import { blockFiles, eventually, readFolder, run, startWatch } from './command.js';

/** Waits until the output is what a build from nothing makes of the sources. */
async function expectFresh(root) {
	const copy = createProject();
	cpSync(root, copy, {
		recursive: true,
		filter: (path) => path !== join(root, 'build') && !path.endsWith('.cache'),
	});
	expect(run(copy, ['build', '--mode=development']).status).toBe(0);
	const fresh = readFolder(join(copy, 'build'));
	await eventually(() => expect(readFolder(join(root, 'build'))).toEqual(fresh));
}

const remove = (root, path) => rmSync(join(root, path), { recursive: true });

test('after each kind of edit, the output is that of a fresh build', async () => {
	const root = createProject({
		'package.json': {
			name: 'acme',
			wpAssets: { register: true, entryManifest: true, externalizedReport: true },
		},
		...blockFiles('a', { viewScriptModule: 'file:./view.js', render: 'file:./render.php' }),
		...blockFiles('b'),
		'src/a/view.js': `import '../../lib/shared.js';`,
		'src/a/render.php': '<?php // 1',
		'src/a/style.scss': `@use '../../lib/part'; .a { background: url(a.png) }`,
		'src/a/a.png': '1',
		'src/b/text.js': `import '../../lib/shared.js'; import '@wordpress/hooks'; export const text = 1;`,
		'lib/_part.scss': '.part { top: 1px }',
		'lib/shared.js': 'alert(1);',
	});
	await startWatch(root);
	for (const edit of [
		{ 'src/a/text.js': `export const text = 'edited';` },
		{ 'lib/_part.scss': '.part { top: 2px }' },
		{ 'lib/shared.js': 'alert(2);' },
		{ 'src/b/text.js': 'export const text = 2;' },
		{ 'src/a/a.png': '2' },
		{ 'src/a/style.scss': `@use '../../lib/part';` },
		{ 'src/a/render.php': '<?php // 2' },
		{ 'src/a/view.js': `import('../../lib/shared.js');` },
		{ 'lib/shared.js': 'alert(3);' },
		{ 'src/a/view.js': 'alert(4);' },
		{ 'src/b/text.js': `export const text = require.context('./', false, /part/).keys();` },
		{ 'src/b/part.js': 'alert(5);' },
		{ 'postcss.config.js': `module.exports = { plugins: [(root) => root.append('.one {}')] };` },
		{ 'postcss.config.js': `module.exports = { plugins: [(root) => root.append('.two {}')] };` },
		{ 'package.json': { name: 'acme', wpAssets: { externalNamespaces: { x: { global: 'x' } } } } },
	]) {
		writeTree(root, edit);
		await expectFresh(root);
	}
});

test('blocks come and go', async () => {
	const root = createProject({
		...blockFiles('a'),
		'package.json': { name: 'acme', wpAssets: { register: true } },
	});
	await startWatch(root);
	for (const change of [
		() =>
			writeTree(root, {
				...blockFiles('b', { viewScriptModule: 'file:./view.js' }),
				'src/b/view.js': '',
			}),
		() => remove(root, 'src/b'),
		() => renameSync(join(root, 'src/a'), join(root, 'src/c')),
		() => writeTree(root, { 'src/c/text.js': 'export const text = 1;' }),
		() => {
			remove(root, 'src');
			writeTree(root, blockFiles('c'));
		},
		() => {
			remove(root, 'build');
			writeTree(root, { 'src/c/text.js': 'export const text = 2;' });
		},
	]) {
		change();
		await expectFresh(root);
	}
});

test('it survives errors, from the first build on, and keeps the last good output', async () => {
	const files = blockFiles('a');
	const root = createProject({ ...files, 'src/a/block.json': '{' });
	const { results } = await startWatch(root);
	const expectCodes = (codes) =>
		eventually(() => expect(results.at(-1).findings.map(({ code }) => code)).toEqual(codes));
	await expectCodes(['invalid-json']);
	writeTree(root, files);
	await expectCodes([]);
	const good = readFolder(join(root, 'build'));

	for (const [file, fault, code] of [
		['src/a/text.js', 'let let', 'esbuild'],
		['src/a/style.scss', '@use "gone";', 'sass'],
		['src/a/text.js', `export { text } from './gone';`, 'unresolved-import'],
		['package.json', '{', 'invalid-json'],
	]) {
		writeTree(root, { [file]: fault });
		await expectCodes([code]);
		expect(readFolder(join(root, 'build'))).toEqual(good);
		writeTree(root, { [file]: files[file] ?? { name: 'acme' } });
		await expectCodes([]);
	}
});

test('a warning comes and goes with the edit that causes it', async () => {
	const root = createProject({ ...blockFiles('a'), ...blockFiles('b') });
	const { results } = await startWatch(root);
	for (const [text, count] of [
		['{ a: 1, a: 2 }', 1],
		['{ a: 1 }', 0],
	]) {
		writeTree(root, { 'src/a/text.js': `export const text = ${text};` });
		await eventually(() => expect(results.at(-1).findings).toHaveLength(count));
	}
});

test('a folder that a PostCSS plugin searches is watched', async () => {
	const root = createProject({
		...blockFiles('a'),
		'templates/one': '',
		'postcss.config.js': `module.exports = { plugins: [(root, result) => {
			for (const name of require('fs').readdirSync('templates')) root.append('.' + name + ' {}');
			result.messages.push({ type: 'dir-dependency', dir: 'templates' });
		}] };`,
	});
	await startWatch(root);
	writeTree(root, { 'templates/two': '' });
	await eventually(() => expect(readFolder(join(root, 'build'))['a/index.css']).toContain('.two'));
});

test('it ends cleanly when told to', async () => {
	const { child, exit } = await startWatch(createProject(blockFiles('a')));
	child.kill('SIGINT');
	expect(await exit).toEqual([0, null]);
});

test('500 rebuilds leave memory flat and nothing stale', async () => {
	const root = createProject({
		...blockFiles('a'),
		...blockFiles('b'),
		// Prints the size of the heap when asked.
		'probe.cjs': `process.on('SIGUSR2', () => { gc(); console.log(JSON.stringify({ heap: process.memoryUsage().heapUsed })); });`,
	});
	const { child, results } = await startWatch(root, ['--expose-gc', '-r', './probe.cjs']);
	const heap = async () => {
		results.length = 0;
		child.kill('SIGUSR2');
		return eventually(() => results.find((result) => result.heap).heap);
	};
	const edits = [
		(mark) => ['a/index.js', { 'src/a/text.js': `export const text = '${mark}';` }],
		(mark) => ['b/style-index.css', { 'src/b/style.scss': `.${mark} { top: 0 }` }],
		(mark) => [
			'a/block.json',
			{ 'src/a/block.json': { ...blockFiles('a')['src/a/block.json'], title: mark } },
		],
		(mark) => ['b/index.js', { 'src/b/text.js': `export const text = '${mark}';` }],
	];

	let warm;
	for (let round = 0; round < 500; round++) {
		if (round === 100) warm = await heap();
		const [output, files] = edits[round % edits.length](`mark${round}x`);
		writeTree(root, files);
		await eventually(() =>
			expect(readFileSync(join(root, 'build', output), 'utf8')).toContain(`mark${round}x`),
		);
	}
	expect((await heap()) - warm).toBeLessThan(3e6);
	await expectFresh(root);
});
