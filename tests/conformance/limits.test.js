// What happens where drivers.js says that a tool cannot do a case.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command } from '../harness/bundlers/command.js';
import { oldestWebpack } from '../harness/bundlers/index.js';
import { createProject, listFiles } from '../harness/project.js';
import { codesOf } from './manifests.js';

const SOURCE = { 'src/index.js': `import { speak } from '@wordpress/a11y';\nspeak();` };

test.for(['esbuild', 'webpack'])(
	'the oldest %s here is the lowest that its adapter declares',
	(name) => {
		const require = createRequire(import.meta.url);
		const range = require(`@wp-assets/${name}-plugin/package.json`).peerDependencies[name];
		const { version } = require(`${name}-oldest/package.json`);
		expect(range.replace(/^\D+/, '')).toBe(version);
	},
);

test.for(['module', 'library'])('webpack 5.20.0 itself refuses to write a %s', async (kind) => {
	const root = createProject(SOURCE);
	const { errors } = await oldestWebpack.build(root, { kind });
	expect(errors).toEqual(['EcmaScript Module Chunk Format is not implemented yet']);
	expect(listFiles(join(root, 'build'))).toEqual([]);
});

test('the command refuses a callback in package.json', async () => {
	const { errors } = await command.build(createProject(SOURCE), { options: { hooks: 'hooks.js' } });
	expect(codesOf(errors)).toEqual(['invalid-option']);
});
