import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject, listFiles } from '../harness/project.js';
import { build, run, runJson } from './command.js';

const HEADER = '<?php\n/*\nPlugin Name: Acme\nRequires at least: 6.4\n*/';
const WORDPRESS_JSX = { wpAssets: { jsxRuntime: 'wordpress' } };
const asset = (text) => `<?php return array(${text}, 'version' => '1');`;

describe('check', () => {
	test('fails on what the named release lacks, only warns by the header, and writes nothing', () => {
		const root = createProject({
			'package.json': WORDPRESS_JSX,
			'acme.php': HEADER,
			'src/index.js': 'window.result = <p />;',
		});
		const before = listFiles(root);
		const outcome = (...args) => {
			const { status, findings } = runJson(root, ['check', ...args]);
			return [status, ...findings.map(({ severity, code }) => `${severity} ${code}`)];
		};
		expect(outcome()).toEqual([0, 'warning missing-handle']);
		expect(outcome('--strict')).toEqual([1, 'warning missing-handle']);
		expect(outcome('--wordpress=6.5')).toEqual([1, 'error missing-handle']);
		expect(outcome('--wordpress=6.6')).toEqual([0]);
		expect(listFiles(root)).toEqual(before);
	});
});

describe('check <folder>', () => {
	const check = (files, release = '6.5') =>
		runJson(createProject(files), ['check', 'dist', '--wordpress', release]);

	test.each([
		[
			'a handle that came later',
			'a.asset.php',
			asset(`'dependencies' => array('react-jsx-runtime')`),
			'missing-handle',
		],
		[
			'a package that WordPress never shipped',
			'deep/a.min.asset.php',
			asset(`'dependencies' => ['wp-icons']`),
			'unknown-handle',
		],
		['JSON', 'a.asset.json', { dependencies: ['react-jsx-runtime'] }, 'missing-handle'],
		[
			'a combined file',
			'assets.php',
			`<?php return ['a.js' => ['dependencies' => ['react-jsx-runtime']]];`,
			'missing-handle',
		],
		[
			'a module',
			'a.asset.php',
			asset(
				`'dependencies' => [['id' => '@wordpress/a11y', 'import' => 'dynamic']], 'type' => 'module'`,
			),
			'missing-module',
		],
		[
			"a module of @wordpress/build's",
			'modules/a/index.min.asset.php',
			asset(
				`'dependencies' => ['wp-data'], 'module_dependencies' => [['id' => '@wordpress/boot', 'import' => 'static']]`,
			),
			'missing-module',
		],
		[
			'a list that is computed',
			'a.asset.php',
			asset(`'dependencies' => $list`),
			'unreadable-asset-file',
		],
		[
			'a file that is cut short',
			'a.asset.php',
			`<?php return array('dependencies' => array('wp-da`,
			'unreadable-asset-file',
		],
	])('finds the fault in %s', (_, name, content, code) => {
		expect(check({ [`dist/${name}`]: content })).toMatchObject({
			status: 1,
			findings: [{ code, file: `dist/${name}` }],
		});
	});

	test("passes other plugins' handles, a guard and a computed version", () => {
		const result = check({
			'dist/a.asset.php': `\uFEFF<?php\r\nif ( ! defined( 'ABSPATH' ) ) { return; }\r\nreturn [ 'dependencies' => [ 'wc-settings', "wp-i18n", ], 'version' => filemtime( __DIR__ . '/a.js' ) ];`,
			'dist/a.js': 'alert(1);',
			'dist/assets.php': '<?php function acme_assets() {}',
		});
		expect(result).toMatchObject({
			status: 0,
			findings: [],
			entries: [{ name: 'a', bytes: 9, dependencies: [{ id: 'wc-settings' }, { id: 'wp-i18n' }] }],
		});
	});

	test('runs no PHP', () => {
		const root = createProject({
			'dist/a.asset.php': `<?php touch( __DIR__ . '/ran' ); return [ 'dependencies' => [] ];`,
		});
		expect(run(root, ['check', 'dist']).status).toBe(0);
		expect(existsSync(join(root, 'dist/ran'))).toBe(false);
	});

	test('fails on a folder without asset files', () => {
		expect(check({ 'dist/a.js': '' })).toMatchObject({
			status: 1,
			findings: [{ code: 'no-asset-files' }],
		});
	});

	test('counts react-jsx-runtime as provided only where the folder holds it', () => {
		const root = createProject({ 'src/index.js': `window.result = <p />;` });
		const codes = (...flags) =>
			runJson(root, ['check', 'build', '--wordpress=6.5', ...flags]).findings.map(
				({ code }) => code,
			);
		build(root, '--register');
		expect(codes()).toEqual([]);
		build(root);
		expect(codes('--register')).toEqual(['missing-handle']);
	});

	test('sees in our own output what the build saw', () => {
		const root = createProject({
			'src/index.js': `import '@wordpress/hooks'; window.result = <p />;`,
		});
		build(root);
		const essence = ({ entries }) =>
			entries.map(({ name, runsOn, wordpressGzipBytes }) => [name, runsOn, wordpressGzipBytes]);
		expect(essence(runJson(root, ['check', 'build']))).toEqual(essence(runJson(root, ['check'])));
	});
});

describe('why', () => {
	const SOURCES = {
		'src/index.js': `import './panel'; import '@wordpress/components';`,
		'src/panel.js': `import './field';`,
		'src/field.js': `import { Button } from '@wordpress/components'; window.result = <Button />;`,
	};

	test.each(['wp-components', '@wordpress/components'])(
		'%s gives a chain for each importer',
		(subject) => {
			expect(run(createProject(SOURCES), ['why', subject])).toMatchObject({
				status: 0,
				stdout: [
					'index needs wp-components for Button',
					'  src/index.js > src/panel.js > src/field.js > @wordpress/components',
					'  src/index.js > @wordpress/components',
					'',
					`${subject} is needed by 1 entry.\n`,
				].join('\n'),
			});
		},
	);

	test('answers although the release check fails', () => {
		expect(
			runJson(createProject({ ...SOURCES, 'package.json': WORDPRESS_JSX }), [
				'why',
				'react-jsx-runtime',
				'--wordpress=6.4',
			]),
		).toMatchObject({
			status: 0,
			reasons: [{ entry: 'index', chains: [['src/index.js', 'src/panel.js', 'src/field.js']] }],
		});
	});

	test('fails for a handle that nothing needs', () => {
		expect(run(createProject(SOURCES), ['why', 'wp-component'])).toMatchObject({
			status: 1,
			stderr: 'No entry needs wp-component. The nearest handle is wp-components.\n',
		});
	});
});
