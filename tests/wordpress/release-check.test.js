import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { adapters, bundlers } from '../harness/bundlers/index.js';
import { createProject } from '../harness/project.js';
import { openEditor, startSite } from '../harness/wordpress/index.js';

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
		broken: { source: JSX, jsx: 'automatic', options: { jsxRuntime: 'wordpress' } },
		// WordPress leaves the script out without a word.
		symptoms: [],
		fixed: { source: JSX, jsx: 'automatic', options: { jsxRuntime: 'inline' } },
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
		fixed: {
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
		fixed: {
			kind: 'module',
			source: `import * as interactivity from '@wordpress/interactivity';
				const withSyncEvent = interactivity.withSyncEvent ?? ((handler) => handler);
				window.handler = withSyncEvent(() => {});
				window.result = 'ran';`,
		},
	},
];

// The adapters only hand these to the core, as tests/check/bundlers.test.js shows, so one will do.
const INDIRECT_CASES = [
	{
		finding: /doActionAsync.*missing-global/,
		start: `import '@wordpress/hooks';`,
		broken: `wp.hooks.doActionAsync('acme.start');`,
		fixed: `(wp.hooks.doActionAsync ?? wp.hooks.doAction)('acme.start');`,
	},
	{
		finding: /jQuery.*unlisted-handle/,
		broken: `jQuery('p').hide();`,
		fixed: `import jQuery from 'jquery'; jQuery('p').hide();`,
		symptom: /ReferenceError: jQuery is not defined/,
		failsLater: true,
	},
	{
		finding: /getHoveredBlockClientId.*missing-selector/,
		start: `import { store } from '@wordpress/block-editor'; import { select } from '@wordpress/data';`,
		broken: 'select(store).getHoveredBlockClientId();',
		user: 'admin',
		fixed: 'select(store).getHoveredBlockClientId?.();',
	},
	{
		finding: /hoverBlock.*missing-action/,
		start: `import '@wordpress/block-editor'; import { dispatch } from '@wordpress/data';`,
		broken: `dispatch('core/block-editor').hoverBlock(null);`,
		user: 'admin',
		fixed: `try { dispatch('core/block-editor').hoverBlock(null); } catch {}`,
	},
	{
		finding: /doActionAsync.*missing-export/,
		start: `import { doAction, doActionAsync } from './hooks.js';`,
		broken: `doActionAsync('acme.start');`,
		fixed: `[doActionAsync, doAction].find(Boolean)('acme.start');`,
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
	const root = createProject({
		'acme.php': PLUGIN,
		'src/index.js': source,
		'src/hooks.js': `export * from '@wordpress/hooks';`,
	});
	return { root, messages: await adapter.build(root, { ...job, minify: true }) };
}

async function visit(site, root, user) {
	await site.reset();
	await site.installPlugin('acme', root);
	const page = await site.newPage({ user });
	await page.goto('/');
	const ran = await page.evaluate(() => window.result === 'ran');
	return { ran, problems: [...page.problems, ...site.takeNotices()] };
}

describe.each(adapters)('with $name', (adapter) => {
	describe.each(CASES)('$title', ({ finding, subject, broken, symptoms, fixed }) => {
		test('is reported, and the build fails on 6.5 though it runs on 6.8', async () => {
			const { root, messages } = await build(adapter, broken);

			expect(messages).toEqual({ errors: [], warnings: [expect.stringMatching(finding)] });
			expect(messages.warnings[0]).toContain(subject);
			expect(await visit(oldest, root)).toEqual({ ran: false, problems: symptoms });
			expect(await visit(later, root)).toEqual({ ran: true, problems: [] });
		});

		test('once fixed, is not reported, and the build runs on 6.5', async () => {
			const { root, messages } = await build(adapter, fixed);

			expect(messages).toEqual({ errors: [], warnings: [] });
			expect(await visit(oldest, root)).toEqual({ ran: true, problems: [] });
		});
	});
});

// Some bundlers like to turn the members of a namespace into named imports.
test.each(bundlers.filter((bundler) => !adapters.includes(bundler)))(
	'a module that tests a member of a namespace runs on 6.5 with $name too',
	async (bundler) => {
		const { fixed } = CASES.find(({ broken }) => broken.kind === 'module');
		const { root, messages } = await build(bundler, fixed);

		expect(messages).toEqual({ errors: [], warnings: [] });
		expect(await visit(oldest, root)).toEqual({ ran: true, problems: [] });
	},
);

const esbuild = adapters.find(({ name }) => name === 'esbuild');

test.for(INDIRECT_CASES)(
	'$finding: the build fails on 6.5, and the fixed one runs',
	async ({ finding, user, start = '', symptom = /TypeError: .* is not a function/, ...code }) => {
		const buildWith = (line) =>
			build(esbuild, { source: `${start}${line} window.result = 'ran';` });
		const broken = await buildWith(code.broken);
		expect(broken.messages).toEqual({ errors: [], warnings: [expect.stringMatching(finding)] });
		expect(await visit(oldest, broken.root, user)).toEqual({
			ran: false,
			problems: [expect.stringMatching(symptom)],
		});
		expect((await visit(later, broken.root, user)).ran).toBe(!code.failsLater);

		const fixed = await buildWith(code.fixed);
		expect(fixed.messages).toEqual({ errors: [], warnings: [] });
		expect(await visit(oldest, fixed.root, user)).toEqual({ ran: true, problems: [] });
	},
);

test('variations in a PHP file stop the editor of 6.5, and listed ones work', async () => {
	const buildWith = async (variations) => {
		const root = createProject({
			'acme.php': `${PLUGIN.slice(0, PLUGIN.indexOf('add_action'))}
				add_action( 'init', fn() => register_block_type( __DIR__ . '/build/card' ) );`,
			'src/index.js': '',
			'src/card/block.json': {
				apiVersion: 3,
				name: 'acme/card',
				title: 'Card',
				editorScript: 'file:./index.js',
				variations,
			},
			'src/card/index.js': `import { registerBlockType } from '@wordpress/blocks';
				registerBlockType('acme/card', { edit: () => null });`,
			'src/card/variations.php': `<?php return array( array( 'name' => 'wide', 'title' => 'Wide' ) );`,
		});
		return { root, messages: await esbuild.build(root, { options: { blocks: 'src' } }) };
	};
	const pageOn = async (site, root) => {
		await site.reset();
		await site.installPlugin('acme', root);
		return site.newPage({ user: 'admin' });
	};

	const broken = await buildWith('file:./variations.php');
	expect(broken.messages).toEqual({
		errors: [],
		warnings: [expect.stringMatching(/variations.*ignored-block-field/)],
	});
	const failing = await pageOn(oldest, broken.root);
	await failing.goto('/wp-admin/post-new.php');
	await vi.waitFor(
		() => expect(failing.problems[0]).toMatch(/TypeError: .*map is not a function/),
		60_000,
	);

	const fixed = await buildWith([{ name: 'wide', title: 'Wide' }]);
	expect(fixed.messages).toEqual({ errors: [], warnings: [] });
	const page = await pageOn(oldest, fixed.root);
	await openEditor(page);
	const variations = await page.evaluate(() => window.wp.blocks.getBlockVariations('acme/card'));
	expect([variations.map(({ name }) => name), page.problems]).toEqual([['wide'], []]);
});
