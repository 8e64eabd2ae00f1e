import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readManifests, writeTree } from '../harness/project.js';
import { drivers } from './drivers.js';

const DEPTH = 5000;

// Writing the chain takes as long as some of the builds, so they share it.
let root;
beforeAll(() => {
	root = realpathSync(mkdtempSync(join(tmpdir(), 'wp-assets-')));
	const links = Array.from({ length: DEPTH }, (_, index) => [
		`src/${index}.js`,
		`import './${index + 1}.js';\nconsole.log(${index});`,
	]);
	writeTree(root, {
		...Object.fromEntries(links),
		[`src/${DEPTH}.js`]: `import { store } from '@wordpress/interactivity';\nconsole.log(store());`,
	});
});
afterAll(() => rmSync(root, { recursive: true, force: true }));

test.for(drivers.filter(([, , can]) => can('modules')))(
	'%s builds a chain of 5,000 modules',
	async ([name, bundler]) => {
		writeTree(root, { 'package.json': { name: 'acme' } });
		const result = await bundler.build(root, {
			kind: 'module',
			entries: { index: './src/0.js' },
			outdir: name,
			concatenate: false,
			isDeep: true,
		});
		expect(result).toEqual({ errors: [], warnings: [] });
		expect(readManifests(join(root, name))['index.asset.php'].dependencies).toEqual([
			'@wordpress/interactivity',
		]);
	},
);
