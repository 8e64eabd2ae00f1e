import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readShipped } from '../../scripts/releases/compact.mjs';
import { wordpressRelease } from '../../scripts/setup/wordpress.mjs';
import { using } from '../check/run.js';
import { run, runJson } from '../cli/command.js';
import { createProject } from '../harness/project.js';
import { releases } from '../harness/wordpress/index.js';

const require = createRequire(new URL('../../packages/core/lib/', import.meta.url));
const { platformAgainst } = require('./config/against/unpacked.js');
const { createHost } = require('./node/host.js');

/** Their members show only when they run. In 6.8, that is so for what `withSelect()` returns too. */
const UNREAD = {
	7.1: ['jquery', 'lodash', 'moment'],
	6.8: ['jquery', 'lodash', 'moment', 'wp-server-side-render'],
};

test.for(releases.slice(0, 2))('the files of WordPress %s agree with the data', (release) => {
	const { unpacked, knownIds } = platformAgainst(createHost('.'), wordpressRelease(release));
	const shipped = readShipped().find((one) => one.release === release);
	for (const [type, measured] of [
		['script', shipped.scripts],
		['module', shipped.modules],
	]) {
		// The handles of plupload are computed, and those of core's blocks were registered in another way.
		const ids = knownIds(type).filter((id) => !/^plupload-|^wp-block-.+-view/.test(id));
		const table = (answer, among = ids) => Object.fromEntries(among.map((id) => [id, answer(id)]));
		expect(table((id) => unpacked.has({ type, id }))).toEqual(table((id) => id in measured));

		const withExports = ids.filter((id) => measured[id]?.exports);
		expect(table((id) => unpacked.exportsOf({ type, id }), withExports)).toEqual(
			table((id) => (UNREAD[release].includes(id) ? undefined : measured[id].exports), withExports),
		);
	}
});

const fileOf = (path) => readFileSync(join(wordpressRelease('7.1'), path), 'utf8');
const summaryOf = ({ findings }) =>
	findings.map(({ severity, message }) => `${severity}: ${message}`);

/** WordPress 7.1 as a beta that has renamed an export of a script and of a module, and lost a package. */
function beta(more) {
	const copy = (path, from = '', to = '') => [
		`beta/wordpress/${path}`,
		fileOf(path).replaceAll(from, to),
	];
	return Object.fromEntries([
		copy('wp-includes/version.php', /'7\.1[^']*'/g, "'7.2-beta1'"),
		copy('wp-includes/script-loader.php'),
		copy('wp-includes/assets/script-loader-packages.php', "'wordcount.js'", "'word-count.js'"),
		copy('wp-includes/assets/script-modules-packages.php'),
		copy('wp-includes/js/dist/hooks.min.js', 'addFilter:', 'addNewFilter:'),
		copy('wp-includes/js/dist/script-modules/a11y/index.min.js', ' as speak', ' as say'),
		...Object.entries(more),
	]);
}

describe('against a beta', () => {
	test('what it has lost is reported, and the verdict names it', () => {
		const root = createProject(
			beta({
				'package.json': { wpAssets: { entries: ['src/index.js'], moduleEntries: ['src/view.js'] } },
				'src/index.js': `${using('addFilter', '@wordpress/hooks')}import '@wordpress/wordcount';`,
				'src/view.js': using('speak', '@wordpress/a11y'),
			}),
		);
		const args = ['check', '--wordpress', '7.0', '--against', 'beta'];
		expect(summaryOf(runJson(root, args))).toEqual([
			'warning: @wordpress/hooks no longer exports addFilter in WordPress 7.2. It is in 6.1 to 7.1.',
			'warning: The script wp-wordcount (for @wordpress/wordcount) is no longer in WordPress 7.2, so your code will not load there. It is in 6.1 to 7.1.',
			'warning: @wordpress/a11y no longer exports speak in WordPress 7.2. It is in 6.7 to 7.1.',
		]);
		expect(run(root, args).stdout).toContain(
			'against WordPress 7.0 and later, WordPress 7.2-beta1 (3 warnings).',
		);
	});

	test('what is new in it passes only if the project requires it', () => {
		const root = createProject(beta({ 'src/index.js': using('addNewFilter', '@wordpress/hooks') }));
		const check = (release) =>
			runJson(root, ['check', '--wordpress', release, '--against', 'beta']);
		expect(check('7.2')).toMatchObject({ status: 0, findings: [] });
		expect(summaryOf(check('7.1'))).toEqual([
			'error: @wordpress/hooks does not export addNewFilter in WordPress 7.1. It is in 7.2.',
		]);
	});

	test('a script that cannot be read is not taken as checked', () => {
		const root = createProject(
			beta({
				'beta/wordpress/wp-includes/js/dist/hooks.min.js': 'wp.hooks = load(1, 2);',
				'src/index.js': using('addFilter', '@wordpress/hooks'),
			}),
		);
		expect(summaryOf(runJson(root, ['check', '--against', 'beta']))).toEqual([
			'warning: In WordPress 7.2-beta1, the exports of wp-hooks could not be read, so they were not checked there.',
		]);
	});
});

const header = (version) => `<?php\n/**\n * Plugin Name: Host\n * Version: ${version}\n */`;

test('Gutenberg replaces the packages, and leaves the other scripts', () => {
	const root = createProject({
		'gutenberg/gutenberg.php': header('25.0.0-rc.1'),
		'gutenberg/build/scripts/hooks/index.min.js': fileOf(
			'wp-includes/js/dist/hooks.min.js',
		).replace('addFilter:', 'x:'),
		'src/index.js': `${using('addFilter', '@wordpress/hooks')}import 'jquery';`,
	});
	expect(summaryOf(runJson(root, ['check', '--against', 'gutenberg']))).toEqual([
		'warning: @wordpress/hooks no longer exports addFilter in Gutenberg 25.0.0-rc.1. It is in 6.1 to 7.1.',
	]);
});

test('WooCommerce is read too, also where a package’s code is in a shared chunk', () => {
	const blocks = 'woocommerce/assets/client/blocks';
	const root = createProject({
		'package.json': { wpAssets: { presets: ['woocommerce'], woocommerce: '11.0' } },
		'woocommerce/woocommerce.php': header('11.1.0-beta.1'),
		'woocommerce/src/Assets.php': `<?php register( 'wc-blocks-checkout' );`,
		'woocommerce/assets/client/admin/readme.txt': '',
		[`${blocks}/blocks-checkout.js`]: `var wc; (() => { var n = r.O(void 0, [7], () => r(12)); (wc = wc || {}).blocksCheckout = n; })();`,
		[`${blocks}/wc-cart-checkout-base-frontend.js`]: `chunks.push([[7], { 12(m, e, r) { r.d(e, { Button: () => 1 }); } }]);`,
		'src/index.js': `import { Button, Panel } from '@woocommerce/blocks-checkout';\nimport '@woocommerce/settings';\nuse(Button, Panel);`,
	});
	expect(summaryOf(runJson(root, ['check', '--against', 'woocommerce']))).toEqual([
		'warning: @woocommerce/blocks-checkout no longer exports Panel in WooCommerce 11.1. It is in 8.0 to 11.0.',
		'warning: The script wc-settings (for @woocommerce/settings) is no longer in WooCommerce 11.1, so your code will not load there. It is in 8.0 to 11.0.',
	]);
});

test.for([
	['nowhere', 'nowhere does not exist.'],
	['beta.zip', 'beta.zip is a file, not a folder.'],
	['src', 'src has no wp-includes/version.php, gutenberg.php or woocommerce.php.'],
	['plugins', 'plugins holds several releases.'],
	['plugins/gutenberg', 'plugins/gutenberg holds Gutenberg 25.0.0, but not its built scripts.'],
])('%s is refused', ([folder, problem]) => {
	const root = createProject({
		'src/index.js': '',
		'beta.zip': '',
		'plugins/gutenberg/gutenberg.php': header('25.0.0'),
		'plugins/woocommerce/woocommerce.php': header('11.1.0'),
	});
	const result = runJson(root, ['check', '--against', folder]);
	expect([result.status, summaryOf(result)]).toEqual([
		1,
		[`error: Nothing can be checked against this folder: ${problem}`],
	]);
});
