// Folders that earlier releases wrote. The PHP under `wp-assets/` is cut down to its first comment.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { built, builtJson, CLEAN, codesOf } from '../blocks/blocks.js';
import { build } from '../cli/command.js';
import { esbuild } from '../harness/bundlers/index.js';
import { createProject, writeTree } from '../harness/project.js';
import { readWhole } from './apart.js';

const fixture = (name) =>
	JSON.parse(readFileSync(new URL(`../../fixtures/output/${name}.json`, import.meta.url), 'utf8'));
const SOURCES = fixture('sources');

function project(release, folder = 'build') {
	const root = createProject(SOURCES);
	writeTree(join(root, folder), fixture(`built-by-${release}`));
	return root;
}

test.for(['0.1', 'format-1'])(
	'the command takes over what %s built, less a deleted block',
	(release) => {
		const [root, clean] = [project(release), createProject(SOURCES)];
		writeTree(root, {
			'build/notes.txt': 'mine',
			// As if its render.php had included another file.
			'build/gone/render.php': `<?php require __DIR__ . '/parts/card.php';`,
			'build/gone/parts/card.php': '<?php',
		});
		for (const one of [root, clean]) {
			rmSync(join(one, 'src/gone'), { recursive: true });
			writeTree(one, {
				'js/screen.js': `console.log('edited');`,
				'js/more.js': `console.log('edited');`,
				'src/kept/render.php': '<?php // edited',
			});
			build(one);
		}
		expect(readWhole(join(root, 'build'))).toEqual({
			...readWhole(join(clean, 'build')),
			'notes.txt': 'mine',
		});
	},
);

test("another build keeps all of that build's handles, blocks and listed entries", async () => {
	const root = project('0.1');
	const before = {
		php: built(root, 'build.php'),
		entries: builtJson(root, 'entries.json').entries,
	};
	writeTree(root, { 'js/new.js': 'console.log(1);' });
	expect(await esbuild.build(root, { entries: { new: './js/new.js' } })).toEqual(CLEAN);

	const { new: added, ...others } = builtJson(root, 'entries.json').entries;
	expect([added.scripts[0].handle, others]).toEqual(['acme-new', before.entries]);
	const lines = (php) => php.split('\n').map((line) => line.trim().replace(/,$/, ''));
	expect(lines(built(root, 'build.php'))).toEqual(
		expect.arrayContaining([...lines(before.php), "'acme-new' => array("]),
	);
	expect(built(root, 'blocks-manifest.php')).toBe(fixture('built-by-0.1')['blocks-manifest.php']);

	// Once that build has run again too, nothing shows that the folder was taken over.
	const clean = createProject({ ...SOURCES, 'js/new.js': 'console.log(1);' });
	await esbuild.build(clean, { entries: { new: './js/new.js' } });
	for (const one of [root, clean]) build(one);
	expect(readWhole(join(root, 'build'))).toEqual(readWhole(join(clean, 'build')));
});

test('a hand-written stylesheet among its files is told by the version that does not cover it', async () => {
	const root = project('0.1', 'assets');
	writeTree(root, {
		'acme.php': `<?php /* Plugin Name: Acme */ require 'assets/build.php';`,
		'assets/plain.css': '/* mine */',
		'js/plain.js': `import './admin.css';`,
		'js/admin.css': '.edited { top: 0 }',
	});
	const entries = { admin: './js/admin.js', plain: './js/plain.js' };
	const { warnings } = await esbuild.build(root, { entries, outdir: 'assets' });
	expect(codesOf(warnings)).toEqual(['overwritten-file']);
	expect(readFileSync(join(root, 'assets/plain.css.orig'), 'utf8')).toBe('/* mine */');
});

test('the blocks that it built stay when another source folder is built into it', () => {
	const root = project('0.1');
	writeTree(root, { 'more/extra/block.json': { name: 'acme/extra' } });
	const files = build(root, '--source-path', 'more');
	expect(files['blocks-manifest.php'].match(/acme\/\w+/g)).toEqual([
		'acme/extra',
		'acme/gone',
		'acme/kept',
	]);
	expect(files['gone/index.js']).toBe(fixture('built-by-0.1')['gone/index.js']);
	expect(files['build.php']).toContain('gone/index.js');
});
