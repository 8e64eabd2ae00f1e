import { formatFinding } from '@wp-assets/core';
import { expect, test } from 'vitest';
import { findingsOn, verdictOn } from './run.js';

const block = (name, fields) => JSON.stringify({ name: `acme/${name}`, ...fields }, null, '\t');
const project = (fields) => ({
	'src/index.js': 'console.log(1);',
	'src/a/block.json': block('a', fields),
	'src/a/view.css': 'a { color: red }',
	'src/a/variations.php': '<?php return array();',
});
const VIEW_STYLE = { viewStyle: 'file:./view.css' };

test('a field that the oldest release ignores is one finding for all blocks', async () => {
	const files = { ...project(VIEW_STYLE), 'src/b/block.json': block('b', { viewStyle: ['acme'] }) };
	expect((await findingsOn(files, { wordpress: '6.3', blocks: 'src' })).map(formatFinding)).toEqual(
		[
			`src/a/block.json:3: WordPress 6.3 and 6.4 cannot read this viewStyle, so there the block goes without this stylesheet. It needs 6.5. [ignored-block-field]
  Also in: src/b/block.json
  - Require WordPress 6.5: raise the wordpress option.
  - Name it in style, which the editor loads too.
  - If the block can do without it there, add "block.json#viewStyle" to assumeProvided.`,
		],
	);
});

test.for([
	[{ blockHooks: { 'core/post-content': 'after' } }, '6.3', '6.4'],
	[VIEW_STYLE, '6.4', '6.5'],
	[{ viewScriptModule: 'acme-module' }, '6.4', '6.5'],
	[{ variations: 'file:./variations.php' }, '6.6', '6.7'],
	[{ supports: { autoRegister: true } }, '6.9', '7.0'],
])('%j is an error on %s, and passes on %s', async ([fields, before, since]) => {
	const on = (wordpress) => verdictOn(project(fields), { wordpress, blocks: 'src' });
	expect([await on(before), await on(since)]).toEqual([['error ignored-block-field'], []]);
});

test('is a warning when the release comes from a header', async () => {
	const header = '<?php\n/*\nPlugin Name: Acme\nRequires at least: 6.4\n*/';
	expect(
		await verdictOn({ ...project(VIEW_STYLE), 'acme.php': header }, { blocks: 'src' }),
	).toEqual(['warning ignored-block-field']);
});

test.for([
	[{ apiVersion: 3, allowedBlocks: ['core/image'], variations: [{ name: 'a' }] }],
	[{ viewStyle: [], blockHooks: {} }],
	[{ ...VIEW_STYLE, style: 'file:./view.css' }],
	[VIEW_STYLE, { assumeProvided: ['block.json#viewStyle'] }],
	[VIEW_STYLE, { wordpress: false }],
	[VIEW_STYLE, { wordpress: undefined }],
])('passes: %j', async ([fields, options]) => {
	expect(await verdictOn(project(fields), { wordpress: '6.1', blocks: 'src', ...options })).toEqual(
		[],
	);
});
