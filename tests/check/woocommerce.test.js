import { describe, expect, test } from 'vitest';
import { readShipped } from '../../scripts/releases/compact.mjs';
import { run } from '../cli/command.js';
import { createProject } from '../harness/project.js';
import { findingsOn, reportOn, using, verdictOn } from './run.js';

const PRESET = { presets: ['woocommerce'] };
const handlesOf = async (request, options) => {
	const code = `import * as all from '@woocommerce/${request}'; console.log(all);`;
	return (await reportOn(code, options)).entries[0].dependencies.map(({ id }) => id);
};

test.for([
	['blocks-checkout-events', 'wc-blocks-checkout-events'],
	['shared-context', 'wc-blocks-shared-context'],
	['shared-hocs', 'wc-blocks-shared-hocs'],
	['types', 'wc-types'],
])('the preset has %s, which only WooCommerce’s docs list', async ([request, handle]) => {
	expect(await handlesOf(request, PRESET)).toEqual([handle]);
});

test('a package that the preset lacks names externalNamespaces, and that setting works', async () => {
	const error = await handlesOf('email-editor', PRESET).catch((thrown) => thrown);
	expect(error.message).toContain('The woocommerce preset does not know @woocommerce/email-editor');
	const externalNamespaces = JSON.parse(/externalNamespaces to (\{.*\})/.exec(error.message)[1]);
	expect(await handlesOf('email-editor', { ...PRESET, externalNamespaces })).toEqual([
		'wc-email-editor',
	]);
});

const on = (woocommerce, more) => ({ ...PRESET, woocommerce, ...more });
const pluginFile = (release) =>
	`<?php\n/*\nPlugin Name: Acme\nWC requires at least: ${release}\n*/`;
const CART_STORE = using('cartStore', '@woocommerce/block-data');

test('the preset gives each package the global that was measured for its handle', async () => {
	const measured = readShipped('woocommerce').flatMap(({ scripts }) => Object.entries(scripts));
	const packages = new Map(measured.filter(([, { exports }]) => exports?.length > 0));
	// Only the checkout's own code uses this one.
	packages.delete('wc-schema-parser');
	const { dependencies } = (await reportOn('', { extraDependencies: [...packages.keys()] }))
		.entries[0];
	expect(dependencies.filter(({ host }) => host === 'woocommerce')).toHaveLength(packages.size);

	// The finding about a global names the request to import in its place.
	const globals = [...packages.values()].map(({ global }) => `console.log(window.${global}.x);`);
	const unlisted = await findingsOn(globals.join('\n'), { woocommerce: '8.0' });
	const requests = unlisted.flatMap(
		({ remedies }) => /^Import from "(.+)"/.exec(remedies[0])?.[1] ?? [],
	);
	const code = requests.map(
		(request, index) => `import * as p${index} from '${request}'; console.log(p${index});`,
	);
	const report = await reportOn(code.join('\n'), PRESET);
	expect(report.entries[0].dependencies.map(({ id }) => id)).toEqual([...packages.keys()].sort());
});

describe('an import', () => {
	test('that a supported release lacks is an error with the option, and names its host', async () => {
		expect(await findingsOn(CART_STORE, on('9.5'))).toMatchObject([
			{
				code: 'missing-export',
				severity: 'error',
				message:
					'@woocommerce/block-data does not export cartStore in WooCommerce 9.5 and 9.6. It is in 9.7 to 11.0.',
				host: 'woocommerce',
				releases: ['9.5', '9.6'],
				file: 'src/index.js',
				line: 1,
			},
		]);
	});

	test('is a warning when the release comes from the header', async () => {
		const files = { 'acme.php': pluginFile('9.5.1'), 'src/index.js': CART_STORE };
		const [finding, ...others] = await findingsOn(files, { ...PRESET, wordpress: '6.8' });
		expect([finding.severity, finding.remedies[0], others]).toEqual([
			'warning',
			'Require WooCommerce 9.7: raise "WC requires at least" in acme.php.',
			[],
		]);
	});

	test.for([
		['that each supported release has', CART_STORE, on('9.7'), []],
		['with no release named', CART_STORE, PRESET, []],
		['with the check off', CART_STORE, on(false), []],
		[
			'with all checks off',
			using('typo', '@woocommerce/data'),
			{ ...PRESET, wordpress: false },
			[],
		],
		[
			'with only WordPress off',
			CART_STORE,
			on('9.0', { wordpress: false }),
			['error missing-export'],
		],
		['that no release has', using('typo', '@woocommerce/data'), PRESET, ['warning unknown-export']],
		[
			'of a later handle',
			using('sanitizeHTML', '@woocommerce/sanitize'),
			on('10.0'),
			['error missing-handle'],
		],
		[
			'of a removed handle',
			`import '@woocommerce/settings-editor';`,
			on('10.0'),
			['warning removed-handle'],
		],
		[
			'of a removed export',
			using('__experimentalRichTextEditor', '@woocommerce/components'),
			on('10.0'),
			['warning removed-export'],
		],
		['on a release that the data skips', CART_STORE, on('10.7'), ['warning unknown-release']],
	])('%s', async ([, code, options, verdict]) => {
		expect(await verdictOn(code, options)).toEqual(verdict);
	});

	test('is checked when a callback maps it, as in a config that predates the preset', async () => {
		const options = {
			woocommerce: '9.0',
			requestToExternal: (request) =>
				request.endsWith('/block-data') ? ['wc', 'wcBlocksData'] : undefined,
			requestToHandle: (request) =>
				request.endsWith('/block-data') ? 'wc-blocks-data-store' : undefined,
		};
		expect(await verdictOn(CART_STORE, options)).toEqual(['error missing-export']);
	});

	test('of a former package is bundled if it is installed', async () => {
		const files = {
			'src/index.js': using('edit', '@woocommerce/product-editor'),
			'node_modules/@woocommerce/product-editor/package.json': {},
			'node_modules/@woocommerce/product-editor/index.js': 'export const edit = () => {};',
		};
		expect((await reportOn(files, on('9.0'))).entries[0].dependencies).toEqual([]);
	});
});

describe('globals and stores', () => {
	const FILTERS = 'window.wc.blocksCheckout.registerCheckoutFilters();';
	const SELECT = `import { select } from '@wordpress/data';`;

	test('a global whose handle nothing loads is a warning', async () => {
		const [finding, ...others] = await findingsOn(
			`import '@woocommerce/settings'; ${FILTERS}`,
			PRESET,
		);
		expect([finding.code, finding.remedies[0], others]).toEqual([
			'unlisted-handle',
			'Import from "@woocommerce/blocks-checkout" instead.',
			[],
		]);
	});

	test.for([
		[
			'a dependency loads it',
			`import '@woocommerce/blocks-checkout'; wc.wcSettings.getSetting('a');`,
		],
		[
			'a dependency loads a global of WordPress',
			`import '@woocommerce/blocks-checkout'; wp.data.select('a');`,
		],
		['the code tests for it', `if (window.wc?.blocksCheckout) ${FILTERS}`],
		['wc is a variable of its own', `const wc = load(); wc.blocksCheckout.x();`],
		['the store is not WooCommerce’s', `${SELECT} select('wc/acme').getAnything();`],
	])('passes if %s', async ([, code]) => {
		expect(await verdictOn(code, on('9.0'))).toEqual([]);
	});

	test('passes if PHP lists the handle', async () => {
		const php = `<?php wp_enqueue_script( 'acme', 'build/index.js', array( 'wc-blocks-checkout' ) );`;
		expect(await verdictOn({ 'src/index.js': FILTERS, 'load.php': php }, on('9.0'))).toEqual([]);
	});

	test.for([
		[
			'missing-global',
			`import '@woocommerce/block-data'; const { cartStore } = window.wc.wcBlocksData; use(cartStore);`,
		],
		['missing-selector', `${SELECT} select('wc/store/checkout').getCustomerPassword();`],
		[
			'missing-selector',
			`${SELECT} import { CART_STORE_KEY } from '@woocommerce/block-data'; select(CART_STORE_KEY).getCartTotls();`,
		],
		[
			'missing-action',
			`import '@woocommerce/block-data'; const { CHECKOUT_STORE_KEY } = wc.wcBlocksData; wp.data.dispatch(CHECKOUT_STORE_KEY).setExtensionData();`,
		],
		['missing-store', `${SELECT} select('wc/admin/payment-settings').getPaymentProviders();`],
	])('%s: %s', async ([finding, code]) => {
		expect(await verdictOn(code, on('9.0'))).toEqual([`warning ${finding}`]);
	});
});

test('a script that only admin pages have is an error in a block’s view script', async () => {
	const files = {
		'src/block.json': {
			apiVersion: 3,
			name: 'acme/a',
			editorScript: 'file:./index.js',
			viewScript: 'file:./view.js',
		},
		'src/index.js': using('numberFormat', '@woocommerce/number'),
		'src/view.js': using('numberFormat', '@woocommerce/number'),
	};
	expect(await findingsOn(files, on('10.9', { blocks: 'src' }))).toMatchObject([
		{ code: 'admin-only-handle', severity: 'error', file: 'src/view.js' },
	]);
});

test('the weight counts its scripts with their dependencies, and runsOn stays WordPress’s', async () => {
	const { scripts } = readShipped('woocommerce').find(({ release }) => release === '9.0');
	const { dependencies, gzipBytes } = scripts['wc-settings'];
	const weigh = (extraDependencies) =>
		reportOn('', on('9.0', { wordpress: '6.5', extraDependencies }));
	const [report, ofCore] = [await weigh(['wc-settings']), await weigh(dependencies)];
	expect(report.entries[0]).toMatchObject({
		wordpressGzipBytes: ofCore.entries[0].wordpressGzipBytes + gzipBytes,
		runsOn: report.releases,
	});
	expect(
		[report, ofCore].map(({ hosts }) => hosts.map((one) => `${one.name} ${one.measuredOn}`)),
	).toEqual([['WordPress 6.5', 'WooCommerce 9.0'], ['WordPress 6.5']]);
});

test.for([
	[`import '@wordpress/data';`, false],
	[`import '@woocommerce/settings';`, true],
])('its data is loaded only by a build that uses it: %s', ([code, isLoaded]) => {
	const root = createProject({
		'package.json': { wpAssets: PRESET },
		'src/index.js': code,
		'spy.cjs': `process.on('exit', () => console.log(Object.keys(require.cache).join()));`,
	});
	const { stdout } = run(root, ['check'], { NODE_OPTIONS: '--require ./spy.cjs' });
	expect(stdout).toContain('wordpress.json');
	expect(stdout.includes('woocommerce.json')).toBe(isLoaded);
});
