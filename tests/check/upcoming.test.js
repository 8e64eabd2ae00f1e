import { describe, expect, test } from 'vitest';
import { run } from '../cli/command.js';
import { createProject } from '../harness/project.js';
import { findingsOn, reportOn, using } from './run.js';

const upcomingIn = (files, options) =>
	findingsOn(files, { upcoming: true, jsxRuntime: 'wordpress', ...options });
/** Each finding as `code file:line`. */
const placesIn = async (...args) =>
	(await upcomingIn(...args)).map(({ code, file, line }) => `${code} ${file}:${line}`);

const DATA = `import { dispatch, select } from '@wordpress/data';\n`;
const withKit = (code) => ({
	'src/index.js': `import * as kit from 'kit';\nimport { Button } from '@wordpress/components';\nconsole.log(kit, Button);`,
	'node_modules/kit/index.js': code,
});

test('the command counts them in one line, and lists them on request', () => {
	const root = createProject({
		'src/index.js': using('ButtonGroup', '@wordpress/components') + using('render', 'react-dom'),
	});
	const { status, stdout, stderr } = run(root, ['build', '--strict']);
	expect([status, stderr]).toEqual([0, '']);
	expect(stdout).toContain(
		'\n2 things are deprecated or about to break: see "wp-assets check --upcoming".\n',
	);

	const listed = run(root, ['check', '--upcoming']);
	expect([listed.status, listed.stderr.match(/\[[\w-]+\]$/gm)]).toEqual([
		0,
		['[deprecated-member]', '[removed-from-react]'],
	]);
	expect(listed.stdout).not.toContain('about to break');
});

test('without the option they are in the report, and are no findings', async () => {
	const code = using('ButtonGroup', '@wordpress/components');
	expect(await reportOn(code)).toMatchObject({ findings: [], upcoming: await upcomingIn(code) });
	expect(await upcomingIn(code)).toHaveLength(1);
});

describe('a deprecated or dropped name', () => {
	test.for([
		[
			using('PluginSidebar', '@wordpress/edit-post'),
			'PluginSidebar of @wordpress/edit-post is deprecated since WordPress 6.6.',
			'Use wp.editor.PluginSidebar instead.',
		],
		[
			using('EditorNotices', '@wordpress/editor'),
			'EditorNotices of @wordpress/editor is deprecated since WordPress 7.0. It is to be removed in 7.2.',
			'Use wp.notices.InlineNotices instead.',
		],
		[
			`${DATA}select('core/editor').getBlocks();`,
			'The selector getBlocks of the store core/editor is deprecated since WordPress 5.3. It was to be removed in 6.2, so any release may drop it.',
			"Use wp.data.select( 'core/block-editor' ).getBlocks instead.",
		],
		[
			using('__experimentalUseEntityRecord', '@wordpress/core-data'),
			'__experimentalUseEntityRecord of @wordpress/core-data is deprecated since WordPress 6.1.',
			'Use useEntityRecord instead.',
		],
		[
			using('getTemplatePartIcon', '@wordpress/editor'),
			'getTemplatePartIcon of @wordpress/editor is no longer in Gutenberg 24.0. The next WordPress takes its packages from there.',
			'WordPress names nothing in its place, so do without it or write your own.',
		],
	])('%s', async ([code, message, remedy]) => {
		const findings = await upcomingIn(code);
		expect(findings.map((one) => [one.severity, one.message, one.remedies[0]])).toEqual([
			['warning', message, remedy],
		]);
	});

	test.for([
		['an action', `${DATA}const { openModal } = dispatch('core/edit-post');\nopenModal();`, 2],
		['a global', `import '@wordpress/components';\nwindow.wp.components.IconButton();`, 2],
		['a namespace', `import * as all from '@wordpress/components';\n\nall.IconButton();`, 3],
	])('is found as %s', async ([, code, line]) => {
		expect(await placesIn(code, {})).toEqual([`deprecated-member src/index.js:${line}`]);
	});

	test('is found in a file that passes it on', async () => {
		const files = {
			'src/index.js': using('IconButton', './ui.js'),
			'src/ui.js': `export { IconButton, ButtonGroup } from '@wordpress/components';`,
		};
		expect(await placesIn(files)).toEqual(['deprecated-member src/ui.js:1']);
	});

	test('a module that Gutenberg has dropped is found', async () => {
		const code = `import '@wordpress/block-library/form/view';`;
		const findings = await findingsOn(
			code,
			{ upcoming: true, wordpress: '7.1' },
			{ format: 'esm' },
		);
		expect(findings.map((one) => one.code)).toEqual(['dropped-by-gutenberg']);
	});

	test.for([
		['a component with a deprecated prop', using('Popover', '@wordpress/components')],
		[
			'the same name in another store',
			`${DATA}select('core/block-editor').getBlocks(select('core/editor').getCurrentPost());`,
		],
		['an unused import', `import { IconButton, Button } from '@wordpress/components'; Button();`],
		[
			'a fallback',
			`import { PluginSidebar as A } from '@wordpress/editor'; import { PluginSidebar as B } from '@wordpress/edit-post'; use(A ?? B);`,
		],
		[
			'the other branch of a test',
			`import { createRoot, render } from '@wordpress/element'; if (createRoot) createRoot(a).render(b); else render(b, a);`,
		],
		[
			'a method of the same name',
			`import ReactDOM from 'react-dom/client'; ReactDOM.createRoot(a).render(b);`,
		],
	])('is not found in %s', async ([, code]) => {
		expect(await placesIn(code)).toEqual([]);
	});

	test('passes if it is assumed', async () => {
		const assumeProvided = ['@wordpress/components#IconButton'];
		expect(
			await placesIn(using('IconButton', '@wordpress/components'), { assumeProvided }),
		).toEqual([]);
	});
});

describe('React 19', () => {
	const OLD_RUNTIME = `const { ReactCurrentOwner } = require('react').internals;\nexports.jsx = (type) => ({ $$typeof: Symbol.for('react.element'), type, owner: ReactCurrentOwner });`;

	test.for([
		[
			'a default import',
			`import ReactDOM from 'react-dom';\nexport const show = () => ReactDOM.render();`,
		],
		[
			'compiled CommonJS',
			`var _dom = _interopRequireDefault(require('react-dom'));\nexports.find = (it) => _dom.default.findDOMNode(it);`,
		],
		[
			'defaultProps on a function',
			`import 'react'; export function Tag() {}\nTag.defaultProps = { a: 1 };`,
		],
		[
			'defaultProps on forwardRef',
			`var r = require('react'), t = (0, r.forwardRef)(() => {});\nt.defaultProps = { a: 1 }; exports.t = t;`,
		],
		['a JSX runtime of its own', OLD_RUNTIME],
	])('breaks a dependency with %s', async ([, code]) => {
		expect(await placesIn(withKit(code))).toEqual([
			'removed-from-react node_modules/kit/index.js:2',
		]);
	});

	test.for([
		[
			'defaultProps on a class',
			`import { Component } from 'react'; export class A extends Component {} A.defaultProps = { a: 1 };`,
		],
		[
			'defaultProps on a compiled class',
			`require('react'); function A() { return base.apply(this); } A.defaultProps = { a: 1 }; exports.A = A;`,
		],
		[
			'defaultProps on what is no component',
			`require('react'); function tippy() {} tippy.defaultProps = { a: 1 }; exports.tippy = tippy;`,
		],
		[
			'defaultProps in a comment',
			`import 'react'; export function A(p) { return p.defaultProps; } // A.defaultProps = { a: 1 };`,
		],
		[
			'findDOMNode where there is no ref',
			`import ReactDOM from 'react-dom'; export const find = (ref, it) => ref ? ref.current : ReactDOM.findDOMNode(it);`,
		],
	])('does not break a dependency with %s', async ([, code]) => {
		expect(await placesIn(withKit(code))).toEqual([]);
	});

	test('does not break an entry that runs on a React of its own', async () => {
		const files = {
			'src/index.js': `import * as kit from 'kit'; console.log(kit);`,
			'node_modules/kit/index.js': OLD_RUNTIME.replace("require('react')", 'self'),
		};
		expect(await placesIn(files)).toEqual([]);
	});
});

describe('the editor’s iframe', () => {
	const block = (fields) => ({
		'src/block.json': JSON.stringify(
			{ name: 'acme/a', title: 'A', editorScript: 'file:./index.js', ...fields },
			null,
			1,
		),
		'src/index.js': '',
	});
	const editing = (line) => `import { useBlockProps } from '@wordpress/block-editor';
		window.Edit = () => { useEffect(() => {
			${line}
		}); return <p {...useBlockProps()} />; };`;

	test.for([
		[{ apiVersion: 2 }, ['old-api-version src/block.json:5']],
		[{ attributes: {} }, ['old-api-version src/block.json:1']],
		[{ apiVersion: 3 }, []],
		[{ acf: {}, supports: {} }, []],
		// It only names a script to build.
		[{}, []],
	])('a block.json with %j', async ([fields, places]) => {
		expect(await placesIn(block(fields), { blocks: 'src' })).toEqual(places);
	});

	test('an apiVersion in a script, or in an imported block.json, is found too', async () => {
		const code = `import { registerBlockType } from '@wordpress/blocks'; import metadata from './block.json';
			registerBlockType(metadata); registerBlockType('acme/b', { apiVersion: 2 });`;
		expect(await placesIn({ ...block({ apiVersion: 1 }), 'src/index.js': code })).toEqual([
			'old-api-version src/block.json:5',
			'old-api-version src/index.js:2',
		]);
	});

	test.for([
		["document.querySelector('#block-' + id);", true],
		["window.document.addEventListener('keydown', close);", true],
		["document.createElement('canvas');", false],
		["document.querySelector('.interface-interface-skeleton__content');", false],
		["document.addEventListener('visibilitychange', save);", false],
		[
			"(ref.current?.ownerDocument ?? document).querySelector('p'); document.getElementById(id);",
			false,
		],
		["const document = load(); document.querySelector('p');", false],
	])('edit code with %s', async ([line, isFound]) => {
		expect(await placesIn(editing(line))).toEqual(
			isFound ? ['global-document src/index.js:3'] : [],
		);
	});

	test('other code of the same file may use the global document', async () => {
		expect(await placesIn(`${editing('')}\ndocument.querySelector('#acme');`)).toEqual([]);
	});
});
