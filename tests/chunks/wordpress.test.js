import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { built, CLEAN } from '../blocks/blocks.js';
import { command } from '../harness/bundlers/command.js';
import { esbuild, rollup4, vite, webpack } from '../harness/bundlers/index.js';
import { createProject, listFiles, writeTree } from '../harness/project.js';
import { releases, startSite } from '../harness/wordpress/index.js';
import { extract } from '../translations/extract.js';

const plugin = (code) => `<?php
/**
 * Plugin Name: Acme
 * Text Domain: acme
 * Domain Path: /languages
 */
${code}`;

// As a caching plugin does, it serves each of the plugin's scripts from another folder.
const MOVE_SCRIPTS = `add_filter( 'script_loader_src', function ( $src, $handle ) {
	if ( 0 !== strpos( $handle, 'acme-' ) ) {
		return $src;
	}
	$file = explode( '?', substr( $src, strlen( content_url() ) ) )[0];
	copy( WP_CONTENT_DIR . $file, WP_CONTENT_DIR . '/' . md5( $src ) . '.js' );
	return content_url( md5( $src ) . '.js' );
}, 10, 2 );`;

const SOURCES = {
	'src/index.js': `import { createElement as h, createRoot, lazy, Suspense } from '@wordpress/element';
		import { count, step } from './store.js';
		const Screen = lazy(() => import('./screen.js'));
		step();
		window.show = () => createRoot(document.body.appendChild(document.createElement('div')))
			.render(h(Suspense, null, h(Screen, { count: count() })));`,
	'src/other.js': `import { step } from './store.js'; step();`,
	'src/screen.js': `import { createElement as h } from '@wordpress/element';
		import { __ } from '@wordpress/i18n';
		export default ({ count }) => h('p', { id: 'screen' }, __('Steps', 'acme'), ' ', count);`,
	// WordPress logs an error if a store is registered twice.
	'src/store.js': `import { createReduxStore, dispatch, register, select } from '@wordpress/data';
		register(createReduxStore('acme/steps', {
			reducer: (state = 0, { type }) => (type === 'STEP' ? state + 1 : state),
			actions: { step: () => ({ type: 'STEP' }) },
			selectors: { count: (state) => state },
		}));
		let calls = 0;
		export const step = () => { calls++; dispatch('acme/steps').step(); };
		export const count = () => select('acme/steps').count() + '/' + calls;`,
};

/** Writes what `wp i18n make-json` would: a file for each script in which the string is found. */
function translate(root) {
	const messages = { '': { domain: 'messages' }, Steps: ['Schritte'] };
	for (const file of listFiles(join(root, 'build')).filter((name) => name.endsWith('.js'))) {
		if (!extract(built(root, file)).includes('__|Steps|acme')) continue;
		const hash = createHash('md5').update(`build/${file}`).digest('hex');
		writeTree(root, {
			[`languages/acme-de_DE-${hash}.json`]: { domain: 'messages', locale_data: { messages } },
		});
	}
}

describe.for(releases)('WordPress %s', (release) => {
	let site;
	beforeAll(async () => {
		site = await startSite(release, { locale: 'de_DE' });
	});
	afterAll(() => site?.stop());

	async function show(bundler, php, job) {
		const root = createProject({ ...SOURCES, 'acme.php': plugin(php) });
		expect(
			await bundler.build(root, { splitting: true, minify: bundler !== webpack, ...job }),
		).toEqual(CLEAN);
		translate(root);
		await site.installPlugin('acme', root);
		const page = await site.newPage();
		await page.goto('/');
		const later = [];
		page.on('request', (request) => later.push(request.url()));
		await page.evaluate('show()');
		const text = await page.locator('#screen').textContent();
		expect([page.problems, site.takeNotices()]).toEqual([[], []]);
		expect(later.filter((url) => url.includes('/plugins/acme/build/'))).toHaveLength(1);
		await page.close();
		return text;
	}

	test.for([command, esbuild, rollup4, vite, webpack])(
		'$name: two entries share a store, and a lazy screen is translated',
		async (bundler) => {
			const php = `require __DIR__ . '/build/build.php';
				add_action( 'wp_enqueue_scripts', fn() => array_map( 'wp_enqueue_script', array( 'acme-other', 'acme-index' ) ) );
				${bundler === webpack ? '' : MOVE_SCRIPTS}`;
			const entries = { index: './src/index.js', other: './src/other.js' };
			const options = { register: true, sharedChunks: true };
			expect(await show(bundler, php, { entries, options })).toBe('Schritte 2/2');
		},
	);

	test('without build.php, a lazy screen loads and is translated too', async () => {
		const php = `add_action( 'wp_enqueue_scripts', function () {
			$asset = require __DIR__ . '/build/index.asset.php';
			wp_enqueue_script( 'acme', plugins_url( 'build/index.js', __FILE__ ), $asset['dependencies'], $asset['version'] );
			wp_set_script_translations( 'acme', 'acme', __DIR__ . '/languages' );
		} );`;
		expect(await show(command, php)).toBe('Schritte 1/1');
	});
});
