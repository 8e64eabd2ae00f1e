// Where, when and under which names a build may be loaded, on the oldest PHP.
import { cpSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { wpAssets } from '@wp-assets/esbuild-plugin';
import { build as buildWithEsbuild } from 'esbuild';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { esbuild, rollup4 } from '../harness/bundlers/index.js';
import { php74Binary } from '../harness/php.js';
import { createProject, writeTree } from '../harness/project.js';
import { startSite } from '../harness/wordpress/index.js';
import { expectSeen, REMOTE_CONTROL, translationFiles, visit } from './site.js';

const REQUIRE = `require __DIR__ . '/build/build.php';`;
const plugin = (name, code = REQUIRE) => `<?php\n// Plugin Name: ${name}\n${code}`;

let site;
beforeAll(async () => {
	site = await startSite('6.8', { php: php74Binary() });
	await site.installMuPlugin('control', REMOTE_CONTROL);
});
afterEach(async () => {
	await site.reset();
	await site.installMuPlugin('control', REMOTE_CONTROL);
});
afterAll(() => site?.stop());

/** A project whose script, module and style each leave a trace under `name`. */
async function build(name, files, { domain = name, entry = 'index', options } = {}) {
	const source = (key) => `
		import { __ } from '@wordpress/i18n';
		((window.seen ??= {})[${JSON.stringify(key)}] ??= []).push(__('Hello', ${JSON.stringify(domain)}));`;
	const root = createProject({
		'package.json': { name },
		'src/index.js': `import './index.css';${source(`${name} script`)}`,
		'src/view.js': `import('./lazy.js');`,
		'src/lazy.js': source(`${name} module`),
		'src/index.css': `body { --${name}: 1 }`,
		...files,
	});
	const all = { register: true, scriptsInModules: true, wordpress: false, ...options };
	const results = [
		await esbuild.build(root, { entries: { [entry]: './src/index.js' }, options: all }),
		await esbuild.build(root, {
			kind: 'module',
			entries: { [`${entry}-view`]: './src/view.js' },
			options: all,
		}),
	];
	expect(results.flatMap(({ errors, warnings }) => [...errors, ...warnings])).toEqual([]);
	writeTree(join(root, 'languages'), translationFiles(root, domain, { Hello: `Hallo ${name}` }));
	return root;
}

/** Checks in one page that all of these projects work. */
async function expectWorking(names, { entry = 'index' } = {}) {
	const handles = names.map((name) => `${name}-${entry}`);
	const page = await visit(site, {
		locale: 'de_DE',
		scripts: handles,
		styles: handles,
		modules: names.map((name) => `${name}/${entry}-view`),
	});
	const seen = names.flatMap((name) =>
		['script', 'module'].map((kind) => [`${name} ${kind}`, [`Hallo ${name}`]]),
	);
	await expectSeen(site, page, Object.fromEntries(seen));
	const unstyled = await page.evaluate(
		(all) => all.filter((name) => !getComputedStyle(document.body).getPropertyValue(`--${name}`)),
		names,
	);
	expect(unstyled).toEqual([]);
	const unversioned = page.requests.filter((url) => /\/build\/(?!.*\?ver=)/.test(url));
	expect(unversioned).toEqual([]);
}

test.for([false, true])(
	'plugins, a must-use plugin, a theme and its child work side by side (linked: %s)',
	async (link) => {
		const theme = (header) => ({
			'style.css': `/*\n${header}\n*/`,
			'functions.php': `<?php ${REQUIRE}`,
			'index.php': '<!DOCTYPE html><head><?php wp_head(); ?></head><body><?php wp_footer(); ?>',
		});
		for (const name of ['shop', 'shop-pro']) {
			await site.installPlugin(name, await build(name, { 'main.php': plugin(name) }), { link });
		}
		await site.installMuPlugin('must', await build('must', { 'must.php': plugin('Must') }), {
			link,
		});
		const parent = await build('parent', theme('Theme Name: Parent'));
		await site.installTheme('parent', parent, { link, activate: false });
		const child = await build('child', theme('Theme Name: Child\nTemplate: parent'));
		await site.installTheme('child', child, { link });

		expect(await site.php('return PHP_VERSION;')).toMatch(/^7\.4\./);
		await expectWorking(['shop', 'shop-pro', 'must', 'parent', 'child']);
	},
);

test('it may be required twice, during init or after it, and through a linked build folder', async () => {
	const loaders = {
		twice: `${REQUIRE}${REQUIRE}`,
		during: `add_action( 'init', function () { ${REQUIRE} }, 50 );`,
		after: `add_action( 'template_redirect', function () { ${REQUIRE} } );`,
		linked: REQUIRE,
	};
	for (const [name, code] of Object.entries(loaders)) {
		await site.installPlugin(name, await build(name, { 'main.php': plugin(name, code) }));
	}
	const inPlugin = join(site.contentDir, 'plugins/linked/build');
	const elsewhere = join(createProject(), 'out');
	cpSync(inPlugin, elsewhere, { recursive: true });
	renameSync(inPlugin, `${inPlugin}-old`);
	symlinkSync(elsewhere, inPlugin);

	await expectWorking(Object.keys(loaders));
});

test('a block of a linked must-use plugin gets a URL that works', async () => {
	const root = await build('must', {
		'must.php': plugin(
			'Must',
			`${REQUIRE} add_action( 'init', fn() => register_block_type( __DIR__ ) );`,
		),
		'block.json': {
			name: 'must/card',
			viewScript: 'file:./build/index.js',
			viewScriptModule: 'file:./build/index-view.js',
		},
	});
	await site.installMuPlugin('must', root, { link: true });
	const path = await site.createPost('<!-- wp:must/card --><p>Card</p><!-- /wp:must/card -->');
	await expectSeen(site, await visit(site, { path, locale: 'de_DE' }), {
		'must script': ['Hallo must'],
		'must module': ['Hallo must'],
	});
});

test('odd names of entries, folders and text domains stay text', async () => {
	const domain = `it's "a" \\ ?> <?php exit; $x <!--<script>`;
	const entry = `it's größer (100%) & {$x} #1`;
	const options = { register: { textDomain: domain } };
	const root = await build('odd', { 'main.php': plugin('Odd') }, { domain, entry, options });
	await site.installPlugin('odd (copy) ü', root);
	await expectWorking(['odd'], { entry });
});

test('a prefix with PHP in it is registered as it is', async () => {
	const handlePrefix = `a'b"c\\ ?><?php exit; {$x}`;
	const root = createProject({ 'main.php': plugin('Odd'), 'src/index.js': 'console.log(1);' });
	const { warnings } = await esbuild.build(root, { options: { register: true, handlePrefix } });
	expect(warnings).toEqual([expect.stringContaining('[unusable-handle]')]);

	await site.installPlugin('odd', root);
	expect(await site.php('return wp_scripts()->query( $args )->src;', `${handlePrefix}-index`)).toBe(
		`${site.url}/wp-content/plugins/odd/build/index.js`,
	);
	expect(site.takeNotices()).toEqual([]);
});

test('a handle that another plugin has taken is left alone, with a notice', async () => {
	const options = { register: { strategy: 'defer' } };
	await site.installPlugin('a', await build('same', { 'main.php': plugin('A') }));
	await site.installPlugin('b', await build('same', { 'main.php': plugin('B') }, { options }));

	site.takeNotices();
	const { src, extra } = await site.php(`return wp_scripts()->query( 'same-index' );`);
	expect({ src, extra }).toEqual({
		src: `${site.url}/wp-content/plugins/a/build/index.js`,
		extra: [],
	});
	expect(site.takeNotices()).toEqual([
		expect.stringMatching(/same-index.* is taken, so .*plugins\/b\/build\/index\.js.*handlePrefix/),
	]);
});

test('SCRIPT_DEBUG chooses between a minified build and its twin', async () => {
	const root = createProject({
		'main.php': plugin('Acme'),
		'src/index.js': `import './index.css';`,
		'src/index.css': 'a { color: red }',
	});
	for (const suffix of ['.min', '']) {
		for (const format of ['iife', 'esm']) {
			await buildWithEsbuild({
				absWorkingDir: root,
				entryPoints: { [format]: 'src/index.js' },
				entryNames: `[name]${suffix}`,
				bundle: true,
				format,
				outdir: 'build',
				plugins: [wpAssets({ register: true })],
			});
		}
	}
	const debugging = await startSite('7.1', { scriptDebug: true });
	onTestFinished(() => debugging.stop());
	const filesOn = async (one) => {
		await one.installPlugin('acme', root);
		const html = await one.php(`
			ob_start();
			wp_print_scripts( 'acme-iife' );
			wp_print_styles( 'acme-iife' );
			wp_enqueue_script_module( 'acme/esm' );
			wp_script_modules()->print_enqueued_script_modules();
			return ob_get_clean();`);
		expect(one.takeNotices()).toEqual([]);
		return html.match(/(?<=build\/)[\w.]+/g);
	};
	expect(await filesOn(site)).toEqual(['iife.min.js', 'iife.min.css', 'esm.min.js']);
	expect(await filesOn(debugging)).toEqual(['iife.js', 'iife.css', 'esm.js']);
});

test("modules may import each other in a cycle, and a chunk may import a block's module", async () => {
	const log = (name) => `((window.seen ??= {}).${name} ??= []).push(true);`;
	const root = createProject({
		'main.php': plugin(
			'Acme',
			`${REQUIRE} add_action( 'init', fn() => register_block_type( __DIR__ ) );`,
		),
		'block.json': { name: 'acme/card', viewScriptModule: 'file:./build/card.js' },
		'src/a.js': `import { b } from './b.js'; export const a = () => b; ${log('a')}`,
		'src/b.js': `export const b = import('./a.js'); ${log('b')}`,
		'src/card.js': `export const state = {}; import('./back.js'); ${log('card')}`,
		'src/back.js': `import { state } from './card.js'; state.open = true; window.state = state; ${log('back')}`,
	});
	const entries = { a: './src/a.js', b: './src/b.js', card: './src/card.js' };
	await rollup4.build(root, { kind: 'module', entries, options: { register: true } });
	await site.installPlugin('acme', root);

	const path = await site.createPost('<!-- wp:acme/card --><p>Card</p><!-- /wp:acme/card -->');
	const page = await visit(site, { path, modules: ['acme/a'] });
	await expectSeen(site, page, { a: [true], b: [true], card: [true], back: [true] });
});

test('a script that blocks share is deferred and translated as WordPress would have it', async () => {
	const block = (name) => ({ name, textdomain: 'own', viewScript: 'file:../view.js' });
	const root = createProject({
		'main.php': plugin('Acme'),
		'src/a/block.json': block('acme/a'),
		'src/b/block.json': block('acme/b'),
		'src/view.js': `import { __ } from '@wordpress/i18n'; console.log(__('Hello', 'own'));`,
	});
	await esbuild.build(root, { entries: {}, options: { register: true, blocks: 'src' } });
	await site.installPlugin('acme', root);
	expect(await site.php(`return wp_scripts()->query( 'acme-view' );`)).toMatchObject({
		extra: { strategy: 'defer' },
		textdomain: 'own',
	});
});

test("a style keeps loading where the release lacks one of WordPress's that it goes with", async () => {
	const root = createProject({
		'main.php': plugin(
			'Acme',
			`${REQUIRE} add_action( 'wp_default_styles', fn( $all ) => $all->remove( 'wp-editor' ), 11 );`,
		),
		'src/index.js': `import '@wordpress/components'; import '@wordpress/editor'; import './index.css';`,
		'src/index.css': 'a { color: red }',
	});
	await esbuild.build(root, { options: { register: true } });
	await site.installPlugin('acme', root);
	expect(await site.php(`return wp_styles()->query( 'acme-index' )->deps;`)).toEqual([
		'wp-components',
	]);
});

test('handles are there on init, and the build declares no global name', async () => {
	const code = `
		$names = fn() => array( get_defined_functions()['user'], array_keys( get_defined_constants() ), array_keys( $GLOBALS ),
			preg_grep( '/@anonymous/', get_declared_classes(), PREG_GREP_INVERT ) );
		$GLOBALS['report'] = array();
		$before = null;
		$before = $names();
		${REQUIRE}
		$GLOBALS['report']['unchanged'] = $before == $names();
		add_action( 'init', function () {
			$GLOBALS['report']['registered'] = wp_script_is( 'acme-index', 'registered' );
		} );`;
	await site.installPlugin('acme', await build('acme', { 'main.php': plugin('Acme', code) }));
	expect(await site.php(`return $GLOBALS['report'];`)).toEqual({
		unchanged: true,
		registered: true,
	});
});
