import { afterAll, beforeAll, expect, test } from 'vitest';
import { bundlers } from '../harness/bundlers/index.js';
import { createProject } from '../harness/project.js';
import { startSite } from '../harness/wordpress/index.js';

const PLUGIN = `<?php
/* Plugin Name: Acme */
add_action( 'wp_enqueue_scripts', function () {
	$asset = require __DIR__ . '/build/index.asset.php';
	wp_enqueue_script( 'acme', plugins_url( 'build/index.js', __FILE__ ), $asset['dependencies'], $asset['version'] );
} );`;

const SOURCE = `
	import { renderToString } from '@wordpress/element';
	import { flushSync, createRoot } from 'react-dom';
	import { jsxDEV } from 'react/jsx-dev-runtime';
	const list = ['a', 'b'].map((key) => <i key={key}>{key}</i>);
	const tree = <><b title="t">1</b>{list}<u>{[]}</u>{jsxDEV('s', { children: [<br />, 2] }, 'k', true)}</>;
	const node = document.createElement('div');
	flushSync(() => createRoot(node).render(tree));
	window.result = [node.innerHTML, renderToString(list), list[0].key, (<br />).key];`;

// With SCRIPT_DEBUG, React logs an error for each child that it thinks lacks a key.
let site;
beforeAll(async () => {
	site = await startSite('6.5', { scriptDebug: true });
});
afterAll(() => site?.stop());

test.for(bundlers)("$name: jsxRuntime 'inline' runs on WordPress 6.5", async (bundler) => {
	const root = createProject({ 'acme.php': PLUGIN, 'src/index.js': SOURCE });
	const options = { jsxRuntime: 'inline', wordpress: '6.5' };
	expect(await bundler.build(root, { options })).toEqual({ errors: [], warnings: [] });

	await site.installPlugin('acme', root);
	const page = await site.newPage();
	await page.goto('/');
	expect(await page.evaluate('window.result')).toEqual([
		'<b title="t">1</b><i>a</i><i>b</i><u></u><s><br>2</s>',
		'<i>a</i><i>b</i>',
		'a',
		null,
	]);
	expect(page.problems).toEqual([]);
	await page.close();
});
