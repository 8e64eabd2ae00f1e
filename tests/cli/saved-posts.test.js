import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { peer, wpScriptsBin } from '../harness/peers.js';
import { createProject, writeTree } from '../harness/project.js';
import { openEditor, startSite } from '../harness/wordpress/index.js';
import { build } from './command.js';

/** Each saves one kind of value that differs without `compat`. */
const SAVED = {
	attribute: '<svg><path d="M0 0\n\t\tL5 5" /></svg>',
	image: '<img src={photo} alt="" />',
	icon: '<Icon />',
	classes: '<p className={names.title} />',
};

const filesOf = ([name, markup]) => [
	[
		`src/${name}/block.json`,
		{ apiVersion: 3, name: `acme/${name}`, title: name, editorScript: 'file:./index.js' },
	],
	[
		`src/${name}/index.js`,
		`import { registerBlockType } from '@wordpress/blocks';
		import { useBlockProps } from '@wordpress/block-editor';
		import photo from '../photo.png';
		import { ReactComponent as Icon } from '../icon.svg';
		import names from '../card.module.css';
		registerBlockType('acme/${name}', {
			edit: () => <div {...useBlockProps()}>${name}</div>,
			save: () => <div {...useBlockProps.save()}>${markup}</div>,
		});`,
	],
];

test('a post saved under the wp-scripts build is valid under compat, and only under it', async () => {
	const names = Object.keys(SAVED);
	const root = createProject({
		'acme.php': `<?php
			/* Plugin Name: Acme */
			add_action( 'init', fn () => array_map( 'register_block_type', glob( __DIR__ . '/build/*/block.json' ) ) );`,
		...Object.fromEntries(Object.entries(SAVED).flatMap(filesOf)),
		'src/photo.png': 'PNG',
		'src/icon.svg':
			'<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24"><path d="M0 0h9v9z"/></svg>',
		'src/card.module.css': '.title { top: 0 }',
	});
	const modules = join(peer('wp-scripts'), 'node_modules');
	execFileSync(process.execPath, [wpScriptsBin(), 'build'], {
		cwd: root,
		env: { ...process.env, NODE_ENV: 'production', NODE_PATH: modules },
	});
	const site = await startSite('7.1');
	onTestFinished(() => site.stop());
	await site.installPlugin('acme', root);
	const page = await site.newPage({ user: 'admin' });
	const editor = await openEditor(page);
	for (const name of names) await editor.insertBlock(`acme/${name}`);
	await editor.publish();
	const id = await page.evaluate(() => wp.data.select('core/editor').getCurrentPostId());

	const validityUnder = async (compat) => {
		rmSync(join(root, 'build'), { recursive: true });
		writeTree(root, { 'package.json': { name: 'acme', wpAssets: { compat } } });
		build(root);
		await site.installPlugin('acme', root, { activate: false });
		await page.goto(`/wp-admin/post.php?post=${id}&action=edit`);
		await page.waitForFunction(() => wp.data.select('core/block-editor').getBlockCount() > 0);
		return page.evaluate(() =>
			wp.data
				.select('core/block-editor')
				.getBlocks()
				.map(({ name, isValid }) => [name, isValid]),
		);
	};
	expect(await validityUnder('wp-scripts')).toEqual(names.map((name) => [`acme/${name}`, true]));
	expect(page.problems).toEqual([]);
	expect(await validityUnder(false)).toEqual(names.map((name) => [`acme/${name}`, false]));
});
