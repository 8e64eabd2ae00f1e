import { join } from 'node:path';
import { expect, test } from 'vitest';
import { codesOf } from '../conformance/manifests.js';
import { esbuild } from '../harness/bundlers/esbuild.js';
import { createProject } from '../harness/project.js';
import { outputIn, released } from './released.js';

const using = (request) => ({
	'src/index.js': `import * as all from '${request}';\nconsole.log(all);`,
});
const INSTALLED = { 'node_modules/@wordpress/i18n/index.js': 'export const __ = String;' };
const BLOCK = {
	'src/card/block.json': { name: 'acme/card', version: '1.0.0', style: 'file:./card.css' },
	'src/card/card.css': 'a { color: red }',
	'src/other/block.json': { name: 'other/box', viewScript: 'file:./view.js' },
	'src/other/view.js': 'console.log(1);',
	'src/unused.php': '<?php',
};
const MODULE = { kind: 'module' };

/** For each case: the options, files besides a script that imports `@wordpress/i18n`, and the job. */
const JSON_OPTIONS = {
	none: [{}],
	useDefaults: [{ useDefaults: false }, INSTALLED],
	bundledPackages: [{ bundledPackages: ['@wordpress/i18n'] }, INSTALLED],
	externalNamespaces: [
		{ externalNamespaces: { shop: { global: 'shop', handlePrefix: 'my-shop' } } },
		using('@shop/date-picker'),
	],
	presets: [{ presets: ['woocommerce'] }, using('@woocommerce/block-data')],
	scriptsInModules: [{ scriptsInModules: true }, {}, MODULE],
	kind: [{ kind: 'library' }, {}, MODULE],
	wordpress: [{ wordpress: '6.5' }, using('@wordpress/theme')],
	'wordpress off': [{ wordpress: false }, using('@wordpress/typo')],
	assumeProvided: [{ wordpress: '6.5', assumeProvided: ['wp-theme'] }, using('@wordpress/theme')],
	forbiddenHandles: [{ forbiddenHandles: ['wp-i18n'] }],
	'forbiddenHandles by entry': [{ forbiddenHandles: { index: ['wp-i18n'] } }],
	outputFormat: [{ outputFormat: 'json' }],
	outputFilename: [{ outputFilename: 'meta/[name].asset.php' }],
	combineAssets: [{ combineAssets: true }],
	combinedOutputFile: [{ combineAssets: true, combinedOutputFile: 'meta/assets.php' }],
	externalizedReport: [{ externalizedReport: true }],
	'externalizedReport by name': [{ externalizedReport: 'left-out.json' }],
	entryManifest: [{ entryManifest: true }],
	'entryManifest by name': [{ entryManifest: 'meta/all.json' }],
	injectPolyfill: [{ injectPolyfill: true }],
	extraDependencies: [{ extraDependencies: ['jquery'] }],
	'extraDependencies by entry': [{ extraDependencies: { index: ['jquery'] } }],
	handlePrefix: [{ handlePrefix: 'mine', entryManifest: 'json' }],
	register: [{ register: true }],
	'register with settings': [
		{
			register: {
				strategy: 'async',
				in_footer: true,
				textDomain: 'mine',
				entries: { index: { fetchpriority: 'low', clientNavigation: true } },
			},
		},
	],
	blocks: [{ blocks: 'src' }, BLOCK],
	'blocks with settings': [
		{
			register: true,
			blocks: { source: 'src', versionStyles: false, extensions: ['other/box'], copyPhp: true },
		},
		BLOCK,
	],
	fallbackPackages: [
		{ fallbackPackages: ['@wordpress/theme', { name: '@wordpress/url', replaceBelow: '6.9' }] },
	],
};

const CODE_OPTIONS = {
	requestToExternal: [
		{ requestToExternal: (request) => (request === 'chart' ? ['a', 'b'] : undefined) },
		using('chart'),
	],
	requestToHandle: [{ requestToHandle: (request) => `my-${request}` }, using('react')],
	requestToExternalModule: [
		{ requestToExternalModule: (request) => (request === 'chart' ? '@acme/chart' : undefined) },
		using('chart'),
		MODULE,
	],
	'outputFilename as a function': [
		{ outputFilename: ({ chunk, filename }) => `${chunk.name}/${filename}.asset.php` },
	],
	hooks: [
		{
			hooks({ resolve, report, asset, emit }) {
				const seen = {};
				resolve.tap('test', (request, { kind }) =>
					request === 'chart' ? { type: 'global', global: ['Chart'], handle: kind } : undefined,
				);
				report.tap('test', (value) => (seen.report = value));
				asset.tap('test', (data, about) => ({ ...data, about }));
				emit.tap('test', (files) => {
					const { name, kind, dependencies } = seen.report.entries[0];
					const content = JSON.stringify({ name, kind, dependencies });
					return [...files, { path: 'report.json', content }];
				});
			},
		},
		using('chart'),
	],
};

async function outcomeOf(options, files, job) {
	const root = createProject({ ...using('@wordpress/i18n'), ...files });
	const { errors, warnings } = await esbuild.build(root, { ...job, options });
	const output = outputIn(join(root, 'build'));
	return { errors: codesOf(errors), warnings: codesOf(warnings), files: output };
}

test.for(Object.entries({ ...JSON_OPTIONS, ...CODE_OPTIONS }))(
	'%s, in code',
	async ([name, [options, files, job]]) => {
		expect(await outcomeOf(options, files, job)).toMatchObject(released('options')[name]);
	},
);

test.for(Object.entries(JSON_OPTIONS))(
	'%s, under wpAssets',
	async ([name, [wpAssets, files, job]]) => {
		const stored = { ...files, 'package.json': { name: 'acme', wpAssets } };
		expect(await outcomeOf({}, stored, job)).toMatchObject(released('options')[name]);
	},
);
