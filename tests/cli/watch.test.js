import {
	cpSync,
	existsSync,
	mkdirSync,
	readFileSync,
	renameSync,
	rmSync,
	symlinkSync,
} from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { peer } from '../harness/peers.js';
import { createProject, writeTree } from '../harness/project.js';
import { blockFiles, build, eventually, readFolder, run, startWatch } from './command.js';

/** After a rebuild, Rspack's source maps name the scripts that stand for stylesheets in another way. So a script's map is read line by line. */
function readOutput(root) {
	const files = readFolder(join(root, 'build'));
	for (const name of Object.keys(files).filter((file) => file.endsWith('.js.map'))) {
		const data = JSON.parse(files[name]);
		const map = new SourceMap(data);
		files[name] = data.mappings.split(';').map((_, line) => {
			const { originalSource, originalLine } = map.findEntry(line, Infinity);
			const text = data.sourcesContent[data.sources.indexOf(originalSource)];
			return [/[\w.]+(?=\?|$)/.exec(originalSource)?.[0], text?.split('\n')[originalLine]].join(
				': ',
			);
		});
	}
	return files;
}

/** Waits until the output is what a build from nothing makes of the sources. */
async function expectFresh(root) {
	const copy = createProject();
	cpSync(root, copy, {
		recursive: true,
		filter: (path) => path !== join(root, 'build') && !path.endsWith('.cache'),
	});
	expect(run(copy, ['build', '--mode=development']).status).toBe(0);
	const fresh = readOutput(copy);
	await eventually(() => expect(readOutput(root)).toEqual(fresh));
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

// From the second edit on, a block among many is built by a compiler of its own.
test('repeated edits to one block among many miss nothing that the others share', async () => {
	const text = (code) => ({
		'src/a/text.js': `import '../../lib/shared.js'; export const text = ${code};`,
	});
	const root = createProject({
		'package.json': { name: 'acme', wpAssets: { register: true } },
		...Object.assign({}, ...[...'abcdefghijkl'].map((name) => blockFiles(name))),
		...text(0),
		'src/b/text.js': `export { text } from '../../lib/barrel.js';`,
		'src/c/style.scss': `@warn 'Of another block'; .c { top: 0 }`,
		'lib/package.json': { sideEffects: ['./shared.js'] },
		'lib/shared.js': `export * from './one.js'; alert(1);`,
		'lib/barrel.js': `export { text } from './one.js';`,
		'lib/one.js': 'export const text = 1;',
	});
	const { results } = await startWatch(root);
	const codes = () =>
		results
			.at(-1)
			.findings.map(({ code }) => code)
			.sort();
	const first = codes();
	const edit = async (files) => {
		const { length } = results;
		writeTree(root, files);
		await eventually(() => expect(results.length).toBeGreaterThan(length));
	};
	for (const code of [1, 2, 'process.env.UNSET']) await edit(text(code));
	expect(codes()).toEqual([...first, 'undefined-env'].sort());
	await edit({ 'src/a/style.scss': '.a { left: 1px }' });
	await edit(text(3));
	expect([codes(), first.length]).toEqual([first, 1]);
	await expectFresh(root);

	for (const files of [
		{ 'lib/one.js': 'export const text = 2;' },
		text(4),
		text('('),
		text(5),
		text(6),
		text(`require('@wordpress/i18n')`),
		text(7),
		text(8),
		{ 'src/d/text.js': 'export const text = 9;' },
	])
		await edit(files);
	await expectFresh(root);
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
	const good = readOutput(root);

	for (const [file, fault, code] of [
		['src/a/text.js', 'let let', 'rspack'],
		['src/a/style.scss', '@use "gone";', 'sass'],
		['src/a/text.js', `export { text } from './gone';`, 'unresolved-import'],
		['package.json', '{', 'invalid-json'],
	]) {
		writeTree(root, { [file]: fault });
		await expectCodes([code]);
		expect(readOutput(root)).toEqual(good);
		writeTree(root, { [file]: files[file] ?? { name: 'acme' } });
		await expectCodes([]);
	}
});

test('a warning comes and goes with the edit that causes it', async () => {
	const root = createProject({ ...blockFiles('a'), ...blockFiles('b') });
	const { results } = await startWatch(root);
	for (const [text, count] of [
		['process.env.UNSET', 1],
		['1', 0],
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

test('a production build stays until the next edit, which replaces all of it', async () => {
	const root = createProject({ ...blockFiles('a'), ...blockFiles('b') });
	const { results } = await startWatch(root);
	const production = build(root);
	await sleep(1000);
	expect([readFolder(join(root, 'build')), results.length]).toEqual([production, 1]);
	writeTree(root, { 'src/a/text.js': 'export const text = 1;' });
	await expectFresh(root);
});

test('Babel, TypeScript and an install take effect', async () => {
	const plugin = (word) =>
		`module.exports = () => ({ visitor: { StringLiteral({ node }) { if (node.value === 'WORD') Object.assign(node, { value: '${word}', extra: {} }); } } });`;
	const paths = (folder) => ({ compilerOptions: { paths: { '@/*': [`./${folder}/*`] } } });
	const root = createProject({
		'src/index.ts': `import '@/a'; import 'widget'; alert('WORD');`,
		'one/a.js': `alert('alias one');`,
		'two/a.js': `alert('alias two');`,
		'node_modules/widget/index.js': `alert('widget one');`,
		'tsconfig.json': { extends: './tools/base.json' },
		'tools/base.json': paths('../one'),
		'tools/plugin.js': plugin('babel one'),
	});
	mkdirSync(join(root, 'node_modules/@babel'));
	symlinkSync(
		join(peer('wp-scripts'), 'node_modules/@babel/core'),
		join(root, 'node_modules/@babel/core'),
	);
	await startWatch(root);
	for (const [edit, text] of [
		[{ 'tools/base.json': paths('../two') }, 'alias two'],
		[{ 'tsconfig.json': paths('one') }, 'alias one'],
		[{ '.babelrc.json': { plugins: ['./tools/plugin.js'] } }, 'babel one'],
		[{ 'tools/plugin.js': plugin('babel two') }, 'babel two'],
		[
			{
				'node_modules/widget/index.js': `alert('widget two');`,
				'node_modules/.package-lock.json': {},
			},
			'widget two',
		],
	]) {
		writeTree(root, edit);
		await eventually(() =>
			expect(readFileSync(join(root, 'build/index.js'), 'utf8')).toContain(text),
		);
	}
});

test('neither a missing folder, nor a config or plugin that writes sources, keeps it building', async () => {
	const root = createProject({
		'webpack.config.js': `const { appendFileSync, writeFileSync } = require('node:fs');
			writeFileSync('src/made.js', 'alert(1);');
			writeFileSync('src/stamp.txt', String(Math.random()));
			module.exports = { entry: './src/index.js', output: { path: __dirname + '/build' }, plugins: [
				(compiler) => compiler.hooks.done.tap('count', () => appendFileSync('src/count.txt', '.')),
				new (require('copy-webpack-plugin'))({ patterns: [{ from: 'absent/*', noErrorOnMissing: true }] }),
			] };`,
		'src/index.js': `import './made.js';`,
	});
	await startWatch(root);
	const count = () => readFileSync(join(root, 'src/count.txt'), 'utf8').length;
	await eventually(async () => {
		const before = count();
		await sleep(2000);
		expect(count()).toBe(before);
	});
	writeTree(root, { 'src/index.js': `alert('edited');` });
	await eventually(() => expect(readFolder(join(root, 'build'))['main.js']).toContain('edited'));
});

test.each([
	['watchOptions.poll', 'watchOptions: { poll: 50 }', ''],
	['WATCHPACK_POLLING', '', '50'],
])('with %s it needs no events from the system', async (_, options, variable) => {
	const root = createProject({
		...blockFiles('a'),
		'webpack.config.js': `module.exports = { ...require('@wordpress/scripts/config/webpack.config'), ${options} };`,
		// As on a volume of a container.
		'deaf.cjs': `require('fs').watch = () => Object.assign(new (require('events'))(), { close() {} });`,
	});
	vi.stubEnv('WATCHPACK_POLLING', variable);
	onTestFinished(() => void vi.unstubAllEnvs());
	await startWatch(root, ['-r', './deaf.cjs']);
	// The first edit may be found by the scan with which watching starts.
	for (const edit of [{ 'src/a/text.js': 'export const text = 1;' }, blockFiles('b')]) {
		writeTree(root, edit);
		await expectFresh(root);
	}
});

/** A watcher whose builds stop in PostCSS for as long as `.hold/on` is there. */
async function startHeldWatch() {
	const root = createProject({
		'postcss.config.js': `const fs = require('node:fs');
			module.exports = { plugins: [async () => {
				if (fs.existsSync('.hold/on')) fs.writeFileSync('.hold/reached', '');
				while (fs.existsSync('.hold/on')) await new Promise((done) => setTimeout(done, 10));
			}] };`,
		'src/index.js': `import './a.css';`,
		'src/a.css': '.a { top: 0 }',
	});
	const watching = await startWatch(root);
	writeTree(root, { '.hold/on': '', 'src/a.css': '.a { top: 1px }' });
	await eventually(() => expect(existsSync(join(root, '.hold/reached'))).toBe(true));
	return { ...watching, root };
}

test('Ctrl+C during a build ends it cleanly', async () => {
	const { child, exit, results } = await startHeldWatch();
	child.kill('SIGINT');
	expect([await exit, results.length]).toEqual([[0, null], 1]);
});

test('what is saved during a build is built next', async () => {
	const { root } = await startHeldWatch();
	writeTree(root, {
		'src/a.css': '.a { top: 2px }',
		'src/index.js': `import './a.css'; alert(1);`,
	});
	remove(root, '.hold');
	await expectFresh(root);
});

test('500 rebuilds leave memory flat and nothing stale', async () => {
	const root = createProject({
		...blockFiles('a'),
		...blockFiles('b'),
		// Prints the size of the heap when asked.
		'probe.cjs': `process.on('SIGUSR2', () => { gc(); require("fs").writeSync(1, JSON.stringify({ heap: process.memoryUsage().heapUsed }) + "\\n"); });`,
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
