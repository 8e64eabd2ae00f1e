import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root as checkout } from '../../scripts/setup/workspace.mjs';
import { createProject } from '../harness/project.js';
import { node } from './project.js';

const BIN = join(checkout, 'packages/cli/bin/wp-assets.js');

async function migrate(scripts) {
	const root = createProject({
		'package.json': { name: 'acme', scripts: { build: 'wp-scripts build', ...scripts } },
		'src/index.js': '',
		'jest.config.js': 'module.exports = { setupFiles: [] };',
		'src/a.test.js': `jest.mock('./a', () => jest.fn());`,
		'src/test/b.js': `jest.mock('./b', () => ({ ...jest.requireActual('./b') }));`,
		'src/c.test.js': `it('needs no change', () => {});`,
	});
	const { status, output } = await node(root, [BIN, 'migrate']);
	expect(status).toBe(0);
	return output;
}

test("migrate lists the steps to Vitest that the project's own tests need", async () => {
	const output = await migrate({ test: 'wp-scripts test-unit-js --coverage' });
	expect(output.match(/(?<=^- ).*/gm)).toEqual([
		'Run: npm install --save-dev vitest jsdom',
		expect.stringContaining("import { wpAssets } from 'wp-assets/vitest'"),
		'In "test", run "vitest run", or "vitest" to watch.',
		expect.stringContaining('Install the @wordpress packages'),
		'Move setupFiles from jest.config.js to test.setupFiles.',
		'Write "vi." in place of "jest.": src/a.test.js and 1 more.',
		expect.stringMatching(/^Replace requireActual.*: src\/test\/b\.js\.$/),
		'Have a mock of a default export return { default: … }: src/a.test.js.',
	]);
});

test('it says nothing of tests that another tool runs', async () => {
	expect(await migrate({ test: 'jest' })).not.toContain('Vitest');
});
