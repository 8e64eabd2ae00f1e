import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { codesOf } from '../conformance/manifests.js';
import { bundlers } from '../harness/bundlers/index.js';
import { createProject, readManifests } from '../harness/project.js';

const FILES = {
	'src/index.js': `import { Panel } from './panel.tsx';\nimport { used } from 'kit';\nconsole.log(Panel, used);`,
	'src/panel.tsx': `import type { Props } from './types';

import { Button, Composite, Navigator } from '@wordpress/components';
export const Panel = (props: Props) => <Composite>{Navigator ?? Button}</Composite>;`,
	'node_modules/kit/package.json': { name: 'kit', type: 'module', sideEffects: false },
	'node_modules/kit/index.js': `export * from './dropped.js';\nexport const used = 1;`,
	'node_modules/kit/dropped.js': `import { ThemeProvider } from '@wordpress/theme';\nexport const dropped = () => ThemeProvider();`,
};

const INDIRECT = {
	'package.json': { name: 'acme', sideEffects: ['./src/globals.js', './src/index.js'] },
	'src/index.js': `import { Composite, Navigator, select } from './ui/index.js';
import { select as pick } from '@wordpress/data'; import { Button } from '@wordpress/components';
import './globals.js';
console.log(Button, Composite(), Navigator?.(), select, pick('core/editor').getDeviceType());`,
	'src/ui/index.js': `export * from './wordpress.js';\nexport const select = 1;`,
	'src/ui/wordpress.js': `export * from '@wordpress/components';`,
	'src/globals.js': `wp.hooks.doActionAsync('start');\njQuery('p').hide();`,
};

describe.for(bundlers.map((bundler) => [bundler.name, bundler]))('%s', ([, bundler]) => {
	test.for([false, true])('fails with the file, line and chain (minify: %s)', async (minify) => {
		const root = createProject(FILES);
		const { errors, warnings } = await bundler.build(root, {
			minify,
			options: { wordpress: '6.5', jsxRuntime: 'wordpress' },
		});
		expect([codesOf(errors), warnings]).toEqual([['missing-handle', 'missing-export'], []]);
		expect(errors.join('\n')).toContain(
			'src/panel.tsx:3: @wordpress/components does not export Composite in WordPress 6.5 and 6.6.',
		);
		expect(errors.join('\n')).toContain('Imported through: src/index.js > src/panel.tsx');
		expect(readManifests(join(root, 'build'))).toEqual({});
	});

	test.for([false, true])('sees globals, stores and export * (minify: %s)', async (minify) => {
		const { errors, warnings } = await bundler.build(createProject(INDIRECT), {
			minify,
			options: { wordpress: '6.4' },
		});
		expect([codesOf(errors), codesOf(warnings)]).toEqual([
			['missing-export'],
			['missing-global', 'missing-selector', 'unlisted-handle'],
		]);
		expect(errors.join('\n')).toContain(
			'src/index.js:1: @wordpress/components does not export Composite in WordPress 6.4 to 6.6.',
		);
		for (const place of [
			'src/globals.js:1: The global',
			'src/index.js:4: The selector',
			'src/globals.js:2: This code',
		]) {
			expect(warnings.join('\n')).toContain(place);
		}
	});

	test('only warns when the release comes from a header', async () => {
		const root = createProject({
			...FILES,
			'acme.php': '<?php\n/*\nPlugin Name: Acme\nRequires at least: 6.6\n*/',
		});
		const { errors, warnings } = await bundler.build(root);
		expect([errors, codesOf(warnings)]).toEqual([[], ['missing-export']]);
		expect(Object.keys(readManifests(join(root, 'build')))).toEqual(['index.asset.php']);
	});
});
