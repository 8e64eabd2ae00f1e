import { formatFinding } from '@wp-assets/core';
import { expect, test } from 'vitest';
import { findingsOn } from './run.js';

const IMPORTS = `import { dispatch, resolveSelect, select, useDispatch, useSelect, withSelect } from '@wordpress/data';
import * as data from '@wordpress/data';
import * as editor from '@wordpress/editor';
import { store, store as editorStore } from '@wordpress/editor';
`;
const OLD = { wordpress: '6.4' };
const messagesOn = async (code, options = OLD) =>
	(await findingsOn(IMPORTS + code, options)).map(({ message }) => message);

test('a selector that a release lacks is a warning, with its place and remedies', async () => {
	const findings = await findingsOn(`${IMPORTS}select(store)\n\t.isInserterOpened();`, OLD);
	expect(findings.map(({ severity }) => severity)).toEqual(['warning']);
	expect(formatFinding(findings[0])).toBe(
		`src/index.js:6: The selector isInserterOpened of the store core/editor is not in WordPress 6.4. It is in 6.5 to 7.1. [missing-selector]
  - There, use the store that has it: core/customize-widgets, core/edit-post, core/edit-site, core/edit-widgets.
  - Require WordPress 6.5: raise the wordpress option.
  - Test for it before use, as in isInserterOpened?.().
  - If something else provides it, add "core/editor#isInserterOpened" to assumeProvided.`,
	);
});

test.for([
	`select('core/editor').getDeviceType()`,
	`const NAME = 'core/editor'; select(NAME).getDeviceType()`,
	`select('core/editor')?.getDeviceType()`,
	'resolveSelect(editorStore).getDeviceType()',
	'data.select(editor.store).getDeviceType()',
	'wp.data.select(wp.editor.store).getDeviceType()',
	`const { useSelect: use } = window.wp.data; use((s) => s('core/editor').getDeviceType())`,
	'useSelect((pick) => { const { getDeviceType: get } = pick(store); return get() }, [])',
	'useSelect(function (select) { const e = select(store); return e.getDeviceType() })',
	'const { getDeviceType } = useSelect(store); getDeviceType()',
	'const { getDeviceType } = useSelect((s) => s(store), []); getDeviceType()',
	'withSelect((s) => ({ type: s(store).getDeviceType() }))',
	`data.useRegistry().select('core/editor').getDeviceType()`,
])('a selector: %s', async (code) => {
	expect(await messagesOn(code)).toEqual([
		'The selector getDeviceType of the store core/editor is not in WordPress 6.4. It is in 6.5 to 7.1.',
	]);
});

test.for([
	`dispatch('core/editor').setDeviceType('Mobile')`,
	'const { setDeviceType } = useDispatch(store); setDeviceType()',
	'const { setDeviceType } = useDispatch(store); console.log(<a onChange={setDeviceType} />)',
	'data.withDispatch((d) => d(store).setDeviceType())',
])('an action: %s', async (code) => {
	expect(await messagesOn(code)).toEqual([
		'The action setDeviceType of the store core/editor is not in WordPress 6.4. It is in 6.5 to 7.1.',
	]);
});

test('a typo, a removed selector and a missing store', async () => {
	const source = `select('core').getEntityRecrods();
		select('core/block-editor').isNavigationMode();
		select('core/commands').isOpen();
		dispatch('core/commands').open();`;
	const findings = await findingsOn(IMPORTS + source, { wordpress: '6.2' });
	expect(findings.map(({ code, message }) => `${code}: ${message}`)).toEqual([
		'missing-store: The data store core/commands is not in WordPress 6.2. It is in 6.3 to 7.1.',
		'missing-selector: The selector getEntityRecrods of the store core is in no WordPress release.',
		'missing-selector: The selector isNavigationMode of the store core/block-editor is no longer in WordPress 6.9 to 7.1. It is in 6.1 to 6.8.',
	]);
	expect(findings[1].remedies[0]).toBe('Did you mean getEntityRecords?');
});

test('an installed package is checked too', async () => {
	const files = {
		'src/index.js': `import 'kit';`,
		'node_modules/kit/index.js': `${IMPORTS}select(store).getDeviceType();`,
	};
	expect(await findingsOn(files, OLD)).toMatchObject([{ file: 'node_modules/kit/index.js' }]);
});

test.for([
	'select(store).getCurrentPost(); select(store).hasFinishedResolution()',
	'select(store).getDeviceType?.()',
	'const { getDeviceType } = select(store); use(() => getDeviceType && getDeviceType(), [getDeviceType])',
	'if (select(store).getDeviceType) select(store).getDeviceType()',
	'if (select(store).getDeviceType) dispatch(store).setDeviceType()',
	`const s = select('core/block-editor'); s.getHoveredBlockClientId ? s.getHoveredBlockClientId() : s.getBlocks()`,
	'try { select(store).getDeviceType() } catch {}',
	'useSelect((s) => ({ get: s(store).getDeviceType }))',
	`select('acme/store').getDeviceType(); select('core/from-gutenberg').getDeviceType(); use(store)`,
	'select(someStore).getDeviceType(); select(store)[name]()',
	'window.f = (select) => select(store).getDeviceType()',
	'window.f = (store) => select(store).getDeviceType(); use(editorStore)',
	`menu.select('core/editor').getDeviceType()`,
	`let name = 'core/editor'; name = other; select(name).getDeviceType()`,
	`select('core/upload-media')?.isUploading()`,
	`if (select('core/upload-media')) dispatch('core/upload-media').addItems()`,
	'function dropped() { select(store).getDeviceType() }',
])('passes: %s', async (code) => {
	expect(await messagesOn(code)).toEqual([]);
});

test.for([
	{ wordpress: '6.5' },
	{},
	{ ...OLD, assumeProvided: ['core/editor#getDeviceType'] },
	{ ...OLD, assumeProvided: ['core/editor'] },
])('passes with %j', async (options) => {
	expect(await messagesOn('select(store).getDeviceType()', options)).toEqual([]);
});
