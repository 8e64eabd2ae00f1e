import path from 'node:path';
import { expect, test } from 'vitest';
import { createProject, listFiles } from '../harness/project.js';
import { install, ownPackage, plugin, tryBuild } from './tools.js';

const script = (folder, code = '', manifest = {}) =>
	ownPackage(folder, { wpScript: true, ...manifest }, { 'index.js': code });
const route = (fields, files = { 'stage.js': 'export const stage = () => null;' }) => ({
	'routes/home/package.json': { route: fields },
	...Object.fromEntries(Object.entries(files).map(([file, text]) => [`routes/home/${file}`, text])),
});
const withPages = (...pages) => ({ 'package.json': plugin({ pages }) });
const withFallback = (name) => ({ 'package.json': plugin({}, { fallbackPackages: [name] }) });

/** What is wrong, the project's files, and the finding's code, file and words. */
const ERRORS = [
	[
		'an init module is missing',
		withPages({ id: 'shop', init: ['@acme/start'] }),
		'missing-init-module',
		'package.json',
		'@acme/start',
	],
	[
		'the PHP prefix has a dash',
		{ 'package.json': plugin({ name: 'my-plugin' }) },
		'invalid-php-prefix',
		'package.json',
		'"my-plugin"',
	],
	[
		"a page's id is a path",
		withPages('../up'),
		'invalid-field',
		'package.json',
		'wpPlugin.pages[0].id',
	],
	[
		'two pages have the same functions',
		withPages('a-b', 'a_b'),
		'duplicate-page',
		'package.json',
		'"a-b" and "a_b"',
	],
	[
		'a menu has no title',
		withPages({ id: 'shop', menu: {} }),
		'invalid-field',
		'package.json',
		'menu.title is missing',
	],
	[
		'packages depend on each other',
		{
			...script('a', '', { dependencies: { '@acme/b': '*' } }),
			...script('b', '', { dependencies: { '@acme/a': '*' } }),
		},
		'package-cycle',
		'packages/a/package.json',
		'@acme/a > @acme/b > @acme/a',
	],
	[
		'packages import each other without saying so',
		{ ...script('a', 'import "@acme/b";'), ...script('b', 'import "@acme/a";') },
		'package-cycle',
		'packages/a/package.json',
		'acme-a > acme-b > acme-a',
	],
	[
		'two packages have one name',
		{ ...script('a'), ...script('b', '', { name: '@acme/a' }) },
		'duplicate-handle',
		'packages/b/package.json',
		'packages/a/package.json',
	],
	[
		'two packages have one global',
		{ ...script('a-b'), ...script('a_b') },
		'duplicate-handle',
		'packages/a_b/package.json',
		'acme.aB',
	],
	[
		'a package has the handle of a fallback',
		{
			'package.json': plugin({ handlePrefix: 'wp' }, { fallbackPackages: ['@wordpress/theme'] }),
			...script('theme'),
		},
		'duplicate-handle',
		'package.json',
		'the handle wp-theme',
	],
	[
		'an entry in src has the handle of a package',
		{ 'src/index.js': '', ...script('index') },
		'duplicate-handle',
		'packages/index/package.json',
		'acme-index',
	],
	[
		'a script has no source',
		ownPackage('a', { wpScript: true }, { 'main.js': '' }),
		'missing-entry',
		'packages/a/package.json',
		'build-module/index.mjs',
	],
	[
		'a module would leave its folder',
		script('a', '', { wpScriptModuleExports: { '../../x': 'src/index.js' } }),
		'invalid-field',
		'packages/a/package.json',
		'wpScriptModuleExports',
	],
	[
		'a copy would replace a source',
		script('a', '', { wpCopyFiles: [{ from: 'package.json', to: 'src/index.js' }] }),
		'output-covers-source',
		'packages/a/src/index.js',
		'write over',
	],
	[
		"a package's JSON is broken",
		{ 'packages/a/package.json': '{ "name": }' },
		'invalid-json',
		'packages/a/package.json',
		'not valid JSON',
	],
	[
		'a source has a syntax error',
		script('a', 'const = 1;'),
		'rspack',
		'packages/a/src/index.js',
		'',
	],
	[
		'a source for CommonJS awaits at the top',
		ownPackage('a', {}, { 'index.js': 'export const one = await 1;' }),
		'rspack',
		undefined,
		'packages/a/build/index.cjs would not run as CommonJS',
	],
	[
		'an imported stylesheet has a fault',
		ownPackage(
			'a',
			{ wpScript: true },
			{ 'index.js': 'import "./ui/a.scss";', 'ui/a.scss': 'a {' },
		),
		'sass',
		'packages/a/src/ui/a.scss',
		'expected',
	],
	[
		'a stylesheet has one',
		ownPackage('a', {}, { 'style.scss': 'a { color: $none }' }),
		'sass',
		'packages/a/src/style.scss',
		'Undefined variable',
	],
	[
		'a worker has one',
		ownPackage('a', { wpWorkers: { './w': './src/w.js' } }, { 'w.js': 'import "./none";' }),
		'unresolved-import',
		'packages/a/src/w.js',
		'./none',
	],
	[
		'a route has no path',
		{ ...withPages('shop'), ...route({ page: 'shop' }) },
		'invalid-field',
		'routes/home/package.json',
		'route.path is missing',
	],
	[
		'a stage is not exported',
		{
			...withPages('shop'),
			...route({ path: '/', page: 'shop' }, { 'stage.js': 'export default 1;' }),
		},
		'missing-route-export',
		'routes/home/stage.js',
		'does not export stage',
	],
	[
		'a fallback is not installed',
		withFallback('@wordpress/not-here'),
		'invalid-fallback',
		'package.json',
		'not installed',
	],
	[
		"a fallback is not WordPress's",
		withFallback('lodash'),
		'invalid-fallback',
		'package.json',
		"not one of WordPress's",
	],
];

const WARNINGS = [
	[
		'an init module has no init',
		{
			...withPages({ id: 'shop', init: ['@acme/a'] }),
			...script('a', '', { wpScriptModuleExports: 'src/index.js' }),
		},
		'missing-init-export',
		'packages/a/src/index.js',
		'does not export init',
	],
	[
		'a route names an unknown page',
		{ ...withPages('shop'), ...route({ path: '/', page: ['shop', 'shpo'] }) },
		'unknown-page',
		'routes/home/package.json',
		'"shpo"',
	],
	[
		'a route has no files',
		{ ...withPages('shop'), ...route({ path: '/', page: 'shop' }, {}) },
		'incomplete-route',
		'routes/home/package.json',
		'shows nothing',
	],
	[
		'there are widgets',
		{ ...script('a'), 'widgets/hello/widget.json': {} },
		'unsupported-field',
		'widgets/hello/widget.json',
		'widgets',
	],
	[
		'wpPlugin has another field',
		{ 'package.json': plugin({ widgets: [] }), ...script('a') },
		'unsupported-field',
		'package.json',
		'wpPlugin.widgets',
	],
	[
		'a package has one',
		script('a', '', { wpScripts: true }),
		'unsupported-field',
		'packages/a/package.json',
		'wpScripts',
	],
	[
		'a page has one',
		withPages({ id: 'shop', icon: 'none' }),
		'unsupported-field',
		'package.json',
		'pages[0].icon',
	],
	[
		'pages have no PHP prefix',
		{ 'package.json': plugin({ name: undefined, pages: ['shop'] }) },
		'missing-php-prefix',
		'package.json',
		'gutenberg_',
	],
];

function findingsFor(files) {
	const root = install(createProject({ 'package.json': plugin(), ...files }));
	const { findings } = tryBuild(root);
	const built = listFiles(root).filter((file) =>
		file.split(path.sep).some((part) => part.startsWith('build')),
	);
	return {
		found: findings.map(({ severity, code, file, message }) => [severity, code, file, message]),
		built,
	};
}

test.each(ERRORS)('nothing is written if %s', (_, files, code, file, words) => {
	const { found, built } = findingsFor(files);
	expect(found).toEqual([['error', code, file, expect.stringContaining(words)]]);
	expect(built).toEqual([]);
});

test.each(WARNINGS)('the build warns if %s', (_, files, code, file, words) => {
	const { found, built } = findingsFor(files);
	expect(found).toEqual([['warning', code, file, expect.stringContaining(words)]]);
	expect(built).toContain('build/build.php');
});

test('without wpPlugin, packages/ is left alone', () => {
	const root = createProject({ 'src/index.js': '', ...script('a') });
	expect(tryBuild(root).written).toEqual(['build/index.js', 'build/index.asset.php']);
});
