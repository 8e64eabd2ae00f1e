import { formatFinding } from '@wp-assets/core';
import { describe, expect, test } from 'vitest';
import { findingsOn, reportOn, using } from './run.js';

const LISTED = { wordpress: '6.5', extraDependencies: ['wp-editor', 'wp-edit-post', 'jquery'] };
const messagesOn = async (...args) => (await findingsOn(...args)).map(({ message }) => message);
const COMPOSITE =
	'The global wp.components.Composite is not in WordPress 6.5 and 6.6. It is in 6.7 to 7.1.';

describe('a name that a release lacks', () => {
	test('is a warning with its place and remedies, and raises the oldest release', async () => {
		const files = {
			'src/index.js': `import './panel.js';`,
			'src/panel.js': `const {\n\tButton,\n\tComposite,\n} = wp.components;\nconsole.log(Button, Composite());`,
		};
		const { findings, entries } = await reportOn(files, LISTED);
		expect(findings.map(formatFinding)).toEqual([
			`src/panel.js:3: ${COMPOSITE} [missing-global]
  Imported through: src/index.js > src/panel.js
  - Fall back to __unstableComposite there.
  - Require WordPress 6.7: raise the wordpress option.
  - Test for it before use, as in wp.components.Composite ?? fallback.
  - If something else provides it, add "@wordpress/components#Composite" to assumeProvided.`,
		]);
		expect([findings[0].severity, entries[0].runsOn[0]]).toEqual(['warning', '6.7']);
	});

	test.for([
		'wp.components.Composite()',
		'window.wp.components.Composite()',
		`globalThis.wp['components']['Composite']()`,
		'window.wp?.components?.Composite()',
		'console.log(<wp.components.Composite />)',
		'const { Composite: C } = window.wp.components; console.log(<C />)',
		'const { components: { Composite } } = wp; Composite()',
		'const { wp } = window; const ui = wp.components; ui.Composite()',
		'(function (w) { w.components.Composite() })(window.wp)',
		'if (wp.components.Button) wp.components.Composite()',
		'if (window.wp && wp.components) wp.components.Composite()',
		'try { window.later = () => wp.components.Composite() } catch {}',
		'try { wp.components.Composite() } finally { done() }',
		'window.wp = window.wp || {}; { let wp = 1; use(wp) } wp.components.Composite()',
	])('%s', async (code) => {
		expect(await messagesOn(code, LISTED)).toEqual([COMPOSITE]);
	});

	test.for([
		'declare const wp: any; wp.components.Composite()',
		'(window as any).wp.components.Composite()',
		'const { Composite } = (window.wp as any).components; Composite!()',
	])('in TypeScript: %s', async (code) => {
		expect(await messagesOn({ 'src/index.ts': code }, LISTED)).toEqual([COMPOSITE]);
	});

	test('in a vendor, in no release, and a whole package', async () => {
		const code = `React.useId(); wp.data.selct(); wp.commands.useCommand();`;
		const findings = await findingsOn(code, { wordpress: '6.1', extraDependencies: ['wp-data'] });
		expect(findings.map(({ message, remedies }) => [message, remedies[0]])).toEqual([
			[
				'The global React.useId is not in WordPress 6.1. It is in 6.2 to 7.1.',
				'Require WordPress 6.2: raise the wordpress option.',
			],
			[
				'The global wp.commands is not in WordPress 6.1 and 6.2. It is in 6.3 to 7.1.',
				'Require WordPress 6.3: raise the wordpress option.',
			],
			['The global wp.data.selct is in no WordPress release.', 'Did you mean select?'],
			[expect.stringContaining('does not list wp-commands'), expect.any(String)],
		]);
	});

	test.for([
		'wp.components.Composite?.()',
		'if (wp.components.Composite) wp.components.Composite()',
		'const { Composite } = wp.components; if (Composite) wp.components.Composite()',
		'const { Composite = fallback } = wp.components; Composite()',
		'let C = wp.components.Composite; if (!C) C = fallback; C()',
		`if ('Composite' in wp.components) wp.components.Composite()`,
		`const has = wp.components.hasOwnProperty('Composite'); has && wp.components.Composite()`,
		'const has = () => !!wp.components.Composite; if (has()) wp.components.Composite()',
		'if (wp.components.Navigator) wp.components.Composite()',
		'try { wp.components.Composite() } catch {}',
		'[wp.components.Composite, wp.components.Button].find(Boolean)()',
		'(wp.editor.PluginSidebar ?? wp.editPost.PluginSidebar)()',
		'export const { Composite } = wp.components',
		'wp.components[name](); wp.media.anything(); wp.apiFetch.call(null); jQuery.ui.version',
		'wp.hooks.mine = () => {}; wp.hooks.mine()',
		'function dropped() { wp.components.Composite() }',
		`// wp.components.Composite()\nconsole.log('wp.components.Composite', a.wp.components.Composite)`,
	])('passes: %s', async (code) => {
		expect(await messagesOn(code, LISTED)).toEqual([]);
	});

	test('a name that is no identifier', async () => {
		expect(await messagesOn(`wp.components.Composite?.(); wp.data['a(']()`, LISTED)).toEqual([
			'The global wp.data.a( is in no WordPress release.',
		]);
	});

	test('passes if it is assumed, or if no release is given', async () => {
		const code = 'wp.components.Composite()';
		const assumeProvided = ['@wordpress/components#Composite'];
		expect(await messagesOn(code, { ...LISTED, assumeProvided })).toEqual([]);
		expect(await messagesOn(code, { ...LISTED, wordpress: undefined })).toEqual([]);
	});
});

describe('a local is no global', () => {
	test.for([
		`import wp from './own.js'; USE`,
		'const wp = own; USE',
		'window.f = (wp) => USE',
		'window.f = ({ a: [wp = 1] }) => USE',
		'window.f = function wp() { USE }',
		'window.f = function () { USE; if (a) { for (;;) { var wp } } }',
		'window.f = class wp { m() { USE } }',
		'window.f = { m(...wp) { USE } }',
		'try { a() } catch (wp) { USE }',
		'for (const wp of list) USE',
		'switch (a) { case 1: let wp = b; default: USE }',
		'USE; export function wp() {}',
	])('%s', async (code) => {
		const files = {
			'src/index.js': code.replace('USE', 'wp.components.Composite()'),
			'src/own.js': 'export default window.own;',
		};
		expect(await messagesOn(files, { wordpress: '6.5' })).toEqual([]);
	});
});

describe('a handle that the entry does not list', () => {
	test('is a warning for each entry that lacks it', async () => {
		const files = {
			'src/index.js': `import 'jquery'; import './shared.js';`,
			'src/view.js': `import './shared.js';`,
			'src/shared.js': `\njQuery(($) => $('p').hide());`,
		};
		const findings = await findingsOn(files, { wordpress: '6.5' });
		expect(findings.map(({ severity }) => severity)).toEqual(['warning']);
		expect(formatFinding(findings[0])).toBe(
			`src/shared.js:2: This code reads the global jQuery, but the entry "view" does not list jquery, so it works only where something else has loaded that first. [unlisted-handle]
  Imported through: src/view.js > src/shared.js
  - Import from "jquery" instead.
  - Or add "jquery" to extraDependencies.
  - If your PHP loads it, add "jQuery" to assumeProvided.`,
		);
	});

	test.for([
		['wp.data.select("x")', 'wp-data'],
		['window.wp.editor.PluginSidebar()', 'wp-editor'],
		['const { __ } = wp.i18n; __("a")', 'wp-i18n'],
		['(function ($) { $("p") })(jQuery)', 'jquery'],
		['lodash.get(a, "b")', 'lodash'],
		['window.C = class extends React.Component {}', 'react'],
	])('with no release given: %s', async ([code, handle]) => {
		expect(await messagesOn(code)).toEqual([expect.stringContaining(`not list ${handle},`)]);
	});

	test.for([
		['inc/assets.php', `wp_enqueue_script( 'a', "$url/build/index.js", array( 'jquery' ) );`, []],
		['a.php', `$a = require 'build/index.asset.php'; $a['dependencies'][] = 'wp-util';`, []],
		['src/block.json', '{ "viewScript": ["jquery", "file:./index.js"] }', []],
		[
			'a.php',
			`wp_enqueue_script( 'a', "$url/other-index.js", array( 'jquery' ) );`,
			['unlisted-handle'],
		],
		[
			'a.php',
			`wp_enqueue_script( 'a', "$url/index.js", array( 'wp-i18n' ) ); get( 'post' );`,
			['unlisted-handle'],
		],
	])('beside %s with %s, finds %j', async ([file, text, codes]) => {
		const findings = await findingsOn({ 'src/index.js': 'jQuery("p")', [file]: text });
		expect(findings.map(({ code }) => code)).toEqual(codes);
	});

	test('names the releases on which a dependency has stopped bringing it', async () => {
		const code = `${using('Button', '@wordpress/components')}lodash.get(a, 'b');`;
		const [finding, ...others] = await findingsOn(code, { wordpress: '6.1' });
		expect([finding.code, finding.releases.includes('6.1'), others]).toEqual([
			'unlisted-handle',
			false,
			[],
		]);
		expect(finding.message).toMatch(/On WordPress 6\.\d to 7\.1, no dependency brings it\.$/);
	});

	test.for([
		[`${using('Button', '@wordpress/components')}wp.i18n.__('a'); React.useState()`],
		['jQuery("p")', { extraDependencies: ['jquery-core'] }],
		['jQuery("p")', { extraDependencies: ['another-plugin'] }],
		['wp.data.select("x")', { assumeProvided: ['wp.data'] }],
		['wp.data.select("x")', { wordpress: false }],
		['window.wp?.data?.select("x")'],
		['if (typeof jQuery !== "undefined") jQuery("p")'],
		['window.f = () => { const $ = window.jQuery; if (!$) return; $("p") }'],
		['if (window.wp && wp.hooks) wp.hooks.doAction("a")'],
		['try { jQuery("p") } catch {}'],
		['window.jQuery = own; jQuery("p")'],
		['wp.editor.initialize("id"); wp.media()'],
		[{ 'src/index.ts': 'export const a: React.FC<typeof jQuery> = () => null; use(a)' }],
		[{ 'src/index.js': 'import "kit"', 'node_modules/kit/index.js': 'jQuery("p")' }],
	])('passes: %j', async ([code, options]) => {
		expect(await messagesOn(code, { wordpress: '6.6', ...options })).toEqual([]);
	});
});
