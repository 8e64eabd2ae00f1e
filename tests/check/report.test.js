import { expect, test } from 'vitest';
import { reportOn, using } from './run.js';

test('the report says what an entry needs, from where, and on which releases it runs', async () => {
	const files = {
		'src/index.js': `import './panel.js';\n${using('speak', '@wordpress/a11y')}`,
		'src/panel.js': `import { Composite, Button, Unused } from '@wordpress/components';\nconsole.log(Composite(), Button);`,
		'src/view.js': 'console.log(1);',
		'node_modules/@wordpress/components/package.json': { version: '30.0.0' },
	};
	const report = await reportOn(files, { wordpress: '6.8' });
	expect(report).toMatchObject({ wordpress: '6.8', measuredOn: '6.8', findings: [] });

	const [index, view] = report.entries;
	expect(index).toMatchObject({
		name: 'index',
		kind: 'script',
		files: ['index.js'],
		importedBy: { 'src/panel.js': 'src/index.js' },
	});
	expect(index.runsOn[0]).toBe('6.7');
	expect(index.dependencies[1]).toEqual({
		id: 'wp-components',
		type: 'script',
		requests: ['@wordpress/components'],
		importers: ['src/panel.js'],
		names: ['Button', 'Composite'],
		missingOn: ['6.1', '6.2', '6.3', '6.4', '6.5', '6.6'],
		shippedVersion: expect.stringMatching(/^29\./),
		installedVersion: '30.0.0',
	});
	expect(view).toMatchObject({ dependencies: [], wordpressGzipBytes: 0, runsOn: report.releases });
});

test('the weight counts what a script depends on, each once', async () => {
	const weigh = async (...requests) => {
		const code = requests.map((request) => `import '${request}';`).join('');
		return (await reportOn(code, { wordpress: '6.8' })).entries[0].wordpressGzipBytes;
	};
	const i18n = await weigh('@wordpress/i18n');
	expect(i18n).toBeGreaterThan(await weigh('@wordpress/hooks'));
	expect(await weigh('@wordpress/i18n', '@wordpress/hooks')).toBe(i18n);
});
