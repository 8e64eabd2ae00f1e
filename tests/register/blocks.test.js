// Blocks that build.php registers, beside those that WordPress registers alone.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { esbuild } from '../harness/bundlers/index.js';
import { createProject, writeTree } from '../harness/project.js';
import { releases, startSite } from '../harness/wordpress/index.js';
import { expectSeen, REMOTE_CONTROL, translationFiles, visit } from './site.js';

const REQUIRE = `require __DIR__ . '/build/build.php';`;
const plugin = (code) => ({ 'main.php': `<?php\n// Plugin Name: Acme\n${code}` });

async function build(files) {
	const root = createProject(files);
	const options = { register: true, blocks: 'src', wordpress: false };
	expect(await esbuild.build(root, { entries: {}, options })).toEqual({ errors: [], warnings: [] });
	return root;
}

describe.each(releases)('WordPress %s', (release) => {
	let site;
	beforeAll(async () => {
		site = await startSite(release);
	});
	afterEach(() => site.reset());
	afterAll(() => site?.stop());

	test("a block's stylesheets are registered just as WordPress alone would", async () => {
		const root = await build({
			...plugin(`
				add_filter( 'block_type_metadata', fn( $block ) => 'acme/b' === $block['name'] ? array( 'version' => '9' ) + $block : $block );
				if ( get_option( 'by_hand' ) ) {
					add_action( 'init', fn() => array_map( 'register_block_type', glob( __DIR__ . '/build/?' ) ) );
				} else {
					${REQUIRE}
				}`),
			'src/a/block.json': {
				name: 'acme/a',
				editorStyle: 'file:./editor.css',
				style: ['wp-components', 'file:./a.css', 'file:../shared.css'],
				viewStyle: 'file:./view.css',
			},
			'src/b/block.json': { name: 'acme/b', style: 'file:./b.css' },
			...Object.fromEntries(
				['a/editor', 'a/a', 'a/view', 'b/b', 'shared'].map((name) => [
					`src/${name}.css`,
					'a { top: 0 }',
				]),
			),
		});
		await site.installPlugin('acme', root);
		const read = () =>
			site.php(`return array_map( function ( $name ) {
				$block   = WP_Block_Type_Registry::get_instance()->get_registered( $name );
				$handles = array_merge( $block->editor_style_handles, $block->style_handles, $block->view_style_handles );
				return array_map( array( wp_styles(), 'query' ), $handles );
			}, array( 'acme/a', 'acme/b' ) );`);
		const ours = await read();
		await site.php(`update_option( 'by_hand', 1 );`);
		expect(ours).toEqual(await read());
		expect(ours.map((styles) => styles.length)).toEqual([5, 1]);
		expect(site.takeNotices()).toEqual([]);
	});
});

// The suite has no release before 6.5, so these two give 6.5 the trait of the release in question.
describe('WordPress 6.5', () => {
	let site;
	beforeAll(async () => {
		site = await startSite('6.5');
	});
	afterEach(() => site.reset());
	afterAll(() => site?.stop());

	test('a script runs once, translated, under URLs with "../" as 6.1 to 6.3 make them', async () => {
		const root = await build({
			...plugin(`${REQUIRE}
				add_action( 'init', function () {
					foreach ( array( 'a', 'b' ) as $block ) {
						$url = plugins_url( '../shared/front.js', __DIR__ . "/build/$block/block.json" );
						wp_register_script( "old-$block", $url, array( 'wp-i18n' ), '1' );
					}
				} );`),
			'src/a/block.json': { name: 'acme/a', viewScript: 'file:../shared/front.js' },
			'src/shared/front.js': `import { __ } from '@wordpress/i18n';
				((window.seen ??= {}).front ??= []).push(__('Hello', 'acme'));`,
		});
		writeTree(join(root, 'languages'), translationFiles(root, 'acme', { Hello: 'Hallo' }));
		await site.installMuPlugin('control', REMOTE_CONTROL);
		await site.installPlugin('acme', root);
		const page = await visit(site, { locale: 'de_DE', scripts: ['old-a', 'old-b'] });
		await expectSeen(site, page, { front: ['Hallo'] });
	});

	test('a theme registers a collection only from 6.7.2, which allows that', async () => {
		const root = await build({ 'src/a/block.json': { name: 'acme/a' } });
		const theme = await site.installTheme('acme', {
			'style.css': '/* Theme Name: Acme */',
			'index.php': '',
			'functions.php': '',
		});
		cpSync(join(root, 'build'), join(theme, 'build'), { recursive: true });
		const seenOn = (version) =>
			site.php(
				`$GLOBALS['wp_version'] = $args;
				function wp_register_block_metadata_collection() { $GLOBALS['collected'] = true; }
				require get_stylesheet_directory() . '/build/build.php';
				return array( isset( $GLOBALS['collected'] ), WP_Block_Type_Registry::get_instance()->is_registered( 'acme/a' ) );`,
				version,
			);
		expect(await seenOn('6.7')).toEqual([false, true]);
		expect(await seenOn('6.7.1')).toEqual([false, true]);
		expect(await seenOn('6.7.2')).toEqual([true, true]);
	});
});
