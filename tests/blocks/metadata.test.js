import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { esbuild } from '../harness/bundlers/index.js';
import { php74Binary, phpBinary, readPhp } from '../harness/php.js';
import { createProject, listFiles } from '../harness/project.js';
import { block, buildBoth, built, builtJson, codesOf, job, rule } from './blocks.js';

// `serialize()` tells 1 from 1.0, and a numeric key from a string.
const COMPARE = `
	$differing = array();
	$manifest  = require "$argv[1]/blocks-manifest.php";
	foreach ( $manifest as $key => $metadata ) {
		$decoded = json_decode( file_get_contents( "$argv[1]/$key/block.json" ), true, 512, JSON_THROW_ON_ERROR );
		if ( serialize( $decoded ) !== serialize( $metadata ) ) {
			$differing[] = $key;
		}
	}
	echo json_encode( array( 'count' => count( $manifest ), 'differing' => $differing ) );
`;

const compareInPhp = (root, php = phpBinary()) =>
	JSON.parse(execFileSync(php, ['-n', '-r', COMPARE, join(root, 'build')], { encoding: 'utf8' }));

async function build(files, options) {
	const root = createProject(files);
	await buildBoth(esbuild, root, options, ['script']);
	return root;
}

const keysOf = (root) => Object.keys(readPhp([join(root, 'build/blocks-manifest.php')])[0]);
const blocksIn = (...folders) =>
	Object.fromEntries(folders.map((folder, n) => [`${folder}/block.json`, block(`acme/b${n}`)]));

describe('the manifest', () => {
	test("equals PHP's reading of the built block.json", async () => {
		const root = await build({
			"src/it's ?>/block.json": String.raw`{
				"name": "acme/odd", "a": false, "b": "it's \"x\" \\ \\' ?> <?php $x {$y} \u0000 \r\n \u2028 😀",
				"empty": {}, "list": [], "null": null, "twice": 1, "twice": 2, "": "",
				"numbers": [1.0, -0, 0.1, 1e21, 1e-7, 5e-324, 9007199254740993, 9223372036854775807, -9223372036854775808, 1e20],
				"keys": { "b": 1, "1": 2, "01": 3, "-1": 4, "1.5": 5, "9223372036854775808": 6 },
				"__proto__": { "__proto__": 1, "hasOwnProperty": 2, "toJSON": 3, "constructor": 4 }
			}`,
			'src/0/block.json': block('acme/zero'),
			'src/__proto__/block.json': block('acme/proto'),
		});
		expect(compareInPhp(root)).toEqual({ count: 3, differing: [] });
		expect(compareInPhp(root, php74Binary())).toEqual({ count: 3, differing: [] });
		expect(built(root, "it's ?>/block.json")).toContain('"__proto__": 1');
	});

	test('does so for generated values', async () => {
		const values = fc.sample(fc.jsonValue({ stringUnit: 'binary' }), { numRuns: 300, seed: 6 });
		const files = values.map((example, n) => [`src/b${n}/block.json`, block('a/b', { example })]);
		const root = await build(Object.fromEntries(files));
		expect(compareInPhp(root)).toEqual({ count: 300, differing: [] });
	});

	test.each([
		[['src/a'], ['a']],
		[
			['src/blocks/a', 'src/blocks/b'],
			['a', 'b'],
		],
		[
			['src/blocks/a', 'src/blocks/a/inner'],
			['a', 'a/inner'],
		],
		[
			['src/x/list/item', 'src/x/gallery/item'],
			['gallery/item', 'list/item'],
		],
		[['src'], ['build']],
		[['src/a', 'src/node_modules/b', 'src/.old/c'], ['a']],
	])('of %j has the keys %j', async (folders, keys) => {
		expect(keysOf(await build(blocksIn(...folders)))).toEqual(keys);
	});

	test('leaves out *-block.json files and extensions, which are built all the same', async () => {
		const style = { style: 'file:./style.css' };
		const root = await build(
			{
				...blocksIn('src/blocks/a'),
				'src/more/hero-block.json': block('acme/hero'),
				'src/more/myblock.json': {},
				'src/paragraph/block.json': { name: 'core/paragraph', ...style },
				'src/paragraph/style.css': rule('a'),
				'src/cart/block.json': block('shop/cart'),
			},
			{ blocks: { extensions: ['shop/cart'] } },
		);
		expect(keysOf(root)).toEqual(['a']);
		expect(listFiles(join(root, 'build')).filter((file) => file.endsWith('.json'))).toEqual([
			'blocks/a/block.json',
			'cart/block.json',
			'more/hero-block.json',
			'paragraph/block.json',
		]);
	});

	test("lists a core block's own definition, as in WordPress's sources", async () => {
		const quote = block('core/quote', { style: 'wp-block-quote' });
		expect(keysOf(await build({ 'src/quote/block.json': quote }))).toEqual(['quote']);
	});

	test('is refused where WordPress would mistake one block for another', async () => {
		const root = createProject(blocksIn('src/item', 'src/list/item'));
		const { errors } = await esbuild.build(root, job('script'));
		expect(codesOf(errors)).toEqual(['block-folder-clash']);
		expect(errors[0]).toContain('the block in src/list/item the metadata of the one in src/item,');
	});

	test('is warned of where it would answer for a *-block.json', async () => {
		const root = createProject({ ...blocksIn('src/a'), 'src/a/b-block.json': block('acme/b') });
		expect(codesOf((await esbuild.build(root, job('script'))).warnings)).toEqual([
			'block-folder-clash',
		]);
		await buildBoth(esbuild, root, { register: true }, ['script']);
	});
});

describe('the built block.json', () => {
	const metadata = block('acme/a', { title: 'Größe', editorScript: 'file:./index.js' });
	const text = JSON.stringify(metadata, null, '\t');

	test.each([
		['a BOM', `\uFEFF${text}`],
		['CRLF', `${text.replaceAll('\n', '\r\n')}\r\n`],
	])('of a file with %s is that of a clean one', async (_, saved) => {
		const root = await build({ 'src/a/block.json': saved, 'src/a/index.js': '' });
		expect(built(root, 'a/block.json')).toBe(JSON.stringify(metadata, null, 2));
	});

	test('keeps ?skip_enqueue in an extension, and drops such a path from a block', async () => {
		const skipped = 'file:../stub.js?skip_enqueue';
		const root = await build({
			'src/a/block.json': block('acme/a', { script: skipped, viewScript: [skipped, 'jquery'] }),
			'src/b/block.json': { name: 'core/quote', script: skipped },
			'src/stub.ts': '',
		});
		expect(builtJson(root, 'a/block.json')).toEqual(block('acme/a', { viewScript: ['jquery'] }));
		expect(builtJson(root, 'b/block.json').script).toBe(skipped);
	});

	test('leads to a finished file outside the source folder, and builds any other', async () => {
		const fields = { script: 'file:../../vendor/lib.js', viewScript: 'file:../../lib/view.ts' };
		const root = createProject({
			'src/a/block.json': block('acme/a', fields),
			'vendor/lib.js': '',
			'lib/view.ts': '',
		});
		await esbuild.build(root, job('script', {}, { outdir: 'build/deep' }));
		expect(builtJson(root, 'deep/a/block.json')).toMatchObject({
			script: 'file:../../../vendor/lib.js',
			viewScript: 'file:../lib/view.js',
		});
	});

	test.each([
		[{ combineAssets: true }],
		[{ outputFormat: 'json' }],
		[{ outputFilename: '[name].php' }],
	])('comes with one warning that %j hides the asset files', async (options) => {
		const named = block('acme/a', { script: 'file:../index.js' });
		const files = { 'src/a/block.json': named, 'src/b/block.json': named, 'src/index.js': '' };
		const { warnings } = await esbuild.build(createProject(files), job('script', options));
		expect(codesOf(warnings)).toEqual(['hidden-asset-file']);
		expect(warnings[0]).toContain('Also in: src/b/block.json');
	});
});
