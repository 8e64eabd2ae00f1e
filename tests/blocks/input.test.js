import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { WpAssetsError } from '@wp-assets/core';
import { blockEntries } from '@wp-assets/core/node';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { esbuild } from '../harness/bundlers/index.js';
import { createProject, listFiles, writeTree } from '../harness/project.js';
import { block, buildBoth, codesOf, job } from './blocks.js';

function refusalOf(root) {
	try {
		blockEntries('src', root);
	} catch (error) {
		if (!(error instanceof WpAssetsError)) throw error;
		return error.findings.map(({ code, file, line }) => `${file}${line ? `:${line}` : ''} ${code}`);
	}
	return [];
}

test('blockEntries() names entries by their paths under the source folder', () => {
	const root = createProject({
		'src/a/block.json': block('acme/a', {
			editorScript: ['file:./index.js', 'wp-blocks'],
			script: 'file:lib/both.min.js',
			viewScriptModule: ['file:../view.js'],
		}),
		'src/b/wide-block.json': block('acme/b', { viewScript: 'file:./front.tsx?skip_enqueue' }),
		'src/a/index.tsx': '',
		'src/a/lib/both.min.js': '',
		'src/b/front.tsx': '',
		'src/view.mts': '',
	});
	expect(blockEntries('src', root)).toEqual({
		scripts: {
			'a/index': join(root, 'src/a/index.tsx'),
			'a/lib/both.min': join(root, 'src/a/lib/both.min.js'),
			'b/front': join(root, 'src/b/front.tsx'),
		},
		modules: { view: join(root, 'src/view.mts') },
	});
});

describe('a faulty block.json is refused with its line', () => {
	const nested = (depth) => `{"a":${'['.repeat(depth)}${']'.repeat(depth)}}`;
	test.each([
		['a trailing comma', '{\r\n"name": "a/b",\r\n}', '3 invalid-json'],
		['nothing', '', '1 invalid-json'],
		['a list', '[]', '1 invalid-json'],
		['a number for a path', '{\n"x": {"style": 1},\n"style": ["a", 7]}', '3 invalid-block'],
		['too many paths', JSON.stringify({ style: Array(201).fill('a') }), '1 invalid-block'],
		['too long a path', `{"script": "file:${'?'.repeat(2000)}"}`, '1 invalid-block'],
		['a fault after a long text', `{"a": "${'\\"'.repeat(5e6)}",\n"style": 1}`, '2 invalid-block'],
		['a list for render', '{\n"render": ["file:./a.php"]}', '2 invalid-block'],
		['half a character', '{\n"name": "a/b",\n"example": {"\\ud83d": 1}}', '3 invalid-block'],
		['a number beyond range', '{\n"name": "a/b",\n"example": [1e999]}', '3 invalid-block'],
		['PHP that is not there', '{\n\n"variations": "file:./a.php"}', '3 missing-block-file'],
		[
			'a path out of the project',
			'{"script": ["a",\n"file:../../../x.js"]}',
			'2 path-outside-project',
		],
		[
			'one file as script and module',
			'{"script": "file:x.js",\n"viewScriptModule": "file:x.js"}',
			'2 block-entry-clash',
		],
		[
			'two sources of one script',
			'{"script": "file:x.js",\n"viewScript": "file:x.ts"}',
			'2 block-entry-clash',
		],
	])('%s', (_, text, expected) => {
		const root = createProject({ 'src/a/block.json': text, 'src/a/x.js': '', 'src/a/x.ts': '' });
		expect(refusalOf(root)).toEqual([`src/a/block.json:${expected}`]);
	});

	test('or without one, past the limits', () => {
		const root = createProject({
			'src/deep/block.json': nested(100_000),
			'src/large/block.json': `{"a":"${'x'.repeat(33 * 2 ** 20)}"}`,
			'src/latin/block.json': Buffer.from('{\n"title": "Größe"}', 'latin1'),
			'src/sound/block.json': nested(500),
		});
		expect(refusalOf(root)).toEqual([
			'src/deep/block.json invalid-json',
			'src/large/block.json unreadable-file',
			'src/latin/block.json:2 invalid-encoding',
		]);
	});
});

describe('the search', () => {
	test('refuses a folder that is not there, or is nested too deep', () => {
		expect(refusalOf(createProject())).toEqual(['src missing-blocks-folder']);
		const root = createProject({ [`src/${'a/'.repeat(70)}block.json`]: {} });
		expect(refusalOf(root)).toEqual(['src blocks-folder-too-large']);
	});

	test.each([['..'], ['../..'], ['link']])('refuses a link to %s', (target) => {
		const root = createProject({ 'src/a/block.json': block('acme/a') });
		symlinkSync(target, join(root, 'src/a/link'));
		expect(refusalOf(root)).toEqual(['src/a/link symlink-loop']);
	});

	test('follows a link within the project, and warns of one that leaves it', async () => {
		const root = createProject({ 'src/a/block.json': block('acme/a'), 'lib/block.json': {} });
		symlinkSync('../lib', join(root, 'src/inside'));
		symlinkSync(createProject({ 'block.json': {} }), join(root, 'src/outside'));
		const { warnings } = await esbuild.build(root, job('script'));
		expect(codesOf(warnings)).toEqual(['link-outside-project']);
		expect(listFiles(join(root, 'build'))).toEqual([
			'a/block.json',
			'blocks-manifest.php',
			'inside/block.json',
		]);
	});

	test.each([
		['x.js', { script: 'file:./x.js' }],
		['x.scss', { style: 'file:./x.css' }],
		['x.php', { render: 'file:./x.php' }],
		['x.php', { render: 'file:./render.php' }],
		['b-block.json', {}],
	])('does not read %s through a link out of the project, for %j', (name, fields) => {
		const root = createProject({
			'src/a/block.json': block('acme/a', fields),
			'src/a/render.php': `<?php require __DIR__ . '/x.php';`,
		});
		symlinkSync(join(createProject({ other: '{}' }), 'other'), join(root, 'src/a', name));
		expect(refusalOf(root)).toEqual([expect.stringMatching(/ path-outside-project$/)]);
	});

	test('passes over its own output, and refuses to write over the sources', async () => {
		const root = createProject({ 'blocks/a/block.json': block('acme/a') });
		await buildBoth(esbuild, root, { blocks: '.' }, ['script', 'script']);
		expect(listFiles(join(root, 'build'))).toEqual(['blocks-manifest.php', 'blocks/a/block.json']);
		const { errors } = await esbuild.build(
			root,
			job('script', { blocks: 'blocks' }, { outdir: 'blocks' }),
		);
		expect(codesOf(errors)).toEqual(['output-covers-blocks']);
	});
});

test('any block.json is read or refused, and no entry leaves the output folder', () => {
	const root = createProject({
		'src/a/x.js': '',
		'src/a/x.css': '',
		'src/a/x.php': '',
		'x.ts': '',
		'lib/y.js': '',
	});
	const pieces = [
		'.',
		'..',
		'/',
		'../',
		'\\',
		'a/',
		'x',
		'.js',
		'.css',
		'.php',
		'.ts',
		'?',
		'\0',
		'C:',
		'*',
	];
	const noise = fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join(''));
	// Noise hardly ever names a file, so these walk to one: in the block, above `src`, or outside.
	const detour = fc.constantFrom('', './', '../a/', '../../src/a/', 'none/../', '..\\a\\', './/');
	const target = fc.constantFrom('x', 'x', '../../x', '../../lib/y', '../../../x');
	const walk = fc
		.tuple(detour, detour, target, fc.constantFrom('.js', '.ts', '.js?skip_enqueue'))
		.map((parts) => parts.join(''));
	const [anyPath, scriptPath] = [noise, walk].map((text) => text.map((path) => `file:${path}`));
	const scriptFields = fc.constantFrom('script', 'editorScript', 'viewScriptModule');
	const otherFields = fc.constantFrom('name', 'style', 'render', 'variations');

	const wild = fc.dictionary(
		fc.oneof(scriptFields, otherFields),
		fc.oneof(anyPath, anyPath, fc.array(anyPath), fc.jsonValue()),
	);
	const plausible = fc
		.tuple(scriptFields, fc.oneof(scriptPath, fc.array(scriptPath, { maxLength: 2 })))
		.map(([field, value]) => ({ [field]: value }));
	const [wildText, plausibleText] = [wild, plausible].map((fields) =>
		fields.map((metadata) => JSON.stringify({ name: 'acme/a', ...metadata })),
	);
	const damaged = fc
		.tuple(
			fc.oneof(wildText, plausibleText),
			fc.nat(60),
			fc.string({ unit: 'binary', maxLength: 2 }),
		)
		.map(([text, at, put]) => text.slice(0, at) + put + text.slice(at + 1));

	const reached = { 'a/x': 0, x: 0, 'lib/y': 0 };
	const codes = new Set();
	fc.assert(
		fc.property(fc.oneof(wildText, plausibleText, damaged), (text) => {
			writeTree(root, { 'src/a/block.json': text });
			const refusals = refusalOf(root);
			for (const refusal of refusals) {
				expect(refusal).toMatch(/^src\/a\/block\.json:\d+ /);
				codes.add(refusal.split(' ')[1]);
			}
			if (refusals.length > 0) return;
			const { scripts, modules } = blockEntries('src', root);
			for (const name of Object.keys({ ...scripts, ...modules })) {
				expect(Object.keys(reached)).toContain(name);
				reached[name]++;
			}
		}),
		{ seed: 6, numRuns: 1500 },
	);
	expect(Math.min(...Object.values(reached))).toBeGreaterThan(20);
	expect([...codes]).toEqual(
		expect.arrayContaining(['invalid-json', 'invalid-block', 'path-outside-project']),
	);
});
