// What `register` writes and says, seen without WordPress.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run } from '../../scripts/setup/command.mjs';
import { adapters, esbuild, rollup4 } from '../harness/bundlers/index.js';
import { lintPhp, php74Binary, phpBinary, readPhp } from '../harness/php.js';
import { createProject, listFiles, writeTree } from '../harness/project.js';

const CLEAN = { errors: [], warnings: [] };
const PLAIN = { 'src/index.js': 'console.log(1);' };
const RUNTIME = new URL('../../packages/core/php', import.meta.url).pathname;
const options = { register: true };

/** The data that build.php hands to its loader. */
function dataOf(root) {
	writeTree(root, {
		'probe/build.php': readFileSync(join(root, 'build/build.php')),
		'probe/wp-assets/load.php': '<?php return fn( $dir, $data ) => $GLOBALS["data"] = $data;',
		'probe/read.php': `<?php define( 'ABSPATH', '/' ); function add_action() {}
			require __DIR__ . '/build.php'; return $GLOBALS['data'];`,
	});
	return readPhp([join(root, 'probe/read.php')])[0];
}

describe.for(adapters.map((bundler) => [bundler.name, bundler]))('%s', ([, bundler]) => {
	test('a plain script gets only the PHP that it needs', async () => {
		const root = createProject(PLAIN);
		expect(await bundler.build(root, { options })).toEqual(CLEAN);
		expect(listFiles(join(root, 'build'))).toEqual([
			'build.php',
			'index.asset.php',
			'index.js',
			'wp-assets/folder.php',
			'wp-assets/load.php',
			'wp-assets/locate.php',
			'wp-assets/scripts.php',
		]);
	});

	test('scripts and modules give the same build.php in either order', async () => {
		const jobs = [
			{ entries: { a: './src/index.js', b: './src/index.js' }, options },
			{ entries: { c: './src/index.js' }, kind: 'module', options },
		];
		const results = [];
		for (const order of [jobs, jobs.toReversed()]) {
			const root = createProject(PLAIN);
			for (const job of order) expect(await bundler.build(root, job)).toEqual(CLEAN);
			results.push(dataOf(root));
		}
		const [{ scripts, modules }, other] = results;
		expect(Object.keys({ ...scripts, ...modules })).toEqual(['acme-a', 'acme-b', 'acme/c']);
		expect(other).toEqual({ scripts, modules });
	});

	test('an entry name, a prefix and a text domain with PHP in them stay text', async () => {
		const text = `a'b"c?><?php exit;{$x}`;
		const root = createProject({
			'src/index.js': `import { __ } from '@wordpress/i18n'; console.log(__('a'));`,
		});
		const { errors } = await bundler.build(root, {
			entries: { [text]: './src/index.js' },
			options: { handlePrefix: `${text}\\`, register: { textDomain: `${text}\\` } },
		});
		expect(errors).toEqual([]);

		const { scripts, translations } = dataOf(root);
		expect(Object.keys(scripts)).toEqual([`${text}\\-${text}`]);
		expect(listFiles(join(root, 'build'))).toContain(Object.values(scripts)[0].file);
		expect(translations.domain).toBe(`${text}\\`);
	});

	test('an entry of only styles registers no script', async () => {
		const root = createProject({ 'src/theme.css': 'a { color: red }' });
		await bundler.build(root, { entries: { theme: './src/theme.css' }, options });
		expect(dataOf(root)).toEqual({
			styles: {
				'acme-theme': { file: 'theme.css', version: expect.any(String), dependencies: [] },
			},
		});
	});

	test('a library gets no build.php', async () => {
		const root = createProject(PLAIN);
		expect(await bundler.build(root, { kind: 'library', options })).toEqual(CLEAN);
		expect(listFiles(join(root, 'build'))).toEqual(['index.asset.php', 'index.js']);
	});
});

test.for([
	['6.5', true],
	['6.6', false],
])(
	'with wordpress: %s, automatic JSX passes and its runtime is shipped: %s',
	async ([wordpress, isShipped]) => {
		const root = createProject({ 'src/index.js': 'console.log(<p />);' });
		expect(await esbuild.build(root, { options: { ...options, wordpress } })).toEqual(CLEAN);
		expect(listFiles(join(root, 'build')).includes('wp-assets/jsx-runtime.js')).toBe(isShipped);
	},
);

test("an entry's own settings win over those for all", async () => {
	const root = createProject(PLAIN);
	await esbuild.build(root, {
		entries: { a: './src/index.js', constructor: './src/index.js' },
		options: {
			register: { strategy: 'defer', in_footer: true, entries: { a: { in_footer: false } } },
		},
	});
	expect(dataOf(root).scripts).toMatchObject({
		'acme-a': { strategy: 'defer', in_footer: false },
		'acme-constructor': { strategy: 'defer', in_footer: true },
	});
});

test('two files that would get one handle are warned of', async () => {
	const root = createProject(PLAIN);
	const build = (handlePrefix, name) =>
		esbuild.build(root, {
			entries: { [name]: './src/index.js' },
			options: { ...options, handlePrefix },
		});
	expect(await build('acme', 'shop-cart')).toEqual(CLEAN);
	expect((await build('acme-shop', 'cart')).warnings).toEqual([
		'The script handle "acme-shop-cart" is taken by cart.js, so build.php does not register shop-cart.js. [handle-clash]\n' +
			'  - Rename one of the entries or chunks, or give each build its own handlePrefix.',
	]);
});

test("a module's asset file lists its shared chunks as static and its lazy ones as dynamic", async () => {
	const root = createProject({
		'src/a.js': `import './shared.js'; import('./lazy.js');`,
		'src/b.js': `import './shared.js'; console.log(3);`,
		'src/shared.js': 'console.log(1);',
		'src/lazy.js': 'console.log(2);',
	});
	const entries = { a: './src/a.js', b: './src/b.js' };
	await rollup4.build(root, { kind: 'module', entries, options });
	expect(readPhp([join(root, 'build/a.asset.php')])[0].dependencies).toEqual([
		expect.stringMatching(/^acme\/shared-/),
		{ id: expect.stringMatching(/^acme\/lazy-/), import: 'dynamic' },
	]);
});

test.for([
	['the newest PHP', phpBinary],
	['PHP 7.4', php74Binary],
])('on %s, all of the PHP parses, and does nothing outside WordPress', async ([, binary]) => {
	const root = createProject(PLAIN);
	await esbuild.build(root, { options });
	const files = [
		join(root, 'build/build.php'),
		...listFiles(RUNTIME)
			.filter((file) => file.endsWith('.php'))
			.map((file) => join(RUNTIME, file)),
	];
	const php = binary();
	expect(lintPhp(files, { php })).toEqual([]);

	const settings = ['-d', 'display_errors=stdout', '-d', 'error_reporting=-1'];
	expect(files.map((file) => run(php, [...settings, file])).join('')).toBe('');
	// Composer's autoloader may require it, and must live on.
	expect(run(php, [...settings, '-r', 'require $argv[1]; echo "on";', files[0]])).toBe('on');
});
