import { join } from 'node:path';
import { openDewpProject } from '@wp-assets/core/adapter';
import { openProject } from '@wp-assets/core/node';
import { describe, expect, test } from 'vitest';
import { createProject } from '../harness/project.js';

const header = (line) => ({ 'acme.php': `<?php\n/**\n * Plugin Name: Acme\n${line}\n */` });
const scripts = (range) => ({
	'package.json': { devDependencies: { '@wordpress/scripts': range } },
});
const installed = (version) => ({ 'node_modules/@wordpress/scripts/package.json': { version } });

describe('the handle for JSX', () => {
	const handleIn = (project, kind = 'script') =>
		project.resolve('react/jsx-runtime', { kind }).handle;

	test.for([
		['nothing is known', {}, {}, 'react-jsx-runtime'],
		['the option says 6.5', {}, { wordpress: '6.5' }, 'react'],
		['the option says 6.6', {}, { wordpress: '6.6' }, 'react-jsx-runtime'],
		['the header says 6.4', header(' * Requires at least: 6.4'), {}, 'react'],
		[
			'that header has no-break spaces',
			header(' *\u00a0Requires\u00a0at least:\u00a06.4'),
			{},
			'react',
		],
		['wp-scripts is ^27', { ...scripts('^27.9.0'), ...installed('35.0.0') }, {}, 'react'],
		['wp-scripts is ^28', scripts('^28.0.0'), {}, 'react-jsx-runtime'],
		[
			'any wp-scripts will do, and 26 is installed',
			{ ...scripts('*'), ...installed('26.1.0') },
			{},
			'react',
		],
		['register supplies it', {}, { wordpress: '6.5', register: true }, 'react-jsx-runtime'],
		['the option names it', {}, { wordpress: '6.5', jsxRuntime: 'wordpress' }, 'react-jsx-runtime'],
	])('when %s', ([, files, options, handle]) => {
		expect(handleIn(openProject(createProject(files), options))).toBe(handle);
	});

	test("is DEWP's in the webpack plugin, and in a library", () => {
		const root = createProject(scripts('^27.0.0'));
		expect(handleIn(openDewpProject(root, { wordpress: '6.5' }))).toBe('react-jsx-runtime');
		expect(handleIn(openProject(root, { wordpress: '6.5' }), 'library')).toBe('react-jsx-runtime');
	});
});

test.for([
	['no wp-scripts', {}, {}, 'error'],
	['wp-scripts as a dependency', scripts('^30'), {}, 'warning'],
	[
		'wp-scripts in a script',
		{ 'package.json': { scripts: { build: 'wp-scripts build' } } },
		{},
		'warning',
	],
	['compat turned off', scripts('^30'), { compat: false }, 'error'],
	['compat turned on', {}, { compat: 'wp-scripts' }, 'warning'],
])('a stale render path, with %s', ([, files, options, severity]) => {
	const root = createProject({
		...files,
		'src/block.json': { name: 'acme/a', render: 'file:./gone.php' },
	});
	expect(openProject(root, { blocks: 'src', ...options }).blocks().findings).toMatchObject([
		{ code: 'missing-block-file', severity },
	]);
});

test("ACF's template is copied with what it includes, unless it lies elsewhere", () => {
	const root = createProject({
		'src/a/block.json': { name: 'acf/a', acf: { renderTemplate: 'a.php' } },
		'src/a/a.php': `<?php require __DIR__ . '/part.php';`,
		'src/a/part.php': '',
		'src/b/block.json': { name: 'acf/b', acf: { renderTemplate: 'template-parts/b.php' } },
	});
	const graph = { kind: 'script', entries: [], chunks: [], importsOf: () => [] };
	const { findings, files } = openProject(root, { blocks: 'src' }).finish(graph, {
		outputDir: join(root, 'build'),
	});
	expect([findings, files.map(({ path }) => path)]).toEqual([
		[],
		['a/a.php', 'a/part.php', 'a/block.json', 'b/block.json', 'blocks-manifest.php'],
	]);
});
