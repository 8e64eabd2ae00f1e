import { describe, expect, test } from 'vitest';
import { reportOn, using } from '../check/run.js';
import { run, runJson } from '../cli/command.js';
import { createProject } from '../harness/project.js';
import { copyExample } from '../layout/tools.js';
import { ENTRIES, library, noise, SHOP } from './projects.js';

const shop = (wpAssets) =>
	createProject({
		...SHOP,
		'package.json': { name: 'acme', wpAssets: { entries: ENTRIES, ...wpAssets } },
	});
const essence = ({ advice }) =>
	advice.map(({ type, subject, entries }) => [type, subject, ...entries]);
const importing = (request) => `import it from '${request}'; window.result = it;`;

describe('advice', () => {
	test('names packages in several entries and in two versions, the greatest saving first', () => {
		const report = runJson(shop(), ['report']);
		expect(essence(report)).toEqual([
			['repeated-package', '@acme/charts', 'admin', 'view'],
			['several-versions', 'dates', 'admin', 'view'],
			['repeated-package', 'dates', 'admin', 'view'],
		]);
		expect(Math.round(report.advice[0].gzipBytes / 1000)).toBe(15);
		expect(report.advice[1].message).toBe(
			'dates is bundled in 2 versions: 2.0.0 for src/admin.js, 1.0.0 for @acme/charts.',
		);
	});

	test('has no more to say of copies once its remedy is taken', () => {
		expect(essence(runJson(shop({ sharedChunks: true, register: true }), ['report']))).toEqual([
			['several-versions', 'dates', 'admin', 'view'],
		]);
	});

	test("names the project's own files in several entries, unless they are small", async () => {
		const sharing = (bytes) => ({
			'src/index.js': importing('./icons.js'),
			'src/view.js': importing('./icons.js'),
			'src/icons.js': `export default '${noise('icons', bytes)}';`,
		});
		expect(essence(await reportOn(sharing(4000)))).toEqual([
			['repeated-files', 'src/icons.js', 'index', 'view'],
		]);
		expect(essence(await reportOn(sharing(400)))).toEqual([]);
	});

	test('names a copy of what WordPress ships, unless visitors are better off with it', async () => {
		const files = {
			...library('lodash', 0),
			...library('@wordpress/icons', 500),
			'node_modules/lodash/debounce.js': `export default '${noise('debounce', 1000)}';`,
			'src/index.js': `${importing('lodash/debounce')} import icon from '@wordpress/icons'; alert(icon);`,
			'src/view.js': importing('lodash/debounce'),
		};
		const report = await reportOn(files, { wordpress: '6.8' });
		expect(essence(report)).toEqual([['shipped-by-wordpress', 'lodash', 'index']]);
		expect(report.advice[0].message).toMatch(
			/^lodash is bundled, although WordPress 6\.8 ships it/,
		);

		const loadsItAnyway = { ...files, 'src/view.js': `import 'lodash';${files['src/view.js']}` };
		expect((await reportOn(loadsItAnyway)).advice[0].entries).toEqual(['index', 'view']);
	});

	test('takes a fallback and a package of the layout for what they are', () => {
		const { entries, advice } = runJson(copyExample(createProject()), ['report']);
		const packagesOf = (name) =>
			entries.find((entry) => entry.name === name).contents.packages.map((one) => one.name);
		expect(advice).toEqual([]);
		expect(packagesOf('fallbacks/scripts/theme/index')).toEqual(['colorjs.io', 'memize']);
		expect(packagesOf('scripts/progress/index')).toEqual(['@reading-list/format']);
	});

	test('names a heavy handle that the front end loads for one name', async () => {
		const button = using('Button', '@wordpress/components');
		const adviceOn = async (view) =>
			(await reportOn({ 'src/index.js': button, 'src/view.js': view }, { wordpress: '6.8' }))
				.advice;
		expect(await adviceOn(button)).toMatchObject([
			{
				type: 'heavy-handle',
				entries: ['view'],
				message: expect.stringMatching(
					/^Visitors load \d{3}\.\d kB .* Button from wp-components\.$/,
				),
			},
		]);
		expect(await adviceOn(button + using('Modal', '@wordpress/components'))).toEqual([]);
		expect(await adviceOn(using('__', '@wordpress/i18n'))).toEqual([]);
		expect(await adviceOn(using('createRoot', '@wordpress/element'))).toEqual([]);
	});
});

describe('why', () => {
	test('gives each copy of a bundled package, with its weight and its importers', () => {
		expect(run(shop(), ['why', 'dates']).stdout.replace(/(?<=: \d)\.\d kB/g, '.x kB')).toBe(
			[
				'admin bundles dates 2.0.0: 4.x kB on first load, gzipped',
				'  src/admin.js > dates',
				'view bundles dates 1.0.0: 3.x kB on first load, gzipped',
				'  src/view.js > @acme/charts > dates',
				'admin bundles dates 1.0.0: 3.x kB on first load, gzipped',
				'  src/admin.js > src/panel.js > @acme/charts > dates',
				'',
				'dates is bundled in 2 entries.\n',
			].join('\n'),
		);
	});

	test('answers as JSON for a path inside a lazy package, although a budget is broken', () => {
		const { status, reasons, bundled } = runJson(shop({ budgets: { admin: '1 kB' } }), [
			'why',
			'markdown/index.js',
		]);
		expect({ status, reasons, bundled }).toMatchObject({
			status: 0,
			reasons: [],
			bundled: [
				{ entry: 'admin', name: 'markdown', bytes: 0, chains: [['src/admin.js', 'src/editor.js']] },
			],
		});
		expect(Math.round(bundled[0].lazyBytes / 100)).toBe(100);
	});

	test('suggests the nearest package', () => {
		expect(run(shop(), ['why', 'charts'])).toMatchObject({
			status: 1,
			stderr: 'No entry needs charts. The nearest package is @acme/charts.\n',
		});
	});
});
