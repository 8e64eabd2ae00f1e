// What the command's --hot does with other kinds of sources than those of rows.js.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { writeTree } from '../harness/project.js';
import { openEditor, releases, startSite } from '../harness/wordpress/index.js';
import { command } from './command.js';
import { counter } from './plugin.js';
import { isMarked, mark, overlayOf, soon, textOf } from './session.js';

let site, page;
const stops = [];
beforeAll(async () => {
	site = await startSite(releases[0], { scriptDebug: true });
});
afterAll(() => site?.stop());
afterEach(async () => {
	const problems = [...page.problems, ...site.takeNotices()];
	await Promise.all(stops.splice(0).map((stop) => stop()));
	await site.reset();
	expect(problems).toEqual([]);
});

const mount = (name) => `import { createRoot } from '@wordpress/element';
	import App from './app';
	createRoot(document.getElementById('${name}')).render(<App />);`;

async function start(root, files) {
	writeTree(root, files);
	const { stop } = await command.start(root);
	stops.push(stop);
	return (file, from, to) =>
		writeTree(root, { [file]: readFileSync(join(root, file), 'utf8').replace(from, to) });
}

/** A plugin whose entry `index` is on the Tools page. Returns a function that edits it. */
async function startPlugin(name, files, wpAssets = {}) {
	const root = await site.installPlugin(name, {
		[`${name}.php`]: `<?php
			// Plugin Name: ${name}
			if ( is_file( __DIR__ . '/build/build.php' ) ) require __DIR__ . '/build/build.php';
			add_action( 'enqueue_block_editor_assets', fn() => wp_enqueue_script( '${name}-editor' ) );
			add_action( 'tool_box', function () {
				wp_enqueue_script( '${name}-index' );
				wp_enqueue_style( '${name}-index' );
				echo '<div id="${name}"></div>';
			} );`,
	});
	return start(root, {
		'package.json': { name, wpAssets: { register: true, ...wpAssets } },
		'src/index.js': mount(name),
		...files,
	});
}

async function openTools() {
	page = await site.newPage({ user: 'admin' });
	await page.goto('/wp-admin/tools.php');
	await mark(page);
}

const text = (selector) => textOf(page.locator(selector));
const color = (locator) => () => locator.evaluate((node) => getComputedStyle(node).color);

test('two plugins with the same file names are hot on one page', async () => {
	const edits = {};
	for (const name of ['first', 'second']) {
		edits[name] = await startPlugin(name, { 'src/app.js': counter('App') });
	}
	await openTools();
	await page.locator('#first .App').click();
	edits.first('src/app.js', 'one', 'first');
	await soon(text('#first')).toBe('App first 1');
	edits.second('src/app.js', 'one', 'second');
	await soon(text('#second')).toBe('App second 0');
	expect([await text('#first')(), await isMarked(page)]).toEqual(['App first 1', true]);
});

test('TypeScript, packages, new files, JSON, CSS modules and utility classes', async () => {
	const edit = await startPlugin('acme', {
		'node_modules/once/index.js': `window.runs = (window.runs ?? 0) + 1; module.exports = (text) => '(' + text + ')';`,
		'node_modules/icons/package.json': { name: 'icons', sideEffects: false },
		'node_modules/icons/index.js': `export const star = '*', dash = '-';`,
		'src/types.d.ts': 'export interface Props { label?: string }',
		'src/data.json': { word: 'json' },
		'src/app.module.css': '.first { color: rgb(1, 0, 0) }',
		'src/utilities.css': '/* utilities */',
		// As Tailwind does, it makes a rule for each class that it finds in the scripts.
		'postcss.config.js': `module.exports = { plugins: [(root, result) => {
			if (!result.opts.from.endsWith('utilities.css')) return;
			const file = __dirname + '/src/app.tsx';
			result.messages.push({ type: 'dependency', file });
			for (const [name, width] of require('fs').readFileSync(file, 'utf8').matchAll(/w-(\\d+)/g)) {
				root.append('.' + name + ' { width: ' + width + 'px }');
			}
		}] };`,
		'src/use-count.ts': `import { useState } from '@wordpress/element';
			export function useCount() { const [count, set] = useState<number>(0); return [count, () => set(count + 1)] as const; }`,
		'src/extra.ts': `export default 'extra';`,
		'src/app.tsx': `import wrap from 'once';
			import { star, Icon } from 'icons';
			import { Props } from './types';
			import data from './data.json';
			import styles from './app.module.css';
			import './utilities.css';
			import { useCount } from './use-count';
			export default ({ label = 'one' }: Props) => {
				const [count, add] = useCount();
				const icon: Icon = star;
				return <button title={icon} className={styles.first + ' w-100'} onClick={add}>{wrap([label, count, data.word].join(' '))}</button>;
			};`,
	});
	await openTools();
	const button = page.locator('#acme button');
	await button.click();
	edit('src/app.tsx', `'one'`, `'two'`);
	await soon(text('#acme')).toBe('(two 1 json)');
	edit('src/app.tsx', 'w-100', 'w-200');
	await soon(() => button.evaluate((node) => node.offsetWidth)).toBe(200);
	edit('src/app.tsx', /(export default.*)'two'/, `import extra from './extra'; $1extra`);
	await soon(text('#acme')).toBe('(extra 1 json)');
	edit('src/use-count.ts', 'count + 1', 'count + 10');
	edit('src/extra.ts', 'extra', 'more');
	await soon(text('#acme')).toBe('(more 1 json)');
	await button.click();
	await soon(text('#acme')).toBe('(more 11 json)');
	expect(await page.evaluate(() => window.runs)).toBe(1);

	edit('src/app.tsx', /star/g, 'dash');
	await soon(() => button.getAttribute('title')).toBe('-');
	edit('src/data.json', 'json', 'data');
	await soon(text('#acme')).toBe('(more 11 data)');
	edit('src/app.module.css', '.first { color: rgb(1', '.second { color: rgb(2');
	edit('src/app.tsx', 'styles.first', 'styles.second');
	await soon(color(button)).toBe('rgb(2, 0, 0)');
	edit('src/use-count.ts', 'const [count', 'useState(); const [count');
	await soon(text('#acme')).toBe('(more 0 data)');
	expect(await isMarked(page)).toBe(true);
});

test('an update that throws is shown, and the next one is taken up', async () => {
	const edit = await startPlugin('acme', { 'src/app.js': counter('App') });
	await openTools();
	await page.locator('.App').click();
	edit('src/app.js', 'export', 'missing(); export');
	await soon(textOf(overlayOf(page))).toBe('src/app.js: ReferenceError: missing is not defined');
	expect(page.problems.splice(0)).toHaveLength(1);
	edit('src/app.js', /missing\(\);([^]*)one/, '$1two');
	await soon(text('#acme')).toBe('App two 1');
	expect(await overlayOf(page).count()).toBe(0);
});

test('imports come and go: a filter, a first lazy chunk, and a worker', async () => {
	const edit = await startPlugin('acme', {
		'src/app.js': `import './filter'; ${counter('App')}`,
		'src/filter.js': `import { addFilter } from '@wordpress/hooks'; addFilter('acme', 'acme/one', () => 'filtered');`,
		'src/later.js': `window.later = 'loaded';
			new Worker(new URL('./worker.js', import.meta.url)).onmessage = ({ data }) => (window.answer = data);`,
		'src/worker.js': `function Answer() { return 'one'; } postMessage(Answer());`,
	});
	await openTools();
	const read = (code) => () => page.evaluate(code);
	const filtered = read(() => wp.hooks.applyFilters('acme', 'plain'));
	await page.locator('.App').click();
	expect(await filtered()).toBe('filtered');
	edit('src/app.js', `import './filter';`, `window.load = () => import('./later');`);
	await soon(filtered).toBe('plain');
	await page.evaluate(() => window.load());
	await soon(read(() => window.answer)).toBe('one');
	expect([await text('#acme')(), await isMarked(page)]).toEqual(['App one 1', true]);

	edit('src/worker.js', 'one', 'two');
	await soon(() => isMarked(page)).toBe(false);
});

test("a package's component is refreshed, and its exports take a reload", async () => {
	const root = await site.installPlugin('acme', {
		'acme.php': `<?php
			// Plugin Name: acme
			if ( is_file( __DIR__ . '/build/build.php' ) ) require __DIR__ . '/build/build.php';
			add_action( 'tool_box', function () {
				wp_enqueue_script( 'acme-panel' );
				echo '<div id="acme"></div>';
			} );`,
	});
	const edit = await start(root, {
		'package.json': {
			name: 'acme',
			wpPlugin: {
				name: 'acme',
				scriptGlobal: 'acme',
				packageNamespace: 'acme',
				handlePrefix: 'acme',
			},
		},
		'packages/panel/package.json': {
			name: '@acme/panel',
			main: 'build/index.cjs',
			module: 'build-module/index.mjs',
			wpScript: true,
		},
		'packages/panel/src/index.js': `import { createRoot } from '@wordpress/element';
			import App from './app';
			export const word = 'one';
			addEventListener('DOMContentLoaded', () => createRoot(document.getElementById('acme')).render(<App />));`,
		'packages/panel/src/app.js': counter('App'),
	});
	await openTools();
	await page.locator('.App').click();
	edit('packages/panel/src/app.js', 'one', 'two');
	await soon(text('#acme')).toBe('App two 1');
	expect(readFileSync(join(root, 'packages/panel/build/app.cjs'), 'utf8')).not.toMatch(
		/hot|Refresh/i,
	);
	edit('packages/panel/src/index.js', 'one', 'two');
	await soon(() => page.evaluate(() => window.acme.panel.word)).toBe('two');
});

test('with sharedChunks, a shared module and a lazy chunk', async () => {
	const edit = await startPlugin(
		'acme',
		{
			'src/other.js': `import Shared from './shared'; window.Shared = Shared;`,
			'src/shared.js': counter('Shared'),
			'src/later.js': counter('Later'),
			'src/app.js': `import { lazy, Suspense } from '@wordpress/element';
				import Shared from './shared';
				const Later = lazy(() => import('./later'));
				export default function App() { return <><Shared /><Suspense><Later /></Suspense></>; }`,
		},
		{ sharedChunks: true, entries: ['src/index.js', 'src/other.js'] },
	);
	await openTools();
	for (const name of ['Shared', 'Later']) {
		await page.locator(`.${name}`).click();
		edit(`src/${name.toLowerCase()}.js`, 'one', 'two');
		await soon(text(`.${name}`)).toBe(`${name} two 1`);
	}
	expect(await isMarked(page)).toBe(true);
});

test("an edit written inline, a filter on BlockEdit, and a theme's editor style", async () => {
	const theme = await site.installTheme('look', {
		'style.css': '/* Theme Name: Look */',
		'templates/index.html': '<!-- wp:post-content /-->',
		'functions.php': `<?php
			add_action( 'after_setup_theme', function () {
				if ( is_file( __DIR__ . '/build/build.php' ) ) require __DIR__ . '/build/build.php';
				add_editor_style( 'build/look.css' );
			} );`,
	});
	const editTheme = await start(theme, {
		'package.json': { name: 'look', wpAssets: { register: true, entries: ['src/look.css'] } },
		'src/look.css': 'button.inline { color: rgb(1, 0, 0) }',
	});
	const edit = await startPlugin(
		'acme',
		{
			'src/editor.js': `import Saved from './saved';
				const { blocks, blockEditor, element } = window.wp;
				blocks.registerBlockType('acme/inline', { apiVersion: 3, title: 'Inline', save: () => <Saved />, edit() {
					const [count, set] = element.useState(0);
					return <p {...blockEditor.useBlockProps()}><button className="inline" onClick={() => set(count + 1)}>Inline one {count}</button></p>;
				} });`,
			'src/saved.js': `export default function Saved() { return <b>Saved one</b>; }`,
			'src/filter.js': `import { addFilter } from '@wordpress/hooks';
				addFilter('editor.BlockEdit', 'acme/note', (Edit) => (props) => <><Edit {...props} /><i className="note">Note one</i></>);`,
		},
		{
			entries: { editor: ['src/editor.js', 'src/filter.js'] },
			extraDependencies: ['wp-block-editor', 'wp-blocks'],
		},
	);
	page = await site.newPage({ user: 'admin' });
	const editor = await openEditor(page);
	await editor.insertBlock('acme/inline');
	const button = editor.canvas.locator('button.inline');
	await button.dispatchEvent('click');
	edit('src/editor.js', 'one', 'two');
	await soon(textOf(button)).toBe('Inline two 1');
	edit('src/saved.js', 'one', 'two');
	await soon(() =>
		page.evaluate(() => wp.blocks.serialize(wp.blocks.createBlock('acme/inline'))),
	).toContain('Saved two');
	edit('src/filter.js', 'one', 'two');
	await soon(() => editor.canvas.locator('.note').allTextContents()).toEqual(['Note two']);

	await soon(color(button)).toBe('rgb(1, 0, 0)');
	editTheme('src/look.css', '1', '2');
	await soon(color(button)).toBe('rgb(2, 0, 0)');
	expect(await overlayOf(page).count()).toBe(0);
});
