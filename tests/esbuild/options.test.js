import { join } from 'node:path';
import { wpAssets } from '@wp-assets/esbuild-plugin';
import { build, context } from 'esbuild';
import { expect, test } from 'vitest';
import { createProject, listFiles } from '../harness/project.js';

const FILES = [
	'a/block.json',
	'a/view.asset.php',
	'a/view.js',
	'blocks-manifest.php',
	'index.asset.php',
	'index.js',
];

function setUp(plugins = []) {
	const root = createProject({
		'index.js': `import '@wordpress/i18n';`,
		'src/a/block.json': { name: 'acme/a', viewScript: 'file:./view.js' },
		'src/a/view.js': '',
	});
	const options = {
		absWorkingDir: root,
		entryPoints: ['index.js'],
		bundle: true,
		outdir: 'one',
		alias: { a: 'b' },
		plugins: [wpAssets({ blocks: 'src' }), ...plugins],
	};
	const built = () => ['one', 'two'].map((folder) => listFiles(join(root, folder)));
	return { options, built };
}

test('one options object serves builds in turn, and is left as it was', async () => {
	const { options, built } = setUp();
	const before = { ...options, alias: { a: 'b' }, entryPoints: ['index.js'] };
	await build(options);
	expect(options).toStrictEqual(before);
	await build(Object.assign(options, { outdir: 'two' }));
	expect(built()).toEqual([FILES, FILES]);
});

test('a copy that is made while a build starts serves another', async () => {
	const { options, built } = setUp();
	await Promise.all([build(options), build({ ...options, outdir: 'two' })]);
	expect(built()).toEqual([FILES, FILES]);
});

test('one options object serves two contexts, with a plugin after ours', async () => {
	const { options, built } = setUp([{ name: 'last', setup: async () => {} }]);
	const first = await context(options);
	const second = await context(Object.assign(options, { outdir: 'two' }));
	for (const one of [first, second, first]) await one.rebuild();
	await Promise.all([first.dispose(), second.dispose()]);
	expect(built()).toEqual([FILES, FILES]);
	expect(Object.keys(options).sort()).toEqual([
		'absWorkingDir',
		'alias',
		'bundle',
		'entryPoints',
		'outdir',
		'plugins',
	]);
});
