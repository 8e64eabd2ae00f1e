import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { reportOn } from '../check/run.js';
import { runJson } from '../cli/command.js';
import { command } from '../harness/bundlers/command.js';
import { adapters, rspack2, vite } from '../harness/bundlers/index.js';
import { configure } from '../harness/bundlers/webpack.js';
import { createProject, listFiles, writeTree } from '../harness/project.js';
import { ENTRIES, noise, SHOP } from './projects.js';
import { buildInProcess } from './scripts.js';

const withBudgets = (budgets, files = SHOP) =>
	createProject({ ...files, 'package.json': { name: 'acme', wpAssets: { budgets } } });
const JOB = { entries: ENTRIES, minify: true, splitting: true };
const HEAVY = { 'src/index.js': `window.result = '${noise('index', 4000)}';` };

test.for([...adapters, rspack2, vite, command].map((driver) => [driver.name, driver]))(
	'%s: an entry over its budget fails the build, which names the heaviest packages',
	async ([, driver]) => {
		const root = withBudgets({ admin: '20 kB', 'v*': '20 kB' });
		const { errors } = await driver.build(root, JOB);
		expect(errors).toHaveLength(1);
		expect(errors[0]).toMatch(
			/src\/admin\.js: The first load of "admin" is 2[67]\.\d kB gzipped, which is [67]\.\d kB over its budget of 20 kB\. Heaviest packages: @acme\/charts \(1[67]\.\d kB\), dates 2\.0\.0 \(4\.\d kB\), dates 1\.0\.0 \((?:3\.\d|2\.9) kB\)\. The project's own files are [12]\.\d kB\. \[over-budget\]/,
		);
		expect(errors[0]).toMatch(/Or raise budgets\["admin"\] to "2[78] kB"/);
		expect(errors[0]).toMatch(
			/Load @acme\/charts with import\(\).* through src\/(admin|panel)\.js/,
		);
		expect(errors[0]).not.toContain('"view"');
		expect(listFiles(join(root, 'build'))).toEqual([]);
	},
);

test('the limit is the size in the table, without lazy chunks or the RTL twin', () => {
	const root = createProject(SHOP);
	const buildWith = (budgets) => {
		writeTree(root, { 'package.json': { name: 'acme', wpAssets: { entries: ENTRIES, budgets } } });
		return runJson(root, ['build']);
	};
	const { gzipBytes } = buildWith({}).entries[0];
	expect(buildWith({ admin: `${gzipBytes} B` })).toMatchObject({ status: 0, findings: [] });
	expect(buildWith({ admin: `${gzipBytes - 1} B` })).toMatchObject({
		status: 1,
		findings: [{ code: 'over-budget', message: expect.stringContaining('which is 1 B over') }],
	});
});

test.for([
	[{ index: '2 kB' }, 2000],
	[{ index: '1.5MB' }, 1_500_000],
	[{ index: '2 KiB' }, 2048],
	[{ index: '9 kB', '*': '1 kB' }, 9000],
	[{ '**': '1 kB', '{index,view}': '9 kb' }, 9000],
	[{ '*/index': '1 kB', '*': '9 kB' }, 9000],
])('%j allows the entry %i bytes', async ([budgets, bytes]) => {
	const { entries, findings } = await reportOn(HEAVY, { budgets });
	expect(entries[0].budgetGzipBytes).toBe(bytes);
	expect(findings.map(({ code }) => code)).toEqual(bytes < 3000 ? ['over-budget'] : []);
});

test('an entry without packages has its heaviest files named', async () => {
	const { findings } = await reportOn(HEAVY, { budgets: { index: '1 kB' } });
	expect(findings[0].message).toMatch(
		/It has no packages\. Heaviest files: src\/index\.js \(3\.\d kB\)\.$/,
	);
});

test('a development build is not held to its budgets', async () => {
	const root = withBudgets({ index: '1 kB' }, HEAVY);
	expect(runJson(root, ['build', '--mode=development'])).toMatchObject({ status: 0, findings: [] });
	const stats = await new Promise((resolve) => {
		webpack({ ...configure(root, {}, webpack), mode: 'development' }, (_, made) => resolve(made));
	});
	expect(stats.compilation.errors).toEqual([]);
});

test('each bad value is named', () => {
	const { status, findings } = runJson(withBudgets({ a: 50, b: '5 kB', c: '50 kg' }), ['build']);
	expect(status).toBe(1);
	expect(findings).toEqual(
		['wpAssets.budgets["a"] cannot be 50', 'wpAssets.budgets["c"] cannot be "50 kg"'].map(
			(text) => ({
				code: 'invalid-option',
				severity: 'error',
				file: 'package.json',
				message: `The option ${text}.`,
				remedies: ['Set it to a size with its unit, such as "900 B", "50 kB" or "1.5 MB".'],
			}),
		),
	);
});

describe('a pattern that matches no entry', () => {
	const BLOCK = {
		'src/card/block.json': {
			name: 'acme/card',
			editorScript: 'file:./index.js',
			viewScriptModule: 'file:./view.js',
		},
		'src/card/index.js': 'window.result = 1;',
		'src/card/view.js': 'window.result = 2;',
	};

	test('is a warning of the command, with what may have been meant', () => {
		const budgets = { 'card/view': '1 kB', '*': '1 kB', 'card/index.js': '1 kB', shop: '1 kB' };
		const { status, findings } = runJson(withBudgets(budgets, BLOCK), ['build']);
		const list = 'Name an entry, or remove it. The entries are "card/index", "card/view".';
		expect(status).toBe(0);
		expect(findings.map(({ code, message, remedies }) => [code, message, ...remedies])).toEqual(
			[['*', 'Did you mean "**"?'], ['card/index.js', 'Did you mean "card/index"?'], ['shop']].map(
				([pattern, ...meant]) => [
					'unused-budget',
					`No entry matches "${pattern}" in budgets, so it limits nothing.`,
					...meant,
					list,
				],
			),
		);
	});

	test.for(adapters.map((driver) => [driver.name, driver]))(
		'is told by %s once all builds are done',
		([, driver]) => {
			const root = withBudgets({ admin: '99 kB', view: '99 kB', veiw: '1 kB' });
			const jobs = ['admin', 'view'].map((name) => ({
				entries: { [name]: './src/view.js' },
				outdir: `build/${name}`,
			}));
			expect(buildInProcess(driver, root, jobs).stderr.split('\n')).toEqual([
				'[wp-assets] warning No entry matches "veiw" in budgets, so it limits nothing. [unused-budget]',
				'  - Did you mean "view"?',
				'  - Name an entry, or remove it. The entries are "admin", "view".',
				'',
			]);
		},
	);
});
