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

describe.for(bundlers.map((bundler) => [bundler.name, bundler]))('%s', ([, bundler]) => {
	test.for([false, true])('fails with the file, line and chain (minify: %s)', async (minify) => {
		const root = createProject(FILES);
		const { errors, warnings } = await bundler.build(root, {
			minify,
			options: { wordpress: '6.5' },
		});
		expect([codesOf(errors), warnings]).toEqual([['missing-handle', 'missing-export'], []]);
		expect(errors.join('\n')).toContain(
			'src/panel.tsx:3: @wordpress/components does not export Composite in WordPress 6.5 and 6.6.',
		);
		expect(errors.join('\n')).toContain('Imported through: src/index.js > src/panel.tsx');
		expect(readManifests(join(root, 'build'))).toEqual({});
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
