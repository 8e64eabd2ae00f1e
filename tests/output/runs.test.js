// Runs of the command that meet in one folder.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { block, built } from '../blocks/blocks.js';
import { build, eventually, readFolder, startWatch } from '../cli/command.js';
import { createProject, writeTree } from '../harness/project.js';
import { MAIN_FILE } from './apart.js';

const blockIn = (folder, name) => ({
	[`${folder}/${name}/block.json`]: block(`acme/${name}`, { script: 'file:./index.js' }),
	[`${folder}/${name}/index.js`]: `console.log('${name}');`,
});
const PROJECT = { ...MAIN_FILE, 'package.json': { name: 'acme', wpAssets: { register: true } } };

test('the blocks of two source paths both stay, and are both registered', () => {
	const root = createProject({ ...PROJECT, ...blockIn('one', 'a'), ...blockIn('two', 'b') });
	build(root, '--source-path', 'one');
	const files = build(root, '--source-path', 'two');
	expect(Object.keys(files)).toEqual(expect.arrayContaining(['a/index.js', 'b/index.js']));
	expect(files['build.php']).toMatch(/'keys' => array\(\s*'a',\s*'b'/);
	expect(files['blocks-manifest.php']).toMatch(/acme\/a[^]*acme\/b/);
});

test('a deleted block goes with its development maps, also after a run with other entries', async () => {
	const kept = { ...PROJECT, ...blockIn('src', 'a'), 'x.js': 'console.log(1);' };
	const root = createProject({ ...kept, ...blockIn('src', 'b') });
	const { child, exit } = await startWatch(root);
	child.kill();
	await exit;
	expect(built(root, 'b/index.js.map')).toContain('mappings');
	build(root, 'x.js');
	rmSync(join(root, 'src/b'), { recursive: true });

	const clean = createProject(kept);
	build(clean, 'x.js');
	expect(build(root)).toEqual(build(clean));
});

test('a production build stays while watch runs, until a source is edited', async () => {
	const root = createProject({ ...PROJECT, ...blockIn('src', 'a'), ...blockIn('src', 'b') });
	const { results } = await startWatch(root);
	const development = readFolder(join(root, 'build'));
	const production = build(root);
	// Nothing is to happen, so there is no event to wait for.
	await sleep(2000);
	expect([results.length, readFolder(join(root, 'build'))]).toEqual([1, production]);

	// Then all of the folder is the development build again, and no mix of the two.
	writeTree(root, { 'src/a/index.js': `console.log('edited');` });
	await eventually(() => expect(built(root, 'a/index.js')).toContain('edited'));
	await eventually(() => expect(built(root, 'b/index.js')).toBe(development['b/index.js']));
});
