// A classic script finds its image, its lazy chunk and that chunk's stylesheet, wherever a page has it from.
import { join } from 'node:path';
import { wpAssets as forEsbuild } from '@wp-assets/esbuild-plugin';
import { wpAssets as forRollup } from '@wp-assets/rollup-plugin';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { build as runCommand } from '../cli/command.js';
import { inFolder } from '../harness/bundlers/rollup.js';
import { configure, toResult } from '../harness/bundlers/webpack.js';
import { createProject, listFiles, writeTree } from '../harness/project.js';
import { releases, startSite } from '../harness/wordpress/index.js';

const SOURCES = {
	'src/image.js': `import url from './dot.svg'; window.image = url;`,
	'src/lazy.js': `window.show = () => import(/* webpackChunkName: 'named' */ './screen.js').then(({ margins }) => margins);`,
	'src/screen.js': `import './screen.css';
		const { marginLeft, marginRight } = getComputedStyle(document.body.appendChild(document.createElement('x-screen')));
		export const margins = [marginLeft, marginRight];`,
	'src/screen.css': 'x-screen { margin-left: 7px }',
	'src/dot.svg': `<svg xmlns="http://www.w3.org/2000/svg"><!-- ${'large '.repeat(2000)} --></svg>`,
};
const ENTRIES = { 'deep/image': './src/image.js', lazy: './src/lazy.js' };

// What optimizers do to a script's tag, chosen by the page's query.
const PLUGIN = `<?php /* Plugin Name: Acme */
require __DIR__ . '/build/build.php';
add_action( 'wp_enqueue_scripts', fn() => array_map( 'wp_enqueue_script', array( 'acme-deep/image', 'acme-lazy' ) ) );
add_filter( 'script_loader_src', function ( $src, $handle ) {
	if ( 0 !== strpos( $handle, 'acme-' ) || 'moved' !== ( $_GET['as'] ?? '' ) ) {
		return $src;
	}
	copy( WP_CONTENT_DIR . explode( '?', substr( $src, strlen( content_url() ) ) )[0], WP_CONTENT_DIR . '/' . md5( $src ) . '.js' );
	return content_url( md5( $src ) . '.js' );
}, 10, 2 );
add_filter( 'script_loader_tag', function ( $tag, $handle, $src ) {
	$blob = '<script>fetch(' . wp_json_encode( $src ) . ').then(r=>r.blob()).then(b=>document.head.append(Object.assign(document.createElement("script"),{src:URL.createObjectURL(b)})))</script>';
	$own  = array( 'module' => "<script type='module' src='$src'></script>", 'blob' => $blob )[ $_GET['as'] ?? '' ] ?? null;
	return $own && 0 === strpos( $handle, 'acme-' ) ? preg_replace( '~<script[^>]* src=[^>]*></script>~', $own, $tag ) : $tag;
}, 10, 3 );`;

const withWebpack = (load) => async (root, options) => {
	const bundler = await load();
	const config = configure(root, { entries: ENTRIES, options }, bundler);
	config.module.rules.push({ test: /\.svg$/, type: 'asset/resource' });
	const result = await new Promise((done) => bundler(config, (...end) => done(toResult(...end))));
	expect(result).toEqual({ errors: [], warnings: [] });
};

const withVite = async (root, options, config) =>
	(await import('vite')).build({
		root,
		configFile: false,
		logLevel: 'silent',
		plugins: [forRollup(options)],
		...config,
	});

/** Emits images, and a stylesheet for each chunk. With `gathers` it emits one for all, as most CSS plugins do. */
const rollupAssets = ({ gathers } = {}, sheets = new Map()) => ({
	name: 'assets',
	transform(source, id) {
		if (id.endsWith('.svg'))
			return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name: 'dot.svg', source })};`;
		if (!id.endsWith('.css')) return null;
		sheets.set(id, source);
		return { code: '', moduleSideEffects: 'no-treeshake' };
	},
	generateBundle(_, bundle) {
		const all = {
			name: 'bundle',
			moduleIds: Object.values(bundle).flatMap((one) => one.moduleIds ?? []),
		};
		for (const { name, moduleIds = [] } of gathers ? [all] : Object.values(bundle)) {
			const source = moduleIds.map((id) => sheets.get(id) ?? '').join('');
			if (source) this.emitFile({ type: 'asset', fileName: `${name}.css`, source });
		}
	},
});

const BUILDS = {
	'the command'(root, options) {
		writeTree(root, {
			'package.json': { name: 'acme', wpAssets: { ...options, entries: ENTRIES } },
		});
		runCommand(root);
	},
	webpack: withWebpack(async () => (await import('webpack')).default),
	Rspack: withWebpack(async () => (await import('@rspack/core')).rspack),
	esbuild: async (root, options) =>
		(await import('esbuild')).build({
			absWorkingDir: root,
			entryPoints: ENTRIES,
			outdir: 'build',
			bundle: true,
			minify: true,
			splitting: true,
			format: 'iife',
			loader: { '.svg': 'file' },
			plugins: [forEsbuild(options)],
		}),
	Rollup: (root, options) =>
		inFolder(root, async () => {
			for (const [name, file] of Object.entries(ENTRIES)) {
				const plugins = [rollupAssets(), forRollup(options)];
				const bundle = await (await import('rollup')).rollup({ input: { [name]: file }, plugins });
				await bundle.write({ dir: 'build', format: 'iife', inlineDynamicImports: name !== 'lazy' });
			}
		}),
	'Rollup, with entries from options': (root, options) =>
		inFolder(root, async () => {
			const plugins = [
				rollupAssets({ gathers: true }),
				forRollup({ ...options, entries: ENTRIES }),
			];
			await (await (await import('rollup')).rollup({ plugins })).write({});
		}),
	async Vite(root, options) {
		await withVite(root, { ...options, entries: { lazy: ENTRIES.lazy } });
		const output = { format: 'iife', entryFileNames: '[name].js' };
		const input = { 'deep/image': join(root, 'src/image.js') };
		await withVite(root, options, {
			build: { outDir: 'build', rolldownOptions: { input, output } },
		});
	},
};

let site;
beforeAll(async () => {
	site = await startSite(releases[0]);
});
afterAll(() => site?.stop());

describe.for(Object.entries(BUILDS))('%s', ([, build]) => {
	test('a script finds its files as it is, moved, as a module and from a blob, and in RTL too', async () => {
		const root = createProject({ ...SOURCES, 'acme.php': PLUGIN });
		await build(root, { register: true, rtl: true });
		expect(listFiles(join(root, 'build'))).not.toContain('lazy.css');
		expect(listFiles(join(root, 'build'))).not.toContain('bundle.css');
		await site.installPlugin('acme', root);
		const page = await site.newPage();
		const urls = new Set();
		for (const [how, dir] of [[''], ['moved'], ['module'], ['blob'], ['', 'rtl']]) {
			await page.goto(`/?as=${how}`);
			await page.waitForFunction('window.image && window.show');
			const margins = await page.evaluate(`document.dir = '${dir ?? 'ltr'}', show()`);
			expect([how, margins]).toEqual([how, dir ? ['0px', '7px'] : ['7px', '0px']]);
			expect(await page.evaluate('fetch(image).then(({ status }) => status)')).toBe(200);
			urls.add(await page.evaluate('image'));
		}
		expect([urls.size, page.problems, site.takeNotices()]).toEqual([1, [], []]);
		await page.close();
	});

	test('without build.php it still runs as a module and from a blob', async () => {
		const enqueue = `foreach ( array( 'deep/image', 'lazy' ) as $name ) {
			add_action( 'init', fn() => wp_register_script( "acme-$name", plugins_url( "build/$name.js", __FILE__ ) ) );
		}
		add_action( 'wp_enqueue_scripts', fn() => wp_enqueue_script( 'wp-hooks' ), 1 );`;
		const root = createProject({ ...SOURCES, 'acme.php': PLUGIN.replace(/^require .*/m, enqueue) });
		await build(root, {});
		await site.installPlugin('acme', root);
		const page = await site.newPage();
		for (const how of ['module', 'blob', '']) {
			await page.goto(`/?as=${how}`);
			await page.waitForFunction('window.image && window.show');
		}
		expect(await page.evaluate('fetch(image).then(({ status }) => status)')).toBe(200);
		expect([await page.evaluate('show()'), page.problems]).toEqual([['7px', '0px'], []]);
		await page.close();
	});
});
