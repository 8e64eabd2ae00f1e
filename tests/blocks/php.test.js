import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { esbuild } from '../harness/bundlers/index.js';
import { php74Binary } from '../harness/php.js';
import { createProject, listFiles } from '../harness/project.js';
import { block, buildBoth } from './blocks.js';

const OTHERS = ['a/one.php', 'a/parts/x.php', 'a/parts/y.php', 'b/other.php', 'shared.php'];

async function copiesFor(code, options) {
	const root = createProject({
		...Object.fromEntries(OTHERS.map((file) => [`src/${file}`, '<?php'])),
		'src/a/block.json': block('acme/a', { render: 'file:./render.php' }),
		'src/a/render.php': `<?php ${code}`,
		'src/a/icon.svg': '<svg/>',
		'src/a/chain.php': `<?php require 'render.php'; require 'one.php';`,
	});
	await buildBoth(esbuild, root, options, ['script']);
	const always = ['a/block.json', 'a/render.php', 'blocks-manifest.php'];
	return listFiles(join(root, 'build')).filter((file) => !always.includes(file));
}

const PARTS = ['a/parts/x.php', 'a/parts/y.php'];

test.each([
	[`echo 'We require one.php';`, []],
	[`require ABSPATH . 'wp-admin/includes/plugin.php';`, []],
	[`require __DIR__ . '/one.php';`, ['a/one.php']],
	[`include_once( "./one.php" );`, ['a/one.php']],
	[`require dirname( __FILE__ ) . DIRECTORY_SEPARATOR . 'one.php';`, ['a/one.php']],
	[`require plugin_dir_path( __FILE__ ) . 'parts/x.php';`, ['a/parts/x.php']],
	[`load_template( __DIR__.'/../b/other.php' );`, ['b/other.php']],
	[`require dirname( __DIR__ ) . '/shared.php';`, ['shared.php']],
	[`require dirname( __FILE__, 2 ) . '/shared.php';`, ['shared.php']],
	[`require __DIR__ . '/chain.php';`, ['a/chain.php', 'a/one.php']],
	[`echo file_get_contents( __DIR__ . '/icon.svg' );`, ['a/icon.svg']],
	[`require __DIR__ . "/parts/{$name}.php";`, PARTS],
	[`require __DIR__ . '/parts/' . $name . '.php';`, PARTS],
	[`array_map( 'load_template', glob( __DIR__ . '/parts/*.php' ) );`, PARTS],
	[`require ACME_DIR . 'build/a/one.php';`, ['a/one.php']],
	[`require ACME_BUILD . '/b/other.php';`, ['b/other.php']],
	[`require ACME_BUILD . 'shared.php';`, ['shared.php']],
	[`require ACME_CARD . 'parts/x.php';`, ['a/parts/x.php']],
	[`require get_theme_file_path( 'build/a/parts/' . $name . '.php' );`, PARTS],
	[`echo plugins_url( 'build/' . $file );`, []],
	[`require $path;`, ['a/chain.php', 'a/one.php', ...PARTS]],
])('%s takes along %j', async (code, expected) => {
	expect(await copiesFor(code)).toEqual(expected);
});

test('copyPhp copies all PHP', async () => {
	expect(await copiesFor('', { blocks: { copyPhp: true } })).toEqual(['a/chain.php', ...OTHERS]);
});

test('the variations file is copied byte for byte', async () => {
	const bytes = Buffer.from('<?php // Größe\r\nreturn array();', 'latin1');
	const root = createProject({
		'src/a/block.json': block('acme/a', { variations: 'file:./variations.php' }),
		'src/a/variations.php': bytes,
	});
	await buildBoth(esbuild, root, {}, ['script']);
	expect(readFileSync(join(root, 'build/a/variations.php'))).toEqual(bytes);
});

// The harness has no 6.7, so these functions stand in for each release's and record the calls.
const RECORD = `
	define( 'ABSPATH', '/' );
	function wp_normalize_path( $path ) { return $path; }
	function did_action( $action ) { return 'init' === $action; }
	function do_action() {}
	function add_action() {}
	class WP_Block_Type_Registry {
		static function get_instance() { return new self(); }
		function is_registered() { return false; }
	}
	function record( $name, $path ) { echo $name, ' ', substr( $path, strlen( $GLOBALS['argv'][1] ) ), "\\n"; }
	function register_block_type_from_metadata( $path ) { record( 'block', $path ); }
	if ( $argv[2] >= 6.7 ) {
		function wp_register_block_metadata_collection( $path ) { record( 'collection', $path ); }
	}
	if ( $argv[2] >= 6.8 ) {
		function wp_register_block_types_from_metadata_collection( $path ) { record( 'all', $path ); }
	}
	require "$argv[1]/build.php";
`;

test.each([
	['6.8', ['all /blocks']],
	['6.7', ['collection /blocks', 'block /blocks/a/block.json']],
	['6.6', ['block /blocks/a/block.json']],
])('build.php takes the fastest way of %s, on PHP 7.4', async (release, calls) => {
	const root = createProject({
		'src/blocks/a/block.json': block('acme/a'),
		"src/it's ?>-block.json": block('acme/b'),
	});
	await buildBoth(esbuild, root, { register: true }, ['script']);
	const args = ['-n', '-r', RECORD, join(root, 'build'), release];
	const lines = execFileSync(php74Binary(), args, { encoding: 'utf8' }).trim().split('\n');
	expect(lines).toEqual(["block /it's ?>-block.json", ...calls]);
});
