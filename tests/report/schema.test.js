import { createRequire } from 'node:module';
import { WpAssetsError } from '@wp-assets/core';
import { openProject } from '@wp-assets/core/node';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { createProject, writeTree } from '../harness/project.js';

const require = createRequire(import.meta.url);
const schema = require('wp-assets/schema.json');
const ajv = new Ajv({ strict: true }).addSchema(schema, 'schema.json');

const ABOUT_VALUES = ['invalid-option', 'coerced-option', 'unknown-option'];

/** Whether the build takes this under `wpAssets` without a word. */
function isAccepted(root, wpAssets) {
	writeTree(root, { 'package.json': { name: 'acme', wpAssets } });
	try {
		return !openProject(root).warnings.some(({ code }) => ABOUT_VALUES.includes(code));
	} catch (error) {
		if (!(error instanceof WpAssetsError)) throw error;
		return false;
	}
}

/** Good for some option and bad for most. */
const VALUES = [
	[null, true, false, 0, 1, 6.6, '', ' ', 'src', 'php', 'json', 'all.json', '.json', 'all.txt'],
	['6.6', '6.6.2', '6.x', 'module', 'inline', 'wp-scripts', '50 kB'],
	[[], ['a'], [''], [1], [['a']], ['woocommerce'], [{}], ['a', { name: 'b' }], [{ from: 'a' }]],
	[[{ name: 'a', replaceBelow: '7.0' }], [{ name: 'a', replaceBelow: 7 }], [{ to: 'a' }]],
	[[{ from: 'a', to: 'b', context: 'c', ignore: ['d'] }], [{ from: 'a', ignore: 'd' }]],
	[{}, { a: 'b' }, { a: '' }, { a: false }, { a: true }, { a: null }, { a: 1 }, { a: {} }],
	[{ a: [] }, { a: ['b'] }, { a: [1] }, { a: '50 kB' }, { a: '1.5MiB' }, { a: '50' }],
	[{ a: '-1 kB' }, { a: '5 kB\n' }, { '': '5 kB' }, { a: { global: 'a', handlePrefix: 'b' } }],
	[{ '@a': { global: 'a' } }, { a: { handlePrefix: 'b' } }, { a: { global: 'a', more: 1 } }],
	[{ strategy: 'defer', textDomain: 'a' }, { strategy: 'lazy' }, { entries: { a: { x: 1 } } }],
	[{ entries: { a: { in_footer: true, fetchpriority: 'low', clientNavigation: true } } }],
	[{ source: 'a', versionStyles: false, extensions: ['a/b'], copyPhp: true }, { copyPhp: 1 }],
].flat();

test.for(Object.keys(schema.properties))('the schema and the build agree on %s', (name) => {
	const root = createProject();
	const taken = (isGood) => VALUES.filter((value) => isGood({ [name]: value }));
	const byBuild = taken((options) => isAccepted(root, options));
	expect(taken((options) => ajv.validate('schema.json', options))).toEqual(byBuild);
	expect([byBuild.length > 0, byBuild.length < VALUES.length]).toEqual([true, true]);
});

test('it has every option but those that take a function, and refuses others', () => {
	const { RULES } = require('../../packages/core/lib/config/option-rules.js');
	const missing = Object.keys(RULES).filter((name) => !(name in schema.properties));
	expect(missing).toEqual([
		'requestToExternal',
		'requestToExternalModule',
		'requestToHandle',
		'hooks',
	]);
	expect(ajv.validate('schema.json', { budget: {} })).toBe(false);
});

test('options and their fields are described', () => {
	const { budgets, copy } = schema.properties;
	expect(budgets.description).toContain('gzipped');
	expect(copy.items.anyOf[1].properties.ignore.description).toBe('Globs of files to leave out.');
});

test('$schema may stand among the options, and a whole package.json can be checked', () => {
	const wpAssets = { $schema: './node_modules/wp-assets/schema.json', wordpress: '6.6' };
	expect(isAccepted(createProject(), wpAssets)).toBe(true);
	const validate = ajv.getSchema('schema.json#/definitions/packageJson');
	expect(validate({ name: 'acme', wpAssets })).toBe(true);
	expect(validate({ name: 'acme', wpAssets: { wordpress: 6.6 } })).toBe(false);
});
