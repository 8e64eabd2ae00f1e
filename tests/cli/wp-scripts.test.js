import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { peer, wpScriptsBin } from '../harness/peers.js';
import { readPhp } from '../harness/php.js';
import { createProject, listFiles, writeTree } from '../harness/project.js';
import { blockFiles, build, evaluate, readFolder, runJson } from './command.js';

const ICON = `<?xml version="1.0"?><!-- Drawn by hand -->
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 24 24" width="24px" class="icon" aria-hidden="true">
	<defs><linearGradient id="fade"><stop offset="0.50" stop-color="#FF0000"/><stop offset="1"/></linearGradient></defs>
	<g><rect x="1" y="1" width="10" height="10" fill="url(#fade)" fill-rule="evenodd" style="stroke-width: 2px; stroke: blue"/></g>
	<text>A &amp; B</text>
</svg>`;

test('a project gives the files that wp-scripts gives, and they do the same', () => {
	const root = createProject({
		...blockFiles('card', {
			viewScript: ['file:./view.ts', 'jquery'],
			viewScriptModule: 'file:./module.js',
			render: 'file:./render.php',
		}),
		'src/card/text.js': `
			import { __ } from '@wordpress/i18n';
			import photo from './photo.jpg';
			import url, { ReactComponent as Icon } from './icon.svg';
			import names from './card.module.css';
			export const text = { photo, url, icon: Icon({ id: 'mine' }), names: Object.keys(names), tag: <b>{__('Hi')}</b> };`,
		'src/card/style.scss': `@use '~kit/colors'; .card { color: colors.$brand; margin-left: 1px; background: url(./photo.jpg) } @font-face { src: url(../font.woff2) }`,
		'src/card/card.module.css': '.big-title { top: 0 }',
		'src/card/view.ts': `import ready from '@wordpress/dom-ready'; import './view.css'; ready((): void => {});`,
		'src/card/view.css': '.view { top: 0 }',
		'src/card/module.js': `import { store } from '@wordpress/interactivity'; store('acme');`,
		'src/card/render.php': '<?php',
		'src/card/unused.php': '<?php',
		'src/card/photo.jpg': 'JPEG',
		'src/card/icon.svg': ICON,
		'src/font.woff2': 'FONT',
		'node_modules/kit/_colors.scss': '$brand: red;',
	});
	execFileSync(
		process.execPath,
		[wpScriptsBin(), 'build', '--experimental-modules', '--output-path=theirs'],
		{
			cwd: root,
			env: {
				...process.env,
				NODE_ENV: 'production',
				NODE_PATH: join(peer('wp-scripts'), 'node_modules'),
			},
		},
	);
	const theirs = readFolder(join(root, 'theirs'));
	const { 'blocks-manifest.php': _manifest, ...ours } = build(root);
	expect(Object.keys(ours)).toEqual(Object.keys(theirs));

	const assets = Object.keys(ours).filter((file) => file.endsWith('.asset.php'));
	const dependencies = (folder) =>
		readPhp(assets.map((file) => join(root, folder, file))).map((asset) => asset.dependencies);
	expect(dependencies('build')).toEqual(dependencies('theirs'));

	const createElement = (type, props, ...children) => [
		type,
		JSON.stringify(props ?? {}),
		...children,
	];
	const resultOf = (files) =>
		evaluate(files['card/index.js'], {
			document: {
				currentScript: { tagName: 'SCRIPT', src: 'https://example.org/build/card/index.js' },
			},
			wp: { i18n: { __: String } },
			React: { createElement },
			ReactJSXRuntime: { jsx: createElement },
		});
	const expected = resultOf(theirs);
	expect(resultOf(ours)).toEqual({ ...expected, photo: new URL(expected.photo).href });

	const declarations = (css) => css.match(/[\w-]+:[^;{}]+/g).sort();
	for (const file of ['card/style-index.css', 'card/style-index-rtl.css']) {
		expect(declarations(ours[file])).toEqual(declarations(theirs[file]));
	}
	expect(runJson(root, ['check', 'theirs', '--wordpress=6.6'])).toMatchObject({
		status: 0,
		findings: [],
		entries: { length: 3 },
	});
});

test("the block library's manifest equals PHP's reading of its built block.json files", () => {
	const root = createProject();
	cpSync(join(peer('block-library'), 'src'), join(root, 'src'), { recursive: true });
	// Its blocks name no script, so this would be built, and it needs packages that are not installed.
	rmSync(join(root, 'src/index.jsx'));
	expect(runJson(root, ['build'])).toMatchObject({ status: 0, findings: [] });

	const files = listFiles(join(root, 'src')).filter((file) => file.endsWith('/block.json'));
	writeTree(root, {
		'compare.php': `<?php
			$manifest = require __DIR__ . '/build/blocks-manifest.php';
			return array_map( fn ( $key ) => [ $key, $manifest[ $key ] === json_decode( file_get_contents( __DIR__ . "/build/$key/block.json" ), true ) ], array_keys( $manifest ) );`,
	});
	expect(files.length).toBeGreaterThan(100);
	expect(Object.fromEntries(readPhp([join(root, 'compare.php')])[0])).toEqual(
		Object.fromEntries(files.map((file) => [dirname(file), true])),
	);
});
