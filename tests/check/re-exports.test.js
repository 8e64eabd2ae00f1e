import { expect, test } from 'vitest';
import { findingsOn, reportOn, using } from './run.js';

const OLD = { wordpress: '6.5' };
const STAR = `export * from '@wordpress/components';\n`;
const placesOn = async (...args) =>
	(await findingsOn(...args)).map(({ code, file, line }) => `${code} ${file}:${line}`);

test('a name through export * is checked where it is imported', async () => {
	const files = { 'src/index.js': `\n${using('Composite', './ui')}`, 'src/ui.js': STAR };
	const { findings, entries } = await reportOn(files, OLD);
	expect(findings).toMatchObject([
		{ code: 'missing-export', severity: 'error', file: 'src/index.js', line: 2 },
	]);
	expect(entries[0].runsOn[0]).toBe('6.7');
});

test.for([
	['a folder', './ui', { 'src/ui/index.ts': STAR }],
	['two barrels', './ui', { 'src/ui.js': `export * from './a/b.js';`, 'src/a/b.js': STAR }],
	['two packages', './ui', { 'src/ui.js': `${STAR}export * from '@wordpress/element';` }],
	[
		'a circle',
		'./ui',
		{ 'src/ui.js': `${STAR}export * from './a';`, 'src/a.js': `export * from './ui';` },
	],
	[
		'an alias',
		'@/ui',
		{ 'src/ui.js': STAR, 'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } } },
	],
])('through %s', async ([, request, files]) => {
	expect(await placesOn({ 'src/index.js': using('Composite', request), ...files }, OLD)).toEqual([
		'missing-export src/index.js:1',
	]);
});

test('in a script module', async () => {
	const files = {
		'src/index.js': using('withSyncEvent', './ui'),
		'src/ui.js': `export * from '@wordpress/interactivity';`,
	};
	expect(await placesOn(files, OLD, { format: 'esm' })).toEqual(['missing-export src/index.js:1']);
});

test('a typo', async () => {
	const [finding] = await findingsOn({ 'src/index.js': using('Buton', './ui'), 'src/ui.js': STAR });
	expect([finding.code, finding.remedies[0]]).toEqual(['unknown-export', 'Did you mean Button?']);
});

test.for([
	['the barrel has its own', { 'src/ui.js': `${STAR}export const Composite = () => 1;` }],
	[
		'another file has it',
		{
			'src/ui.js': `${STAR}export * from './own';`,
			'src/own.js': 'export function Composite() {}',
		},
	],
	[
		'CommonJS may have it',
		{ 'src/ui.js': `${STAR}export * from './own';`, 'src/own.js': 'module.exports = window.own;' },
	],
	[
		'it is of another package',
		{
			'src/index.js': using('useState', './ui'),
			'src/ui.js': `${STAR}export * from '@wordpress/element';`,
		},
	],
	[
		'it is of another file of that name',
		{
			'src/index.js': `${using('Composite', './own/ui')}${using('Button', './ui')}`,
			'src/ui.js': STAR,
			'src/own/ui.js': 'export const Composite = window.own;',
		},
	],
	[
		'it is tested',
		{ 'src/index.js': `import { Composite } from './ui'; Composite?.();`, 'src/ui.js': STAR },
	],
])('passes if %s', async ([, files]) => {
	expect(await placesOn({ 'src/index.js': using('Composite', './ui'), ...files }, OLD)).toEqual([]);
});
