// What a fixture cannot show: versions, rebuilds, callbacks, and several builds.
import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject, listFiles, readManifests, writeTree } from '../harness/project.js';
import { drivers, needsOf } from './drivers.js';
import { codesOf, readWithoutVersions } from './manifests.js';

const CLEAN = { errors: [], warnings: [] };
const USES_I18N = `import { __ } from '@wordpress/i18n';\nconsole.log(__('a'));\n`;
const USES_DATA = `import { select } from '@wordpress/data';\nconsole.log(select());\n`;
const USES_STORE = `import { store } from '@wordpress/interactivity';\nconsole.log(store());\n`;
const asset = (...dependencies) => ({ dependencies, version: '<version>' });

describe.for(drivers)('%s', ([, bundler, can]) => {
	const testWith = (...needs) => (can(...needs) ? test : () => {});

	async function build(root, job) {
		expect(await bundler.build(root, job)).toEqual(CLEAN);
		return readManifests(join(root, 'build'));
	}

	test('a version changes with the JS and with the CSS, and not otherwise', async () => {
		const root = createProject({
			'src/index.js': `import './a.css';\n${USES_I18N}`,
			'src/a.css': 'a { color: red }',
		});
		const versionAfter = async (files) => {
			writeTree(root, files);
			return (await build(root))['index.asset.php'].version;
		};
		const first = await versionAfter({});
		expect(await versionAfter({ 'src/unused.js': '1' })).toBe(first);
		const restyled = await versionAfter({ 'src/a.css': 'a { color: blue }' });
		const edited = await versionAfter({ 'src/index.js': `import './a.css';\n${USES_DATA}` });
		expect(new Set([first, restyled, edited]).size).toBe(3);
	});

	test('a variable of process.env that nothing defines is named, once', async () => {
		const root = createProject({
			'src/index.js': `import './other.js';\nconsole.log(process.env.API_URL);\n`,
			'src/other.js': 'window.url = () => process.env.API_URL;\n',
		});
		const { errors, warnings } = await bundler.build(root);
		// Vite gives a browser's build an empty process.env.
		const isDefined = !readFileSync(join(root, 'build/index.js'), 'utf8').includes('process.env');
		expect([errors, codesOf(warnings)]).toEqual([[], isDefined ? [] : ['undefined-env']]);
	});

	test('a project that is reached through a symbolic link gets its asset files', async () => {
		const link = join(createProject(), 'link');
		symlinkSync(createProject({ 'src/index.js': USES_I18N }), link);
		await build(link);
		expect(readWithoutVersions(join(link, 'build'))).toEqual({
			'index.asset.php': asset('wp-i18n'),
		});
	});

	test('an entry of only CSS has a version of its own in the entry manifest', async () => {
		const root = createProject({ 'src/theme.css': 'a { color: red }' });
		const job = { entries: { theme: './src/theme.css' }, options: { entryManifest: 'json' } };
		const before = (await build(root, job))['entries.json'].entries.theme;
		expect(before).toMatchObject({ scripts: [], styles: [{ file: 'theme.css' }] });

		writeTree(root, { 'src/theme.css': 'a { color: blue }' });
		const after = (await build(root, job))['entries.json'].entries.theme;
		expect(after.styles[0].version).not.toBe(before.styles[0].version);
	});

	test.for([false, true])(
		'one tree in two folders has the same versions (minify: %s)',
		async (minify) => {
			const files = {
				'src/index.js': `import './a.css';\n${USES_I18N}`,
				'src/a.css': 'a { color: red }',
			};
			const job = { sourcemap: true, minify };
			expect(await build(createProject(files), job)).toEqual(
				await build(createProject(files), job),
			);
		},
	);

	testWith('modules', 'several builds')(
		'scripts and modules in one folder are one project',
		async () => {
			const root = createProject({ 'src/index.js': USES_I18N, 'src/view.js': USES_STORE });
			const options = { combineAssets: true, externalizedReport: true, entryManifest: true };
			await build(root, { options });
			const manifests = await build(root, {
				options,
				kind: 'module',
				entries: { view: './src/view.js' },
			});
			expect(Object.keys(manifests)).toEqual([
				'assets.php',
				'entries.php',
				'externalized-dependencies.json',
			]);
			expect(Object.keys(manifests['assets.php'])).toEqual(['index.js', 'view.js']);
			expect(Object.keys(manifests['entries.php'].entries)).toEqual(['index', 'view']);
			expect(manifests['externalized-dependencies.json']).toEqual([
				'@wordpress/i18n',
				'@wordpress/interactivity',
			]);
		},
	);

	test('a build whose files were cleaned away leaves the project', async () => {
		const root = createProject({ 'src/index.js': USES_I18N, 'src/other.js': USES_DATA });
		const options = { combineAssets: true };
		await build(root, { options });
		rmSync(join(root, 'build'), { recursive: true });
		const manifests = await build(root, { options, entries: { other: './src/other.js' } });
		expect(Object.keys(manifests['assets.php'])).toEqual(['other.js']);
	});

	test('an import removed in watch mode is gone from every output', async () => {
		const root = createProject({ 'src/index.js': USES_I18N + USES_DATA });
		const watcher = await bundler.watch(root, { options: { externalizedReport: true } });
		const read = () => readWithoutVersions(join(root, 'build'));
		try {
			expect(await watcher.next()).toEqual(CLEAN);
			expect(read()['index.asset.php']).toEqual(asset('wp-data', 'wp-i18n'));
			// A watcher may start listening a moment after its first build, so the edit is repeated.
			const edit = setInterval(() => writeTree(root, { 'src/index.js': USES_I18N }), 1000);
			try {
				do await watcher.next();
				while (readFileSync(join(root, 'build/index.js'), 'utf8').includes('select'));
			} finally {
				clearInterval(edit);
			}
		} finally {
			await watcher.close();
		}
		expect(read()).toEqual({
			'index.asset.php': asset('wp-i18n'),
			'externalized-dependencies.json': ['@wordpress/i18n'],
		});
	});

	testWith('functions')('the callbacks decide before the defaults', async () => {
		const root = createProject({
			'src/index.js': `import a from 'my-lib';\nimport { b } from 'lodash';\nconsole.log(a, b);\n${USES_I18N}`,
			'node_modules/lodash/index.js': `export const b = 'bundled lodash';`,
		});
		const requestToExternal = (request) => ({ 'my-lib': ['my', 'lib'], lodash: false })[request];
		const requestToHandle = (request) => (request === 'my-lib' ? "it's ?> mine" : undefined);
		await build(root, { options: { requestToExternal, requestToHandle } });
		expect(readWithoutVersions(join(root, 'build'))).toEqual({
			'index.asset.php': asset("it's ?> mine", 'wp-i18n'),
		});
		expect(readFileSync(join(root, 'build/index.js'), 'utf8')).toContain('bundled lodash');
	});

	testWith('functions', 'modules')(
		'requestToExternalModule can keep or rename an import',
		async () => {
			const root = createProject({
				'src/index.js': `import a from 'kept';\nimport b from 'renamed';\nconsole.log(a, b);`,
			});
			const requestToExternalModule = (request) =>
				({ kept: true, renamed: 'module @acme/other' })[request];
			const manifests = await build(root, { kind: 'module', options: { requestToExternalModule } });
			expect(manifests['index.asset.php'].dependencies).toEqual(['@acme/other', 'kept']);
			expect(readFileSync(join(root, 'build/index.js'), 'utf8')).toMatch(
				/from ["']@acme\/other["']/,
			);
		},
	);

	test('without the defaults nothing is left out', async () => {
		const root = createProject({
			'src/index.js': USES_I18N,
			'node_modules/@wordpress/i18n/index.js': 'export const __ = String;',
		});
		expect(
			(await build(root, { options: { useDefaults: false } }))['index.asset.php'].dependencies,
		).toEqual([]);
	});

	testWith('functions')(
		'the hooks can resolve a request, change an asset and add a file',
		async () => {
			const root = createProject({
				'src/index.js': `import chart from 'chart';\nconsole.log(chart);`,
			});
			const hooks = ({ resolve, asset: assetHook, emit }) => {
				resolve.tap('test', (request) =>
					request === 'chart'
						? { type: 'global', global: ['Chart'], handle: 'chart-js' }
						: undefined,
				);
				assetHook.tap('test', (data, { entry }) => ({ ...data, entry }));
				emit.tap('test', (files) => [
					...files,
					{ path: 'list.json', content: JSON.stringify(files.map(({ path }) => path)) },
				]);
			};
			await build(root, { options: { hooks } });
			expect(readWithoutVersions(join(root, 'build'))).toEqual({
				'index.asset.php': { ...asset('chart-js'), entry: 'index' },
				'list.json': ['index.asset.php'],
			});
		},
	);

	const throwing = () => {
		throw new Error('Out of order');
	};

	const failures = [
		[
			'wrong option values',
			{ options: { kind: 'classic', bundledPackages: 'lodash' } },
			{},
			['kind cannot be "classic"', 'bundledPackages cannot be "lodash"', 'Set it to a list'],
		],
		[
			'a throwing requestToExternal',
			{ options: { requestToExternal: throwing } },
			{},
			['requestToExternal threw', 'Out of order'],
		],
		[
			'a throwing requestToHandle',
			{ options: { requestToHandle: throwing } },
			{},
			['requestToHandle threw for "@wordpress/i18n": Out of order'],
		],
		[
			'a throwing hook',
			{ options: { hooks: ({ emit }) => emit.tap('test', throwing) } },
			{},
			['The emit hook threw', 'Out of order'],
		],
		[
			'a wrong value in package.json',
			{},
			{ 'package.json': { wpAssets: { wordpress: 6.6 } } },
			['package.json', 'wpAssets.wordpress cannot be 6.6'],
		],
		[
			'an unreadable package.json',
			{},
			{ 'package.json': '{\n"name": "acme",\n}' },
			['package.json'],
		],
		['a syntax error', {}, { 'src/index.js': `${USES_I18N} const = 1;` }, []],
	].filter(([, job]) => can(...needsOf(job)));

	test.for(failures)(
		'%s fails the build, which writes no manifest',
		async ([, job, files, mentions]) => {
			const root = createProject({ 'src/index.js': USES_I18N, ...files });
			const { errors } = await bundler.build(root, job);
			expect(errors).not.toEqual([]);
			for (const text of mentions) expect(errors.join('\n')).toContain(text);
			expect(listFiles(join(root, 'build')).filter((file) => /\.(php|json)$/.test(file))).toEqual(
				[],
			);
		},
	);

	test("DEWP's options keep its coercions, with a warning", async () => {
		const root = createProject({ 'src/index.js': USES_I18N });
		const { errors, warnings } = await bundler.build(root, {
			options: { outputFormat: 'yaml', injectPolyfill: 1, combineAsset: true },
		});
		expect({ errors, warnings: codesOf(warnings).sort() }).toEqual({
			errors: [],
			warnings: ['coerced-option', 'coerced-option', 'unknown-option'],
		});
		expect(readWithoutVersions(join(root, 'build'))).toEqual({
			'index.asset.json': asset('wp-i18n', 'wp-polyfill'),
		});
	});
});
