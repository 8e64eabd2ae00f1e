// One plugin that uses all of `register`, on each release.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { esbuild, rollup4, vite } from '../harness/bundlers/index.js';
import { writeTree } from '../harness/project.js';
import { openEditor, releases, startSite } from '../harness/wordpress/index.js';
import { expectSeen, REMOTE_CONTROL, translationFiles, visit } from './site.js';
import { buildWithWebpack } from './webpack.js';

const FIXTURE = new URL('../../fixtures/register/acme', import.meta.url);
const CLEAN = { errors: [], warnings: [] };

const GERMAN = {
	Entry: 'Einstieg',
	Shared: 'Geteilt',
	Lazy: 'Später </script>',
	Module: 'Modul',
	'Shared module': 'Geteiltes Modul',
	'Lazy module': 'Spätes Modul',
	Back: 'Rückseite',
};

const options = {
	wordpress: false,
	scriptsInModules: true,
	extraDependencies: { 'modules/gallery': ['acme-outside'] },
	register: {
		entries: {
			form: { in_footer: true },
			badge: { strategy: 'defer', fetchpriority: 'low' },
			'modules/gallery': { in_footer: true, fetchpriority: 'high', clientNavigation: true },
			'modules/card': { fetchpriority: 'low' },
		},
	},
};

const SCRIPTS = {
	cart: './src/scripts/cart.js',
	badge: './src/scripts/badge.js',
	child: { import: './src/scripts/child.js', dependOn: 'cart' },
	form: './src/scripts/form.js',
	mixed: './src/scripts/mixed.js',
	theme: './src/scripts/theme.css',
	'block/view': './src/block/view.js',
	'block/editor': './src/block/editor.js',
};

const MODULES = {
	kind: 'module',
	entries: {
		'modules/gallery': './src/modules/gallery.js',
		'modules/card': './src/modules/card.js',
	},
	options,
};

/** As an RTL plugin would add it. */
const rtlTwin = {
	apply({ hooks, webpack: { sources } }) {
		hooks.thisCompilation.tap('rtl', (compilation) => {
			compilation.hooks.processAssets.tap('rtl', () => {
				const { files } = compilation.namedChunks.get('cart');
				const name = [...files].find((file) => file.endsWith('.css')).replace('.css', '-rtl.css');
				compilation.emitAsset(name, new sources.RawSource('body { --direction: rtl }'));
				files.add(name);
			});
		});
	},
};

const buildScripts = (root) =>
	buildWithWebpack(root, { entries: SCRIPTS, options }, (config) => ({
		...config,
		output: {
			...config.output,
			// block.json names the block's files, so those cannot be hashed.
			filename: ({ chunk }) =>
				chunk.name?.startsWith('block/') ? '[name].js' : './js/[name].[contenthash].js',
		},
		optimization: {
			...config.optimization,
			runtimeChunk: 'single',
			splitChunks: {
				cacheGroups: { store: { test: /store\./, name: 'store', chunks: 'all', enforce: true } },
			},
		},
		plugins: [...config.plugins, rtlTwin],
	}));

const webpackModules = {
	name: 'webpack',
	build: (root, job) =>
		buildWithWebpack(root, job, (config) => ({
			...config,
			output: { ...config.output, chunkFilename: 'modules/[id].js', uniqueName: 'modules' },
			optimization: {
				...config.optimization,
				runtimeChunk: { name: 'modules/runtime' },
				splitChunks: { chunks: 'all', minSize: 0 },
			},
		})),
};

const plugins = new Map();
const scratch = mkdtempSync(join(tmpdir(), 'wp-assets-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

beforeAll(async () => {
	for (const bundler of [rollup4, esbuild, vite, webpackModules]) {
		const root = join(scratch, bundler.name);
		cpSync(FIXTURE, root, { recursive: true });
		expect(await buildScripts(root)).toEqual(CLEAN);
		expect(await bundler.build(root, MODULES)).toEqual(CLEAN);
		writeTree(join(root, 'lang'), translationFiles(root, 'acme-shop', GERMAN));
		plugins.set(bundler.name, root);
	}
});

const GALLERY = {
	common: [true],
	gallery: [['Modul', 'Geteiltes Modul', '/?a=1', 'function']],
	outside: [true],
	'gallery lazy': [['Spätes Modul', true]],
};
const CARD = {
	common: [true],
	card: [['Geteiltes Modul', '&lt;']],
	'card lazy': ['Card: Rückseite'],
};

describe.each(releases)('WordPress %s', (release) => {
	const isNew = release.startsWith('7.');
	let site;
	let post;
	let page;

	beforeAll(async () => {
		site = await startSite(release, { scriptDebug: true });
		await site.installMuPlugin('control', REMOTE_CONTROL);
		await site.installPlugin('acme', plugins.get(rollup4.name));
		post = await site.createPost('<!-- wp:acme/card --><p>Card</p><!-- /wp:acme/card -->');
	});
	afterEach(() => page?.close());
	afterAll(() => site?.stop());

	const attributesOf = (id) =>
		page.locator(`[id="${id}"]`).evaluate((tag) => ({
			...Object.fromEntries([...tag.attributes].map(({ name, value }) => [name, value])),
			parent: tag.parentElement.localName,
		}));
	const sheets = () =>
		page.locator('link[rel=stylesheet]').evaluateAll((links) => links.map(({ id }) => id));
	const property = (name) =>
		page.evaluate((key) => getComputedStyle(document.body).getPropertyValue(key), name);

	test('entries share one store, and entry, shared and lazy strings are translated', async () => {
		page = await visit(site, {
			locale: 'de_DE',
			scripts: ['acme-child', 'acme-badge'],
			styles: ['acme-cart', 'acme-badge', 'acme-theme'],
		});
		await expectSeen(site, page, {
			store: ['Geteilt'],
			cart: ['Einstieg'],
			child: [1],
			badge: [1],
			'cart lazy': ['Später </script>'],
		});

		expect((await sheets()).filter((id) => id.startsWith('acme-'))).toEqual([
			'acme-store-css',
			'acme-cart.css-css',
			'acme-theme-css',
		]);
		expect(await property('--last')).toBe('cart');
		expect(await property('--direction')).toBe('ltr');

		const { defer, fetchpriority } = await attributesOf('acme-badge-js');
		expect({ defer, fetchpriority }).toEqual({
			defer: '',
			fetchpriority: isNew ? 'low' : undefined,
		});
	});

	test('translations are found among the language packs too', async () => {
		const languages = join(site.contentDir, 'plugins/acme/lang');
		const packs = join(site.contentDir, 'languages/plugins');
		cpSync(languages, packs, { recursive: true });
		rmSync(languages, { recursive: true });
		onTestFinished(() => {
			cpSync(packs, languages, { recursive: true });
			rmSync(packs, { recursive: true });
		});

		page = await visit(site, {
			locale: 'de_DE',
			scripts: ['acme-cart'],
			modules: ['acme/modules/gallery'],
		});
		await expectSeen(site, page, {
			store: ['Geteilt'],
			cart: ['Einstieg'],
			'cart lazy': ['Später </script>'],
			...GALLERY,
		});
	});

	test('a right-to-left page gets the twin', async () => {
		page = await visit(site, { locale: 'ar', styles: ['acme-cart'] });
		expect(await property('--direction')).toBe('rtl');
		expect(await property('--store')).toBe('1');
		await expectSeen(site, page, undefined);
	});

	test('automatic JSX renders with no key warning, and components get their styles', async () => {
		page = await visit(site, { scripts: ['acme-form'], styles: ['acme-form'] });
		await expectSeen(site, page, { form: [['One', 'Two', 'size', 'size', 'Three']] });
		expect(await sheets()).toContain('wp-components-css');
		expect((await attributesOf('acme-form-js')).parent).toBe('body');
		const { src } = await attributesOf('react-jsx-runtime-js');
		expect(src.includes('/plugins/acme/')).toBe(release === '6.5');

		// A list without keys is still warned of.
		await page.evaluate(() => {
			const { jsx } = window.ReactJSXRuntime;
			const list = jsx('ol', { children: [jsx('li', {}), jsx('li', {})] });
			window.ReactDOM.createRoot(document.createElement('div')).render(list);
		});
		await expect.poll(() => page.problems).toEqual([expect.stringContaining('unique "key" prop')]);
	});

	test('a classic script finds its modules in the import map from 7.0', async () => {
		page = await visit(site, { scripts: ['acme-mixed'] });
		await expectSeen(site, page, { mixed: [isNew ? 'function' : 'not mapped'] });
	});

	test("a block's script and module get the same, and run once under both handles", async () => {
		page = await visit(site, {
			path: post,
			locale: 'de_DE',
			scripts: ['acme-block/view'],
			modules: ['acme/modules/card'],
		});
		await expectSeen(site, page, {
			...CARD,
			'block view': ['set'],
			'block lazy': ['Später </script>'],
			'block mixed': [isNew ? 'object' : 'not mapped'],
		});
	});

	test('WordPress registers the block itself, and keeps its script deferred', async () => {
		page = await visit(site, { path: post, locale: 'de_DE' });
		await expectSeen(site, page, {
			...CARD,
			'block view': ['unset'],
			'block lazy': ['Später </script>'],
			'block mixed': [isNew ? 'object' : 'not mapped'],
		});
		expect(await attributesOf('acme-card-view-script-js')).toMatchObject({ defer: '' });
		const { fetchpriority } = await attributesOf('acme-card-view-script-module-js-module');
		expect(fetchpriority).toBe(isNew ? 'low' : undefined);
	});

	test('the editor shows a translated string from a lazy chunk', async () => {
		page = await visit(site, { locale: 'de_DE', user: 'admin' });
		const editor = await openEditor(page);
		const block = await editor.insertBlock('acme/card');
		await expect.poll(() => block.textContent(), { timeout: 60_000 }).toBe('Später </script>');
		await expectSeen(site, page, undefined);
	});

	test('a module takes the settings that the release knows', async () => {
		page = await visit(site, { locale: 'de_DE', modules: ['acme/modules/gallery'] });
		await expectSeen(site, page, GALLERY);
		const { id: _id, src: _src, ...rest } = await attributesOf('acme/modules/gallery-js-module');
		expect(rest).toEqual(
			isNew
				? {
						type: 'module',
						parent: 'body',
						fetchpriority: 'high',
						'data-wp-router-options': '{"loadOnClientNavigation":true}',
					}
				: { type: 'module', parent: 'head' },
		);
	});

	// 6.5 prints no modules in the admin.
	test.for(release === '6.5' ? [] : ['/wp-admin/tools.php'])(
		'a module works in %s',
		async (path) => {
			const modules = ['acme/modules/gallery'];
			page = await visit(site, { path, user: 'admin', locale: 'de_DE', modules });
			await expectSeen(site, page, GALLERY);
		},
	);

	test.for([rollup4.name, esbuild.name, vite.name, 'webpack'])(
		'the chunks of modules from %s are preloaded, versioned and run once',
		async (name) => {
			await site.installPlugin('acme', plugins.get(name), { activate: false });
			const modules = ['acme/modules/gallery', 'acme/modules/card'];
			page = await visit(site, { locale: 'de_DE', modules });
			await expectSeen(site, page, { ...GALLERY, ...CARD });

			const fetched = page.requests.filter((url) => url.includes('/acme/build/'));
			const files = fetched.map((url) => new URL(url).pathname);
			expect(fetched.filter((url) => !/\?ver=\w{20}$/.test(url))).toEqual([]);
			expect(files).toEqual([...new Set(files)]);

			// All but the two entries and their two lazy chunks. Vite adds links of its own, with no id.
			const preloads = page.locator('link[id][rel=modulepreload][href*="/acme/"]');
			expect(await preloads.count()).toBeGreaterThan(0);
			expect(await preloads.count()).toBe(fetched.length - 4);
		},
	);

	test('a classic theme, which prints modules in the footer, gets the same', async () => {
		await site.installTheme('classic', {
			'style.css': '/* Theme Name: Classic */',
			'index.php': `<!DOCTYPE html><head><meta charset="utf-8"><?php wp_head(); ?></head>
				<body><?php the_post(); the_content(); wp_footer(); ?></body>`,
		});
		page = await visit(site, { path: post, locale: 'de_DE', modules: ['acme/modules/gallery'] });
		await expectSeen(site, page, {
			...GALLERY,
			...CARD,
			'block view': ['unset'],
			'block lazy': ['Später </script>'],
			'block mixed': [isNew ? 'object' : 'not mapped'],
		});
	});
});
