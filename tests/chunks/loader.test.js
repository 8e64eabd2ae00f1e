import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { describe, expect, test } from 'vitest';
import { built, CLEAN } from '../blocks/blocks.js';
import { esbuild, rolldown, rollup4, vite } from '../harness/bundlers/index.js';
import { createProject, listFiles, writeTree } from '../harness/project.js';
import { extract } from '../translations/extract.js';
import { createPage, SITE } from './page.js';

const LAZY = {
	'src/index.js': `window.open = () => import('./screen.js');`,
	'src/screen.js': `export const title = 'the screen';`,
};
const I18N = { wp: { i18n: { __: (text) => `[${text}]`, _n: (one) => one } } };
const scriptsIn = (root) => listFiles(join(root, 'build')).filter((file) => file.endsWith('.js'));

describe.for([esbuild, rollup4, vite, rolldown])('$name', (bundler) => {
	async function build(files, job = {}, root = createProject()) {
		writeTree(root, files);
		expect(await bundler.build(root, { splitting: true, minify: true, ...job })).toEqual(CLEAN);
		return root;
	}

	function open(root, ...scripts) {
		const page = createPage(root, I18N);
		for (const script of scripts.length > 0 ? scripts : ['index']) page.load(`/build/${script}.js`);
		return page;
	}

	test('a chunk is fetched when it is asked for, again after a failure, and anew after an edit', async () => {
		const root = await build(LAZY);
		const page = open(root);
		expect([page.requests, built(root, 'index.js').includes('the screen')]).toEqual([[], false]);
		expect(gzipSync(built(root, 'index.js')).length).toBeLessThan(680);

		page.isOffline = true;
		await expect(page.window.open()).rejects.toMatchObject({ name: 'ChunkLoadError' });
		page.isOffline = false;
		const [first, second] = await Promise.all([page.window.open(), page.window.open()]);
		expect([first.title, first === second, page.requests.length]).toEqual(['the screen', true, 2]);

		await build({ 'src/screen.js': `export const title = 'edited';` }, {}, root);
		const later = open(root);
		expect((await later.window.open()).title).toBe('edited');
		expect(later.requests).not.toContain(page.requests[0]);
		// WordPress finds a chunk's translations by its path. Vite's driver asks for hashed names.
		const [before, after] = [page, later].map(({ requests }) => requests[0].split('?')[0]);
		expect(after === before).toBe(bundler !== vite);
	});

	test('entries share one download, and one with no lazy import has no loader', async () => {
		const entry = (name) =>
			`import { id } from './id.js'; window.${name} = () => import('./screen.js').then(id);`;
		const root = await build(
			{
				...LAZY,
				'src/id.js': 'export const id = (all) => all.title;',
				'src/a.js': entry('a'),
				'src/b.js': entry('b'),
				'src/plain.js': `import { id } from './id.js'; window.plain = id({ title: 'plain' });`,
			},
			{ entries: { 'one/deep/a': './src/a.js', b: './src/b.js', plain: './src/plain.js' } },
		);
		const { window, requests } = open(root, 'one/deep/a', 'b', 'plain');
		expect([...(await Promise.all([window.a(), window.b()])), window.plain]).toEqual([
			'the screen',
			'the screen',
			'plain',
		]);
		expect(requests).toHaveLength(1);
		expect(built(root, 'plain.js')).not.toContain('createElement');
	});

	test('webpackChunkName names a file, and __webpack_public_path__ says where it is', async () => {
		const root = await build({
			...LAZY,
			'src/path.js': `__webpack_public_path__ = '/build/';`,
			'src/other.js': `export default 'other';`,
			'src/index.js': `import './path.js';
				window.open = () => Promise.all([
					import(/* webpackChunkName: "screens/main" */ './screen.js'),
					import(/* webpackChunkName: 'screens/main' */ './other.js'),
				]);`,
		});
		expect(scriptsIn(root)).toEqual(['index.js', 'screens/main.js']);
		const page = createPage(root);
		// As after a plugin has moved the script.
		writeTree(root, { 'cache/all.js': built(root, 'index.js') });
		page.load('/cache/all.js');
		const [screen, other] = await page.window.open();
		expect([screen.title, other.default]).toEqual(['the screen', 'other']);
		expect(page.requests).toEqual([expect.stringContaining(`${SITE}/build/screens/main.js?ver=`)]);
	});

	test('two plugins with one name and the same files do not meet', async () => {
		const site = createProject();
		const page = createPage(site);
		const titles = [];
		for (const name of ['a', 'b']) {
			const files = {
				...LAZY,
				'package.json': { name: 'acme' },
				'src/screen.js': `export const title = '${name}';`,
			};
			await build(files, {}, join(site, name));
			page.load(`/${name}/build/index.js`);
			titles.push((await page.window.open()).title);
		}
		expect(titles).toEqual(['a', 'b']);
	});

	test('each form of import and export works across chunks', async () => {
		const root = await build({
			'src/index.js': `import * as kit from './kit.js';
				import { __ } from '@wordpress/i18n';
				window.kit = kit;
				window.open = async () => {
					const [{ all }, old, i18n] = await Promise.all([import('./screen.js'), import('./old.cjs'), import('@wordpress/i18n')]);
					return [...all(), old.default.a, i18n.__ === __];
				};`,
			'src/kit.js': `export class Box { size = 1 }
				export function self() { return this === undefined; }
				export const tag = ([text]) => text;
				export let value = 'old';
				export const set = (to) => { value = to; };
				export default 'default';`,
			'src/screen.js': `import first, { Box, self, tag, value, set } from './kit.js'
				import * as i18n from '@wordpress/i18n'
				const list = []
				set('new')
				export const all = () => [
					first, new Box().size, self(), tag\`tagged\`, { value }.value,
					((value) => value)('own'), Object.keys(i18n).includes('__'), list.length,
				]`,
			'src/old.cjs': 'exports.a = 1;',
		});
		expect([...(await open(root).window.open())]).toEqual([
			'default',
			1,
			true,
			'tagged',
			'new',
			'own',
			true,
			0,
			1,
			true,
		]);
	});

	test("a lazy chunk's strings can be found, also in its entry, and its source map is right", async () => {
		const screen = `import { __, _n } from '@wordpress/i18n';
import { name } from './name.js';
export const title = (count) => [
	/* translators: %s: a name. */
	__('Hello %s', 'acme'),
	_n('One', 'Many', count, 'acme'),
	name(),
];
export const fail = () => { throw new TypeError('here'); };`;
		const files = {
			'src/index.js': `import { name } from './name.js'; window.name = name; ${LAZY['src/index.js']}`,
			'src/name.js': `export const name = () => { throw new RangeError('there'); };`,
			'src/screen.js': screen,
		};
		const root = await build(files, { sourcemap: true });
		const chunk = scriptsIn(root).find((file) => file !== 'index.js');
		expect(extract(built(root, chunk))).toEqual([
			'__|Hello %s|acme # translators: %s: a name.',
			'_n|One|Many|acme',
		]);
		expect(extract(built(root, 'index.js'))).toEqual(['__|Hello %s|acme', '_n|One|Many|acme']);

		const originOf = (file, text) => {
			const lines = built(root, file).split('\n');
			const line = lines.findIndex((one) => one.includes(text));
			const map = new TraceMap(built(root, `${file}.map`));
			const place = originalPositionFor(map, { line: line + 1, column: lines[line].indexOf(text) });
			const source = readFileSync(resolve(root, 'build', dirname(file), place.source), 'utf8');
			return source.split('\n')[place.line - 1];
		};
		expect(originOf(chunk, 'TypeError')).toContain('TypeError');
		expect(originOf('index.js', 'RangeError')).toContain('RangeError');
	});
});
