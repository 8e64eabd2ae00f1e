import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { adapters, bundlers } from '../harness/bundlers/index.js';
import { createProject } from '../harness/project.js';
import { startSite } from '../harness/wordpress/index.js';

// The release comes from the header, so a finding is a warning and there is a build to try.
const PLUGIN = `<?php
/**
 * Plugin Name: Acme
 * Requires at least: 6.5
 */
add_action( 'wp_enqueue_scripts', function () {
	$asset   = require __DIR__ . '/build/index.asset.php';
	$enqueue = isset( $asset['type'] ) ? 'wp_enqueue_script_module' : 'wp_enqueue_script';
	$enqueue( 'acme', plugins_url( 'build/index.js', __FILE__ ), $asset['dependencies'], $asset['version'] );
} );`;

const JSX = `window.result = (<p>ran</p>).props.children;`;

// Each source sets `window.result` to 'ran' if it gets to its end.
const CASES = [
	{
		title: 'a missing handle',
		finding: /missing-handle/,
		subject: 'react-jsx-runtime',
		broken: { source: JSX, jsx: 'automatic' },
		// WordPress leaves the script out without a word.
		symptoms: [],
		mended: { source: JSX, jsx: 'classic' },
	},
	{
		title: 'a missing export of a script',
		finding: /missing-export/,
		subject: 'doActionAsync',
		broken: {
			source: `import { doActionAsync } from '@wordpress/hooks';
				doActionAsync('acme.start');
				window.result = 'ran';`,
		},
		symptoms: [expect.stringMatching(/TypeError: .* is not a function/)],
		mended: {
			source: `import { doAction, doActionAsync } from '@wordpress/hooks';
				(doActionAsync ?? doAction)('acme.start');
				window.result = 'ran';`,
		},
	},
	{
		title: 'a missing export of a module',
		finding: /missing-export/,
		subject: 'withSyncEvent',
		broken: {
			kind: 'module',
			source: `import { withSyncEvent } from '@wordpress/interactivity';
				window.handler = withSyncEvent(() => {});
				window.result = 'ran';`,
		},
		symptoms: [expect.stringMatching(/SyntaxError: .* export named 'withSyncEvent'/)],
		mended: {
			kind: 'module',
			source: `import * as interactivity from '@wordpress/interactivity';
				const withSyncEvent = interactivity.withSyncEvent ?? ((handler) => handler);
				window.handler = withSyncEvent(() => {});
				window.result = 'ran';`,
		},
	},
];

let oldest;
let later;
beforeAll(async () => {
	oldest = await startSite('6.5');
	later = await startSite('6.8');
});
afterAll(() => Promise.all([oldest?.stop(), later?.stop()]));

async function build(adapter, { source, ...job }) {
	const root = createProject({ 'acme.php': PLUGIN, 'src/index.js': source });
	return { root, messages: await adapter.build(root, { ...job, minify: true }) };
}

async function visit(site, root) {
	await site.reset();
	await site.installPlugin('acme', root);
	const page = await site.newPage();
	await page.goto('/');
	const ran = await page.evaluate(() => window.result === 'ran');
	return { ran, problems: [...page.problems, ...site.takeNotices()] };
}

describe.each(adapters)('with $name', (adapter) => {
	describe.each(CASES)('$title', ({ finding, subject, broken, symptoms, mended }) => {
		test('is reported, and the build fails on 6.5 though it runs on 6.8', async () => {
			const { root, messages } = await build(adapter, broken);

			expect(messages).toEqual({ errors: [], warnings: [expect.stringMatching(finding)] });
			expect(messages.warnings[0]).toContain(subject);
			expect(await visit(oldest, root)).toEqual({ ran: false, problems: symptoms });
			expect(await visit(later, root)).toEqual({ ran: true, problems: [] });
		});

		test('once mended, is not reported, and the build runs on 6.5', async () => {
			const { root, messages } = await build(adapter, mended);

			expect(messages).toEqual({ errors: [], warnings: [] });
			expect(await visit(oldest, root)).toEqual({ ran: true, problems: [] });
		});
	});
});

// Some bundlers like to turn the members of a namespace into named imports.
test.each(bundlers.filter((bundler) => !adapters.includes(bundler)))(
	'a module that tests a member of a namespace runs on 6.5 with $name too',
	async (bundler) => {
		const { mended } = CASES.find(({ broken }) => broken.kind === 'module');
		const { root, messages } = await build(bundler, mended);

		expect(messages).toEqual({ errors: [], warnings: [] });
		expect(await visit(oldest, root)).toEqual({ ran: true, problems: [] });
	},
);
