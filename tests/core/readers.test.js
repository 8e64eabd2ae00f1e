import { mkdirSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { WpAssetsError } from '@wp-assets/core';
import { openProject } from '@wp-assets/core/node';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createProject, writeTree } from '../harness/project.js';

const seed = 20261224;
const MANIFEST = '{\n\t"name": "@acme/shop",\n\t"wpAssets": { "wordpress": "6.6" }\n}\n';

function refusalOf(root, options) {
	try {
		openProject(root, options);
	} catch (error) {
		if (!(error instanceof WpAssetsError)) throw error;
		return error.findings;
	}
	return [];
}

test('a package.json in UTF-16 is refused by name', () => {
	const root = createProject({ 'package.json': Buffer.from(`\uFEFF${MANIFEST}`, 'utf16le') });
	expect(() => openProject(root)).toThrow(/^package\.json:1: This file is not in UTF-8/);
});

test('a package.json with a BOM and CRLF reads like a clean one', () => {
	const text = `\uFEFF${MANIFEST.replaceAll('\n', '\r\n')}`;
	expect(openProject(createProject({ 'package.json': text })).settings).toMatchObject({
		handlePrefix: 'acme-shop',
		wordpress: '6.6',
	});
});

test.for([
	['a trailing comma', MANIFEST.replace(' }\n', ' },\n'), 4, 'unexpected "}"'],
	['a comment', MANIFEST.replace('\t"name"', '\t// mine\n\t"name"'), 2, 'unexpected "/"'],
	['curly quotes', MANIFEST.replace('"6.6"', '“6.6”'), 3, 'unexpected "“"'],
	['no end', MANIFEST.slice(0, -3), 3, 'unexpected end of file'],
	['nothing', ' \n', 1, 'is empty'],
	['a list', '[]', 1, 'does not hold a JSON object'],
	['600 levels', `${'{"a":'.repeat(600)}1${'}'.repeat(600)}`, undefined, 'more than 512 levels'],
])('a package.json with %s is refused with its line and the cause', ([, text, line, cause]) => {
	const [finding] = refusalOf(createProject({ 'package.json': text }));
	expect([finding.file, finding.line, finding.message]).toEqual([
		'package.json',
		line,
		expect.stringContaining(cause),
	]);
});

test.for([
	[
		'too large',
		(path) => (writeTree(join(path, '..'), { 'package.json': '{}' }), truncateSync(path, 2 ** 26)),
	],
	['a folder', (path) => mkdirSync(path)],
	['a symlink loop', (path) => symlinkSync(path, path)],
])('a package.json that is %s is refused', ([, make]) => {
	const root = join(createProject({ 'plugin/readme.txt': '' }), 'plugin');
	make(join(root, 'package.json'));
	expect(refusalOf(root)).toMatchObject([{ code: 'unreadable-file', file: 'package.json' }]);
});

test('with no package.json the folder names the handles', () => {
	const root = join(createProject({ 'my-plugin/readme.txt': '' }), 'my-plugin');
	expect(openProject(root).settings.handlePrefix).toBe('my-plugin');
});

test('every problem with the options is reported together', () => {
	const root = createProject({
		'package.json': { wpPlugin: { scriptGlobal: 1 }, wpAssets: { presets: ['woo'] } },
	});
	expect(
		refusalOf(root, { register: { strategy: 'later' }, wordpres: '6.6' }).map(
			({ message }) => message,
		),
	).toEqual([
		'The option wpPlugin.scriptGlobal cannot be 1.',
		'The option wpAssets.presets cannot be ["woo"].',
		'The option register cannot be {"strategy":"later"}.',
		'There is no option wordpres, so it has no effect.',
	]);
});

/** A text with a few pieces cut out or put in. */
const mutationsOf = (text) =>
	fc
		.array(
			fc.tuple(
				fc.nat(text.length),
				fc.nat(4),
				fc.oneof(
					fc.string({ unit: 'binary', maxLength: 3 }),
					fc.constantFrom('\r', '*/', '?>', '"', '\\', '{', '\0'),
				),
			),
			{ maxLength: 4 },
		)
		.map((edits) =>
			edits.reduce(
				(current, [at, cut, put]) => current.slice(0, at) + put + current.slice(at + cut),
				text,
			),
		);

test('damaged files and wild options give findings, never a crash', () => {
	const root = createProject();
	const header =
		'<?php\n/*\n * Plugin Name: Shop\n * Requires at least: 6.6\n * Text Domain: shop\n */';
	const names = Object.keys(openProject(root).settings).concat(
		'register',
		'wordpress',
		'kind',
		'hooks',
		'outputFilename',
		'__proto__',
	);
	const options = fc.dictionary(
		fc.constantFrom(...names),
		fc.anything({ withBigInt: true, withMap: true, withSparseArray: true }),
		{ maxKeys: 2 },
	);
	const chunk = {
		script: { path: 'a.js', content: '' },
		styles: [],
		imports: [],
		lazyImports: [],
		externals: [],
		modules: [],
	};
	const graph = {
		kind: 'script',
		chunks: [chunk],
		entries: [{ name: 'a', sources: [], chunk }],
		importsOf: () => [],
	};

	const outcomes = new Set();
	const property = fc.property(
		mutationsOf('{"name":"shop","wpPlugin":{"handlePrefix":"s"}}'),
		mutationsOf(header),
		options,
		(manifest, php, given) => {
			writeTree(root, { 'package.json': manifest, 'shop.php': php });
			const refusal = refusalOf(root, given);
			const findings =
				refusal.length > 0
					? refusal
					: openProject(root, given).finish(graph, { outputDir: root }).findings;
			for (const { code, remedies } of findings) {
				outcomes.add(code);
				expect(remedies).not.toEqual([]);
			}
		},
	);
	fc.assert(property, { seed, numRuns: 3000 });
	expect([...outcomes]).toEqual(
		expect.arrayContaining(['invalid-json', 'invalid-option', 'unknown-release']),
	);
});
