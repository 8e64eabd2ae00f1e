// The Interactivity API's router loads the next page's modules itself, through its import map.
import { expect, onTestFinished, test } from 'vitest';
import { rollup4 } from '../harness/bundlers/index.js';
import { createProject } from '../harness/project.js';
import { startSite } from '../harness/wordpress/index.js';
import { expectSeen, REMOTE_CONTROL, visit } from './site.js';

test('a module with clientNavigation runs after a navigation, and shares its chunk', async () => {
	const root = createProject({
		'acme.php': `<?php\n// Plugin Name: Acme\nrequire __DIR__ . '/build/build.php';`,
		'src/log.js': `export const log = (key) => ((window.seen ??= {})[key] ??= []).push(true); log('shared');`,
		'src/first.js': `
			import { actions } from '@wordpress/interactivity-router';
			import { log } from './log.js';
			window.navigate = (url) => actions.navigate(url);
			log('first');`,
		'src/second.js': `import { log } from './log.js'; log('second');`,
		'src/plain.js': `import { log } from './log.js'; log('plain');`,
	});
	const result = await rollup4.build(root, {
		kind: 'module',
		entries: { first: './src/first.js', second: './src/second.js', plain: './src/plain.js' },
		options: { register: { entries: { second: { clientNavigation: true } } } },
	});
	expect(result).toEqual({ errors: [], warnings: [] });

	const site = await startSite('7.1');
	onTestFinished(() => site.stop());
	await site.installMuPlugin('control', REMOTE_CONTROL);
	await site.installPlugin('acme', root);

	const page = await visit(site, { modules: ['acme/first'] });
	await expectSeen(site, page, { shared: [true], first: [true] });
	await page.evaluate(() => window.navigate('/?modules[]=acme/second&modules[]=acme/plain'));
	await expectSeen(site, page, { shared: [true], first: [true], second: [true] });
});
