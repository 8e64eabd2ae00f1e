import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { join } from 'node:path';
import { esbuild } from '../harness/bundlers/index.js';
import { createProject, writeTree } from '../harness/project.js';
import { openEditor, releases, startSite } from '../harness/wordpress/index.js';
import { block, buildBoth } from './blocks.js';

const mark = (name) => `(window.ran ??= []).push('${name}');`;
const colour = (selector, value) => `${selector} { color: ${value}; }`;
const editorScript = (name, imports = '') => `
	import { registerBlockType } from '@wordpress/blocks';
	import { useBlockProps } from '@wordpress/block-editor';
	${imports}
	registerBlockType('${name}', { edit: () => <p {...useBlockProps()}>Editing</p> });`;

const dynamic = (folder, name, fields, file = 'block.json') => ({
	[`src/${folder}/${file}`]: block(`acme/${name}`, { render: `file:./${name}.php`, ...fields }),
	[`src/${folder}/${name}.php`]: `<p class="${name}"><?php echo require __DIR__ . '/text.php'; ?> ${name}</p>`,
	[`src/${folder}/text.php`]: `<?php return 'A';`,
});

const PLUGIN = {
	'acme.php': `<?php
		/* Plugin Name: Acme */
		require __DIR__ . '/build/build.php';
		add_action( 'init', function () {
			wp_register_style( 'shop-cart', false );
			register_block_type( 'shop/cart', array(
				'style'           => 'shop-cart',
				'render_callback' => fn() => '<p class="cart">Cart</p>',
			) );
		}, 50 );`,
	...dynamic('card', 'card', {
		version: '1.0.0',
		editorScript: 'file:./index.js',
		editorStyle: 'file:./index.css',
		style: 'file:./style-index.css',
		viewScript: ['file:../shared.js', 'file:./later.js?skip_enqueue'],
		viewScriptModule: 'file:./view.js',
	}),
	'src/card/index.js': editorScript('acme/card', `import './style.css'; import './editor.css';`),
	// Too large for WordPress to put into the page.
	'src/card/style.css': `${colour('.card', 'rgb(1, 2, 3)')} .pad { --pad: "${'x'.repeat(50_000)}"; }`,
	'src/card/editor.css': colour('.card, .wp-block-acme-card', 'rgb(9, 9, 9)'),
	'src/card/later.js': mark('later'),
	'src/card/view.js': `import { store } from '@wordpress/interactivity'; store('acme'); ${mark('module')}`,
	'src/shared.js': mark('shared'),
	...dynamic('card', 'wide', {}, 'wide-block.json'),
	...dynamic('list/item', 'list', { viewScript: 'file:../../shared.js' }),
	...dynamic('gallery/item', 'gallery', { viewScript: 'file:../../shared.js' }),
	'src/paragraph/block.json': {
		name: 'core/paragraph',
		editorScript: 'file:./editor.js',
		script: 'file:./stub.js?skip_enqueue',
		viewScript: 'file:./view.js',
		viewScriptModule: 'file:./module.js',
		style: 'file:./stub.css',
	},
	'src/paragraph/editor.js': mark('paragraph editor'),
	'src/paragraph/view.js': mark('paragraph'),
	'src/paragraph/module.js': mark('paragraph module'),
	'src/paragraph/stub.js': `import './colours.css'; ${mark('stub')}`,
	'src/paragraph/colours.css': colour('.plain', 'rgb(4, 5, 6)'),
	'src/cart/block.json': { name: 'shop/cart', style: 'file:./cart.css' },
	'src/cart/cart.css': colour('.cart', 'rgb(7, 8, 9)'),
};

const OPTIONS = { register: true, blocks: { extensions: ['shop/cart'] } };
const PARAGRAPH = '<!-- wp:paragraph --><p class="plain">Plain</p><!-- /wp:paragraph -->';
const use = (...names) => names.map((name) => `<!-- wp:${name} /-->`).join('');

const ranOn = async (page) => (await page.evaluate(() => window.ran ?? [])).toSorted();
const colourOf = (locator) => locator.evaluate((element) => getComputedStyle(element).color);

describe.each(releases)('blocks on WordPress %s', (release) => {
	let site;
	beforeAll(async () => {
		site = await startSite(release);
	});
	afterAll(() => site?.stop());

	async function install(slug, files, options) {
		await site.reset();
		const root = createProject(files);
		await buildBoth(esbuild, root, options);
		await site.installPlugin(slug, root, { link: true });
		return root;
	}

	test('build.php registers blocks and extensions, for the front end and the editor', async () => {
		const root = await install('acme', PLUGIN, OPTIONS);
		const page = await site.newPage({ user: 'admin' });
		const blocks = use('acme/card', 'acme/wide', 'acme/list', 'acme/gallery', 'shop/cart');
		await page.goto(await site.createPost(blocks + PARAGRAPH));

		expect(await page.locator('.entry-content p').allTextContents()).toEqual([
			'A card',
			'A wide',
			'A list',
			'A gallery',
			'Cart',
			'Plain',
		]);
		expect(await ranOn(page)).toEqual(['module', 'paragraph', 'paragraph module', 'shared']);
		expect(await page.locator('script[src*="/shared.js"]').getAttribute('defer')).not.toBeNull();
		expect(await colourOf(page.locator('.card'))).toBe('rgb(1, 2, 3)');
		expect(await colourOf(page.locator('.plain'))).toBe('rgb(4, 5, 6)');
		expect(await colourOf(page.locator('.cart'))).toBe('rgb(7, 8, 9)');

		const stylesheet = () => page.locator('#acme-card-style-css').getAttribute('href');
		const before = await stylesheet();
		writeTree(root, { 'src/card/style.css': PLUGIN['src/card/style.css'].replace('1, 2', '3, 3') });
		await buildBoth(esbuild, root, OPTIONS);
		await page.reload();
		expect(await stylesheet()).toMatch(/style-index\.css\?ver=1\.0\.0-\w+$/);
		expect(await stylesheet()).not.toBe(before);
		expect(await colourOf(page.locator('.card'))).toBe('rgb(3, 3, 3)');

		const editor = await openEditor(page);
		expect(await colourOf(await editor.insertBlock('acme/card'))).toBe('rgb(9, 9, 9)');
		expect(await ranOn(page)).toEqual(['paragraph editor']);
		expect(page.problems).toEqual([]);
		expect(site.takeNotices()).toEqual([]);

		const state = await site.php(
			`$types = WP_Block_Type_Registry::get_instance();
			return array(
				'skipped'  => wp_script_is( 'acme-card/later', 'registered' ),
				'cart'     => $types->get_registered( 'shop/cart' )->style_handles,
				'core'     => in_array( 'wp-block-paragraph', $types->get_registered( 'core/paragraph' )->style_handles, true ),
				'manifest' => in_array( $args, get_included_files(), true ),
			);`,
			join(root, 'build/blocks-manifest.php'),
		);
		expect(state).toEqual({
			skipped: true,
			cart: ['shop-cart', 'acme-cart-extension-style'],
			core: true,
			manifest: release !== '6.5',
		});
	});

	test('a shared script loads once where the plugin registers its blocks itself', async () => {
		await install('by-hand', {
			...dynamic('a', 'a', { viewScript: 'file:../shared.js' }),
			...dynamic('b', 'b', { viewScript: 'file:../shared.js' }),
			'src/shared.js': mark('shared'),
			'acme.php': `<?php
				/* Plugin Name: Acme */
				add_action( 'init', fn() => array_map( 'register_block_type', glob( __DIR__ . '/build/*/block.json' ) ) );`,
		});
		const page = await site.newPage();
		await page.goto(await site.createPost(use('acme/a', 'acme/b')));
		expect(await ranOn(page)).toEqual(['shared']);
		expect(page.problems).toEqual([]);
		expect(site.takeNotices()).toEqual([]);
	});
});
