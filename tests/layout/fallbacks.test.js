import { createHash } from 'node:crypto';
import path from 'node:path';
import { wpAssets } from '@wp-assets/esbuild-plugin';
import * as esbuild from 'esbuild';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { createProject, writeTree } from '../harness/project.js';
import { startSite } from '../harness/wordpress/index.js';
import { build, COMMAND, install, mainFile, node, tryBuild } from './tools.js';

const USES_THEME = { 'src/index.js': `export * as theme from '@wordpress/theme';` };
const settings = (fallbackPackages) => ({
	'package.json': { name: 'acme', wpAssets: { wordpress: '6.8', fallbackPackages } },
});

test('the release check counts them as provided', () => {
	const [without, withThem] = [[], ['@wordpress/theme', '@wordpress/private-apis']].map((names) =>
		tryBuild(install(createProject({ ...settings(names), ...USES_THEME }))),
	);
	expect(without.findings).toMatchObject([{ code: 'missing-handle', severity: 'error' }]);
	expect(withThem).toMatchObject({ ok: true, findings: [] });
});

test("an export that WordPress's own copy lacks is an error, until that copy is replaced", () => {
	const findingsWith = (fallback) =>
		tryBuild(
			createProject({
				'package.json': {
					name: 'acme',
					wpAssets: { wordpress: '6.6', fallbackPackages: [fallback] },
				},
				'node_modules/@wordpress/components/package.json': {
					name: '@wordpress/components',
					version: '30.0.0',
					module: 'index.js',
					wpScript: true,
				},
				'node_modules/@wordpress/components/index.js': 'export const Composite = 1;',
				'src/index.js': `export { Composite } from '@wordpress/components';`,
			}),
		).findings;
	const name = '@wordpress/components';
	expect(findingsWith(name)).toMatchObject([{ code: 'missing-export', releases: ['6.6'] }]);
	expect(findingsWith({ name, replaceBelow: '6.7' })).toEqual([]);
});

test('the check of a folder that they were built into counts them as provided too', () => {
	const root = install(
		createProject({ ...settings(['@wordpress/theme', '@wordpress/private-apis']), ...USES_THEME }),
	);
	build(root);
	const { stdout } = node([COMMAND, 'check', 'build', '--json'], root);
	expect(JSON.parse(stdout)).toMatchObject({ ok: true, findings: [] });
});

test('an adapter alone does not', async () => {
	const root = install(createProject({ ...settings(['@wordpress/theme']), ...USES_THEME }));
	const config = {
		absWorkingDir: root,
		entryPoints: ['src/index.js'],
		bundle: true,
		outdir: 'build',
	};
	const { errors, warnings } = await esbuild
		.build({ ...config, logLevel: 'silent', plugins: [wpAssets()] })
		.catch((failure) => failure);
	expect([...warnings, ...errors].map(({ text }) => /\[([\w-]+)\]$/m.exec(text)[1])).toEqual([
		'fallbacks-not-built',
		'missing-handle',
	]);
});

describe('on WordPress 6.8', () => {
	let site;
	beforeAll(async () => {
		site = await startSite('6.8');
	});
	afterEach(async () => {
		const notices = site.takeNotices();
		await site.reset();
		expect(notices).toEqual([]);
	});
	afterAll(() => site?.stop());

	/** A plugin that ships stand-ins of these packages, each of which tells its version when it runs. */
	async function ship(slug, version, wanted, code) {
		const files = wanted.flatMap((item) => {
			const name = item.name ?? item;
			const kind = /route|interactivity/.test(name)
				? { wpScriptModuleExports: './index.js' }
				: { wpScript: true };
			return [
				[`node_modules/${name}/package.json`, { name, version, main: 'index.js', ...kind }],
				[`node_modules/${name}/index.js`, `(window.ran ??= []).push('${name} ${version}');`],
			];
		});
		const root = createProject({
			...settings(wanted),
			...Object.fromEntries(files),
			'acme.php': mainFile(code),
		});
		build(root);
		await site.installPlugin(slug, root);
	}

	/** The plugin that each script comes from, or `core`. */
	async function owners(...handles) {
		const sources = await site.php(
			'return array_map( fn( $handle ) => wp_scripts()->query( $handle )->src, $args );',
			handles,
		);
		return sources.map((src) => /\/plugins\/([^/]+)/.exec(src)?.[1] ?? 'core');
	}

	test('one is used where WordPress lacks it, or below the release that it states', async () => {
		await ship('acme', '1.0.0', [
			'@wordpress/theme',
			'@wordpress/url',
			'@wordpress/notices',
			{ name: '@wordpress/blob', replaceBelow: '6.9' },
			{ name: '@wordpress/private-apis', replaceBelow: '6.8' },
		]);
		expect(await owners('wp-theme', 'wp-url', 'wp-notices', 'wp-blob', 'wp-private-apis')).toEqual([
			'acme',
			'core',
			'acme',
			'acme',
			'core',
		]);
	});

	test("never in place of the Gutenberg plugin's", async () => {
		await ship('acme', '1.0.0', ['@wordpress/theme', '@wordpress/notices']);
		await site.installPlugin('gutenberg', {
			'gutenberg.php': `<?php
				/* Plugin Name: Gutenberg */
				add_action( 'wp_default_scripts', function ( $scripts ) {
					$scripts->add( 'wp-theme', plugins_url( 'theme.js', __FILE__ ) );
					$scripts->query( 'wp-notices' )->src = plugins_url( 'notices.js', __FILE__ );
				} );`,
		});
		expect(await owners('wp-theme', 'wp-notices')).toEqual(['gutenberg', 'gutenberg']);
	});

	test("of several plugins' copies the newest loads, once", async () => {
		const wanted = ['@wordpress/theme', '@wordpress/notices', '@wordpress/route'];
		const enqueue = `add_action( 'wp_enqueue_scripts', function () {
			array_map( 'wp_enqueue_script', array( 'wp-theme', 'wp-notices' ) );
			wp_enqueue_script_module( '@wordpress/route' );
		} );`;
		for (const [slug, version] of Object.entries({ a: '1.9.0', b: '1.10.0', c: '1.2.0' })) {
			await ship(slug, version, wanted, enqueue);
		}
		const page = await site.newPage();
		await page.goto('/');
		expect(
			new Set(
				await page.evaluate(() => window.ran.map((line, index, all) => `${line} of ${all.length}`)),
			),
		).toEqual(new Set(wanted.map((name) => `${name} 1.10.0 of 3`)));
		expect(page.problems).toEqual([]);
	});

	test("a replacement runs before WordPress's concatenated scripts that need it", async () => {
		const name = '@wordpress/escape-html';
		const root = createProject({
			...settings([{ name, replaceBelow: '6.9' }]),
			'acme.php': mainFile(`add_action( 'admin_enqueue_scripts', function () {
				isset( $_GET['element'] ) && wp_enqueue_script( 'wp-element' );
			} );`),
			[`node_modules/${name}/package.json`]: {
				name,
				version: '9.0.0',
				main: 'index.js',
				wpScript: true,
			},
			[`node_modules/${name}/index.js`]: `window.wasFirst = !window.wp?.element;
				export const escapeHTML = (text) => \`[\${text}]\`;`,
		});
		build(root);
		await site.installPlugin('acme', root);
		await site.createUser('editor', 'editor');
		const page = await site.newPage({ user: 'editor' });
		await page.goto('/wp-admin/tools.php?element');
		expect(
			await page.evaluate(() => [window.wasFirst, window.wp.element.renderToString('a')]),
		).toEqual([true, '[a]']);
		expect(page.problems).toEqual([]);

		// A screen that does not need the replacement stays concatenated.
		await page.goto('/wp-admin/tools.php');
		expect(await page.locator('script[src*="load-scripts.php"]').count()).toBeGreaterThan(0);
	});

	test('a replacement keeps the translations, inline styles and place of what it replaces', async () => {
		const name = '@wordpress/components';
		const root = createProject({
			...settings([{ name, replaceBelow: '6.9' }]),
			'acme.php': mainFile(`
				add_filter( 'locale', fn() => 'de_DE', 11 );
				add_action( 'wp_default_styles', fn( $all ) => $all->add_inline_style( 'wp-components', 'body { --inline: 1 }' ), 11 );
				add_action( 'admin_enqueue_scripts', function () {
					wp_enqueue_script( 'wp-components' );
					wp_enqueue_style( 'wp-nux' );
				} );`),
			[`node_modules/${name}/package.json`]: {
				name,
				version: '99.0.0',
				main: 'index.js',
				wpScript: true,
			},
			[`node_modules/${name}/index.js`]: `import { __ } from '@wordpress/i18n'; export const word = __('Close');`,
			[`node_modules/${name}/build-style/style.css`]: 'a { top: 0 }',
		});
		build(root);
		await site.installPlugin('acme', root);
		const hash = createHash('md5').update('wp-includes/js/dist/components.js').digest('hex');
		writeTree(site.contentDir, {
			[`languages/de_DE-${hash}.json`]: { locale_data: { messages: { '': {}, Close: ['Zu'] } } },
		});
		await site.createUser('editor', 'editor');
		const page = await site.newPage({ user: 'editor' });
		await page.goto('/wp-admin/tools.php');
		const seen = await page.evaluate(() => ({
			word: window.wp.components.word,
			inline: getComputedStyle(document.body).getPropertyValue('--inline'),
			sheets: [...document.styleSheets].flatMap(
				({ href }) => href?.match(/fallbacks|nux/)?.[0] ?? [],
			),
		}));
		expect(seen).toEqual({ word: 'Zu', inline: '1', sheets: ['fallbacks', 'nux'] });
	});

	test('wp-notices gets the keyedReducer that wp-data lacks', async () => {
		const name = '@wordpress/notices';
		const root = createProject({
			...settings([name]),
			'acme.php': mainFile(
				`add_action( 'wp_enqueue_scripts', fn() => wp_enqueue_script( 'wp-notices' ) );`,
			),
			[`node_modules/${name}/package.json`]: {
				name,
				version: '5.56.0',
				main: 'index.js',
				wpScript: true,
			},
			[`node_modules/${name}/index.js`]: `import { keyedReducer } from '@wordpress/data';
				export const reduce = keyedReducer('context')((count = 0) => count + 1);`,
		});
		expect(build(root).findings).toEqual([]);
		await site.installPlugin('acme', root);
		const page = await site.newPage();
		await page.goto('/');
		const actions = [{}, { context: 'a' }, { context: 'b' }, { context: 'a' }];
		const state = await page.evaluate(
			(all) => all.reduce(window.wp.notices.reduce, undefined),
			actions,
		);
		expect(state).toEqual({ a: 2, b: 1 });
	});

	test('the real @wordpress/route runs as a module, with the scripts that it reads', async () => {
		const root = install(
			createProject({
				...settings(['@wordpress/route', '@wordpress/private-apis']),
				'acme.php': mainFile(`add_action( 'wp_enqueue_scripts', fn() => wp_enqueue_script_module(
					'acme', plugins_url( 'own.js', __FILE__ ), array( '@wordpress/route' )
				) );`),
				'own.js': `import { notFound } from '@wordpress/route'; window.result = notFound().isNotFound;`,
			}),
		);
		build(root);
		await site.installPlugin(path.basename(root), root, { link: true });
		const page = await site.newPage();
		await page.goto('/');
		expect([await page.evaluate(() => window.result), ...page.problems]).toEqual([true]);
	});
});
