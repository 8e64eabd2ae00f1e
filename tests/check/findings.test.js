import { formatFinding } from '@wp-assets/core';
import { describe, expect, test } from 'vitest';
import { findingsOn, using, verdictOn } from './run.js';

const MODULE = { format: 'esm' };

describe('handles and modules', () => {
	test('a handle that the oldest release lacks', async () => {
		const files = {
			'src/index.js': `import './panel.js';`,
			'src/panel.js': `\n${using('useCommand', '@wordpress/commands')}import './deep.js';`,
			'src/deep.js': using('useCommand', '@wordpress/commands'),
		};
		expect((await findingsOn(files, { wordpress: '6.1' })).map(formatFinding)).toEqual([
			`src/panel.js:2: The script wp-commands (for @wordpress/commands) is not in WordPress 6.1 and 6.2, so your code will not load there. It is in 6.3 to 7.1. [missing-handle]
  Imported through: src/index.js > src/panel.js
  Also in: src/deep.js
  - Require WordPress 6.3: raise the wordpress option.
  - Install @wordpress/commands and add it to fallbackPackages: the wp-assets command then ships it for the releases that lack it.
  - Install @wordpress/commands and add it to bundledPackages.
  - If something else provides it, add "wp-commands" to assumeProvided.`,
		]);
	});

	test('WordPress’s JSX runtime before 6.6 points at the JSX, and each remedy passes', async () => {
		const code = `const a = 1;\nconsole.log(<b>{a}</b>);`;
		const options = { wordpress: '6.5', jsxRuntime: 'wordpress' };
		const findings = await findingsOn(code, options);
		expect(findings).toMatchObject([{ code: 'missing-handle', line: 2, releases: ['6.5'] }]);
		expect(findings[0].remedies[0]).toBe(
			`Set jsxRuntime: 'inline', which needs only React. That is what users of wp-scripts before 28 had.`,
		);
		for (const fix of [{ jsxRuntime: 'inline' }, { wordpress: '6.6' }, { register: true }]) {
			expect(await verdictOn(code, { ...options, ...fix })).toEqual([]);
		}
	});

	test('DataViews is pointed to its entry for WordPress', async () => {
		const folder = 'node_modules/@wordpress/dataviews';
		const files = {
			'src/index.js': `import '@wordpress/dataviews';`,
			[`${folder}/package.json`]: { name: '@wordpress/dataviews', main: 'build-module/index.js' },
			[`${folder}/build-module/index.js`]: using('ThemeProvider', '@wordpress/theme'),
		};
		const findings = await findingsOn(files, { wordpress: '6.8' });
		expect(new Set(findings.map(({ remedies }) => remedies[0]))).toEqual(
			new Set([expect.stringContaining('"@wordpress/dataviews/wp"')]),
		);
	});

	test.for([
		['@wordpress/componets', 'Did you mean @wordpress/components?'],
		['@wordpress/blockeditor', 'Did you mean @wordpress/block-editor?'],
		['@wordpress/icon', 'Did you mean @wordpress/icons?'],
	])('a typo, %s, is found with no release given', async ([request, remedy]) => {
		const [finding, ...others] = await findingsOn(`import '${request}';`);
		expect([finding.code, finding.severity, finding.remedies[0], others]).toEqual([
			'unknown-handle',
			'warning',
			remedy,
			[],
		]);
	});

	test('extra dependencies are checked where they are WordPress’s, or a slip of one', async () => {
		const extraDependencies = ['wp-commands', 'wp-componets', 'wp-seo-metabox', 'my-own'];
		expect(await verdictOn('1', { wordpress: '6.2', extraDependencies })).toEqual([
			'error missing-handle',
			'error unknown-handle',
		]);
	});

	test('a handle that a later release removes is a warning', async () => {
		const options = { wordpress: '6.6', extraDependencies: ['wp-undo-manager'] };
		expect(await findingsOn('1', options)).toMatchObject([
			{ code: 'removed-handle', severity: 'warning', releases: ['6.8', '6.9'] },
		]);
	});

	test('a module that the oldest release lacks', async () => {
		const findings = await findingsOn(
			using('speak', '@wordpress/a11y'),
			{ wordpress: '6.5' },
			MODULE,
		);
		expect(findings).toMatchObject([
			{ code: 'missing-module', severity: 'error', releases: ['6.5', '6.6'] },
		]);
	});

	test('modules before 6.5 are one finding', async () => {
		const findings = await findingsOn(
			using('store', '@wordpress/interactivity'),
			{ wordpress: '6.3' },
			MODULE,
		);
		expect(findings).toMatchObject([
			{ code: 'modules-too-early', file: 'src/index.js', releases: ['6.3', '6.4'] },
		]);
	});

	test('a classic script can import a module from 7.0', async () => {
		const code = `import('@wordpress/interactivity-router');`;
		expect(await findingsOn(code, { wordpress: '6.9' })).toMatchObject([
			{ code: 'module-dependencies-too-early', line: 1, releases: ['6.9'] },
		]);
		expect(await verdictOn(code, { wordpress: '7.0' })).toEqual([]);
	});
});

describe('names', () => {
	test.for([
		['@wordpress/components', 'Composite', '6.6', '6.7'],
		['react', 'useId', '6.1', '6.2'],
		['react-dom/client', 'createRoot', '6.1', '6.2'],
	])('%s lacks %s in %s', async ([request, name, wordpress, first]) => {
		const [finding, ...others] = await findingsOn(using(name, request), { wordpress });
		expect(finding).toMatchObject({
			code: 'missing-export',
			severity: 'error',
			line: 1,
			column: 9,
			releases: [wordpress],
		});
		expect(finding.message).toContain(`It is in ${first} to`);
		expect(others).toEqual([]);
	});

	test('a name of a module, even one that is tested for, since the import itself fails', async () => {
		const code = `import { withSyncEvent } from '@wordpress/interactivity';\nconsole.log(withSyncEvent ?? 1);`;
		expect(await verdictOn(code, { wordpress: '6.7' }, MODULE)).toEqual(['error missing-export']);
	});

	test('a name that no release has, with the name that was meant', async () => {
		expect(await findingsOn(using('useSelct', '@wordpress/data'))).toMatchObject([
			{
				code: 'unknown-export',
				severity: 'warning',
				remedies: expect.arrayContaining(['Did you mean useSelect?']),
			},
		]);
		expect(await verdictOn(using('flatMapDepp', 'lodash'))).toEqual(['warning unknown-export']);
	});

	test('a default import of a package that has none', async () => {
		expect(await verdictOn(`import data from '@wordpress/data';\ndata.select();`)).toEqual([
			'warning unknown-export',
		]);
	});

	test('a name that a later release removes is a warning', async () => {
		const code = using('__experimentalDimensionControl', '@wordpress/components');
		expect(await findingsOn(code, { wordpress: '6.6' })).toMatchObject([
			{ code: 'removed-export', severity: 'warning', releases: ['7.0', '7.1'] },
		]);
		expect(await verdictOn(code, { wordpress: '7.0' })).toEqual(['error missing-export']);
	});

	test('re-exports, node_modules and odd statements are read', async () => {
		const files = {
			'src/index.js': `import { Composite } from 'kit';\nconsole.log(Composite());`,
			'node_modules/kit/index.js': `export {\n\t// it's "new"\n\tComposite,\n} from /* here */ '@wordpress/components';`,
		};
		expect(await findingsOn(files, { wordpress: '6.6' })).toMatchObject([
			{
				code: 'missing-export',
				file: 'node_modules/kit/index.js',
				line: 3,
				chain: ['src/index.js', 'node_modules/kit/index.js'],
			},
		]);
	});

	test('a statement that only a parser can read is found among plain ones and prose', async () => {
		const code = `// Taken from 'elsewhere'.
			import { Button } from '@wordpress/components';
			import { /* new */ Composite } from '@wordpress/components';
			console.log(Button, Composite);`;
		expect(await findingsOn({ 'src/index.js': code }, { wordpress: '6.6' })).toMatchObject([
			{ code: 'missing-export', line: 3 },
		]);
	});

	test.for([
		'A();',
		'<A />;',
		'<A.Item />;',
		'typeof A; A();',
		'console.log(local || A);',
		'console.log({ A });',
		'A.member?.();',
		'if (other) A();',
		'try { later(() => A()); } catch {}',
		'const has = !!A; A();',
		'const either = A ?? other; if (either) A();',
		'class B extends A {}; console.log(B);',
	])('%s needs the name', async (code) => {
		const source = `import { Composite as A } from '@wordpress/components';\nconsole.log(() => { ${code.replace(/^</, 'return <')} });`;
		expect(await verdictOn(source, { wordpress: '6.6' })).toEqual(['error missing-export']);
	});
});

describe('no false alarms', () => {
	test.for([
		'console.log(A ?? B);',
		'console.log(B ?? A);',
		'console.log(A || B);',
		'console.log(A ? A : B);',
		'console.log(typeof A);',
		`if (typeof A === 'function') A();`,
		'console.log(A && <A />);',
		'console.log(A !== undefined ? <A.Item /> : null);',
		'const has = !!A; console.log(has && <A />);',
		`const has = typeof A === 'function' && B; console.log(() => { if (!has) return; A(); });`,
		'A?.();',
		'try { A(); } catch {}',
		'console.log([A, B].find(Boolean));',
		'console.log(() => { for (const A of list) A(); try { b(); } catch (A) { A(); } });',
		'console.log(A?.Item);',
		'console.log(() => { if (!A) return null; return <A />; });',
		'console.log((A) => A(), B.A, { A: 1 }, A ?? 1);',
		'',
		'function unused() { return A(); }',
	])('%s passes', async (code) => {
		const source = `import { Composite as A, Button as B } from '@wordpress/components';\n${code}`;
		expect(await verdictOn(source, { wordpress: '6.6' })).toEqual([]);
	});

	test('types, and members of a namespace', async () => {
		const code = `import type { One } from '@wordpress/components';
			import { type Two, Three, Button } from '@wordpress/components';
			import * as all from '@wordpress/components';
			export type { Four } from '@wordpress/components';
			const props: Three<One, Two> = { label: 'Three' };
			console.log(Button, props as Three, all.Composite());`;
		expect(await verdictOn({ 'src/index.ts': code }, { wordpress: '6.1' })).toEqual([]);
	});

	test.for(['wp-commands', '@wordpress/commands'])('assumeProvided: %s', async (name) => {
		expect(
			await verdictOn(using('useCommand', '@wordpress/commands'), {
				wordpress: '6.1',
				assumeProvided: [name],
			}),
		).toEqual([]);
	});

	test('assumeProvided with a name passes that name alone', async () => {
		const code =
			using('Composite', '@wordpress/components') + using('Navigator', '@wordpress/components');
		const findings = await findingsOn(code, {
			wordpress: '6.6',
			assumeProvided: ['@wordpress/components#Composite'],
		});
		expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining('Navigator')]);
	});

	test('what is not WordPress’s, or was not measured', async () => {
		const code = `import 'react-refresh/runtime';${using('anything', '@acme/kit')}${using('nonceMiddleware', '@wordpress/api-fetch')}${using('mark', '@babel/runtime/regenerator')}`;
		const options = {
			wordpress: '6.1',
			externalNamespaces: { acme: { global: 'acme' } },
		};
		expect(await verdictOn(code, options)).toEqual([]);
	});

	test('with no release given, only what no release provides', async () => {
		expect(
			await verdictOn(using('Composite', '@wordpress/components') + `import '@wordpress/theme';`),
		).toEqual([]);
	});

	test('wordpress: false turns the checks off', async () => {
		expect(await verdictOn(`import '@wordpress/nothing';`, { wordpress: false })).toEqual([]);
	});
});

describe('hazards', () => {
	test('private APIs in bundled code', async () => {
		const files = {
			'src/index.js': `import 'kit';`,
			'node_modules/kit/index.js': `import '@wordpress/private-apis';`,
		};
		expect(await findingsOn(files, { wordpress: '6.6' })).toMatchObject([
			{ code: 'private-apis', severity: 'warning', file: 'node_modules/kit/index.js' },
		]);
	});

	test('a forbidden handle fails the entries that it is forbidden to, checks on or off', async () => {
		const files = {
			'src/index.js': using('map', 'lodash'),
			'src/view.js': `\n${using('map', 'lodash')}`,
		};
		expect(
			await findingsOn(files, { wordpress: false, forbiddenHandles: { view: ['lodash'] } }),
		).toMatchObject([
			{
				code: 'forbidden-handle',
				severity: 'error',
				file: 'src/view.js',
				line: 2,
				message: 'lodash is in forbiddenHandles, and is needed by "view".',
			},
		]);
		expect(await verdictOn(files, { forbiddenHandles: ['lodash', 'moment'] })).toEqual([
			'error forbidden-handle',
		]);
	});
});

describe('which release', () => {
	const code = using('Composite', '@wordpress/components');
	const releasesFor = async (files, options) =>
		(await findingsOn({ 'src/index.js': code, ...files }, options)).map(
			({ severity, code: name, releases }) => [severity, name, releases?.[0]],
		);

	test.for([
		[
			'a plugin',
			{
				'a.php': '<?php // Requires at least: 6.1',
				'b.php': '<?php\n/**\n * Plugin Name: B\n * Requires at least: 6.4\n */',
			},
		],
		['a theme', { 'style.css': '/*\nTheme Name: T\nRequires at least: 6.4 */' }],
		[
			'readme.txt',
			{
				'b.php': '<?php /* Plugin Name: B */',
				'README.txt': '=== B ===\nRequires at least: 6.4\n',
			},
		],
		[
			'the header before readme.txt',
			{
				'b.php': '<?php\n# Plugin Name: B\n# Requires at least: 6.4',
				'readme.txt': 'Requires at least: 6.1',
			},
		],
		[
			'any case, CRLF, a BOM and a patch number',
			{ 'b.php': '\uFEFF<?php /* plugin name: B\r\n\tREQUIRES AT LEAST:\t6.4.2 \r\n*/' },
		],
		['CR alone', { 'b.php': '<?php\r/*\rPlugin Name: B\rRequires at least: 6.4\r*/' }],
		['UTF-16', { 'readme.txt': Buffer.from('\uFEFFRequires at least: 6.4\r\n', 'utf16le') }],
	])('from %s, as a warning', async ([, files]) => {
		expect(await releasesFor(files)).toEqual([['warning', 'missing-export', '6.4']]);
	});

	test('the option wins, and makes it an error', async () => {
		expect(
			await releasesFor({ 'readme.txt': 'Requires at least: 6.1' }, { wordpress: '6.6' }),
		).toEqual([['error', 'missing-export', '6.6']]);
	});

	test('a release outside the data gets one notice', async () => {
		expect(await releasesFor({}, { wordpress: '5.9' })).toEqual([
			['warning', 'unknown-release', undefined],
			['error', 'missing-export', '6.1'],
		]);
		expect(await releasesFor({}, { wordpress: '9.0' })).toEqual([
			['warning', 'unknown-release', undefined],
		]);
		expect(await releasesFor({ 'readme.txt': 'Requires at least: trunk' })).toEqual([
			['warning', 'unknown-release', undefined],
		]);
	});
});
