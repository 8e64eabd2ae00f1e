// The warning for a build.php that no PHP loads.
import { describe, expect, test } from 'vitest';
import { adapters, esbuild } from '../harness/bundlers/index.js';
import { createProject } from '../harness/project.js';
import { ownPackage, plugin, tryBuild } from '../layout/tools.js';

const MAIN = '<?php\n/**\n * Plugin Name: Acme\n * Requires at least: 6.5\n */\n';
const REQUIRE = `<?php require __DIR__ . '/build/build.php';`;

async function warningsOf(files, bundler = esbuild) {
	const root = createProject({ 'src/index.js': 'console.log(<p />);', ...files });
	const { errors, warnings } = await bundler.build(root, { options: { register: true } });
	expect(errors).toEqual([]);
	return warnings;
}

test('the warning gives the file, what is lost and the line to add', async () => {
	expect(await warningsOf({ 'acme.php': MAIN })).toEqual([
		expect.stringContaining(
			'No PHP file of the project names build/build.php, so the site gets nothing that it registers: no handles, no blocks, and no react-jsx-runtime before WordPress 6.6. [build-php-not-required]\n' +
				"  - Add this to the plugin's main file or the theme's functions.php: require_once __DIR__ . '/build/build.php';",
		),
	]);
});

describe.for(adapters.map((bundler) => [bundler.name, bundler]))('%s', ([, bundler]) => {
	test('warns once', async () => {
		expect(await warningsOf({ 'acme.php': MAIN, 'src/index.js': 'alert(1);' }, bundler)).toEqual([
			expect.stringContaining('[build-php-not-required]'),
		]);
	});
});

test.for([
	['a theme', { 'style.css': '/* Theme Name: Acme */', 'functions.php': '<?php' }],
	['PHP without a header', { 'load.php': `<?php add_action( 'init', 'acme' );` }],
	[
		'PHP that requires only that of another output folder',
		{
			'acme.php': `${MAIN} require __DIR__ . '/admin/build.php';`,
			'admin/wp-assets/load.php': '<?php /** Runs the parts of build.php. @package wp-assets */',
		},
	],
	['a name that only ends alike', { 'acme.php': `${MAIN} require 'rebuild.php';` }],
	[
		'a mention in a dependency or in the output',
		{ 'acme.php': MAIN, 'vendor/a/a.php': REQUIRE, 'build/old.php': REQUIRE },
	],
])('%s is warned of', async ([, files]) => {
	expect(await warningsOf(files)).toEqual([expect.stringContaining('[build-php-not-required]')]);
});

const many = Array.from({ length: 1001 }, (_, index) => [`inc/${index}.php`, '<?php']);

test.for([
	['a class deep in the plugin', { 'acme.php': MAIN, 'inc/a/b/Assets.php': REQUIRE }],
	['composer.json', { 'acme.php': MAIN, 'composer.json': { files: ['build/build.php'] } }],
	['a glob', { 'acme.php': `${MAIN} array_map( 'load', glob( __DIR__ . '/build/*.php' ) );` }],
	['a computed name', { 'acme.php': `${MAIN} require_once "$folder/$name.php";` }],
	['a folder whose plugin lies elsewhere', { 'src/card.php': `<?php add_action( 'init', 'a' );` }],
	['more files than are searched', { 'acme.php': MAIN, ...Object.fromEntries(many) }],
])('no warning for %s', async ([, files]) => {
	expect(await warningsOf(files)).toEqual([]);
});

test.for([
	['', ['build-php-not-required']],
	[`require __DIR__ . '/build/scripts.php';`, []],
])('a layout whose main file has "%s" gets %j', ([code, codes]) => {
	const root = createProject({
		'package.json': plugin(),
		'acme.php': MAIN + code,
		...ownPackage('words', { wpScript: true }, { 'index.js': '' }),
	});
	expect(tryBuild(root).findings.map((finding) => finding.code)).toEqual(codes);
});
