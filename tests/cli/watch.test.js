import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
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

test('a failed build is followed by another when what it lacks appears outside src', async () => {
	const around = createProject({
		'plugin/package.json': { name: 'acme' },
		'plugin/src/index.js': 'alert(0);',
		'plugin/lib/names.js': 'export const other = 0;',
	});
	const root = join(around, 'plugin');
	const { results } = await startWatch(root);
	for (const [fault, fix] of [
		[`import { a } from '../lib/names.js'; alert(a);`, { 'lib/names.js': 'export const a = 1;' }],
		[`import '../more/deep/script.js';`, { 'more/deep/script.js': 'alert(2);' }],
		[`import '../../beside/script.js';`, { '../beside/script.js': 'alert(3);' }],
		[`import './a.scss';`, { 'sass/_part.scss': '.a { top: 4px }' }],
		[
			`import 'widget';`,
			{ 'node_modules/widget/index.js': 'alert(5);', 'node_modules/.package-lock.json': {} },
		],
	]) {
		writeTree(root, { 'src/a.scss': `@use '../sass/part';`, 'src/index.js': fault });
		await eventually(() => expect(results.at(-1).ok).toBe(false));
		writeTree(root, fix);
		await eventually(() => expect(results.at(-1).ok).toBe(true));
	}
	expect(readFileSync(join(root, 'build/index.js'), 'utf8')).toContain('alert(5)');
});

test.each([
	[
		'postcss.config.js',
		`const rule = require('./tools/rule.js'); module.exports =`,
		'module.exports =',
	],
	['postcss.config.mjs', `import rule from './tools/rule.mjs'; export default`, 'export default'],
])('a file that %s loads is read again', async (config, start, exporting) => {
	const rule = config.replace('postcss.config', 'tools/rule');
	const root = createProject({
		[config]: `${start} { plugins: [(root) => root.append(rule)] };`,
		[rule]: `${exporting} '.one { top: 0 }';`,
		'src/index.js': `import './a.css';`,
		'src/a.css': '.a { top: 0 }',
	});
	const { results } = await startWatch(root);
	writeTree(root, { [rule]: `${exporting} '.two { top: 0 }';` });
	await expectFresh(root);
	writeTree(root, { [rule]: 'not a script' });
	await eventually(() => expect(results.at(-1).ok).toBe(false));
	writeTree(root, { [rule]: `${exporting} '.three { top: 0 }';` });
	await expectFresh(root);
});

test('output that is overwritten or removed is put right, with no edit', async () => {
	const root = createProject(blockFiles('a'));
	await startWatch(root);
	const fresh = readFolder(join(root, 'build'));
	for (const change of [
		() => writeTree(root, { 'build/a/index.js': 'committed', 'build/a/index.asset.php': '<?php' }),
		() => remove(root, 'build'),
	]) {
		change();
		await eventually(() => expect(readFolder(join(root, 'build'))).toEqual(fresh));
	}
});

/** A watcher whose builds stop in PostCSS for as long as `.hold/on` is there. */
async function startHeldWatch() {
	const root = createProject({
		'postcss.config.js': `const fs = require('node:fs');
			module.exports = { plugins: [async () => {
				if (fs.existsSync('.hold/on')) fs.writeFileSync('.hold/reached', '');
				while (fs.existsSync('.hold/on')) await new Promise((done) => setTimeout(done, 10).unref());
			}] };`,
		'src/index.js': `import './a.css';`,
		'src/a.css': '.a { top: 0 }',
	});
	const watching = await startWatch(root);
	const hold = async () => {
		writeTree(root, { '.hold/on': '', 'src/a.css': '.a { top: 1px }' });
		await eventually(() => expect(existsSync(join(root, '.hold/reached'))).toBe(true));
	};
	const killEsbuild = (signal) => {
		const pid = execFileSync('pgrep', ['-P', String(watching.child.pid), 'esbuild']);
		process.kill(Number(pid), signal);
	};
	return { ...watching, root, hold, killEsbuild };
}

test('Ctrl+C during a build, which reaches esbuild too, ends it cleanly', async () => {
	const { child, exit, hold, killEsbuild, results } = await startHeldWatch();
	await hold();
	child.kill('SIGINT');
	killEsbuild('SIGINT');
	expect([await exit, results.length]).toEqual([[0, null], 1]);
});

test('esbuild is started again if it dies, between two builds or in one', async () => {
	const { root, hold, killEsbuild } = await startHeldWatch();
	killEsbuild('SIGKILL');
	writeTree(root, { 'src/index.js': `import './a.css'; alert(1);` });
	await expectFresh(root);
	await hold();
	killEsbuild('SIGKILL');
	remove(root, '.hold');
	await expectFresh(root);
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
