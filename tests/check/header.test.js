import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run, runJson } from '../cli/command.js';
import { createProject, writeTree } from '../harness/project.js';

const plugin = (release) => `<?php\n/*\nPlugin Name: Acme\nRequires at least: ${release}\n*/`;

function check(folder, oldRelease) {
	const root = join(createProject(), folder);
	writeTree(root, {
		'package.json': {},
		'acme-old.php': plugin(oldRelease),
		'acme.php': plugin('6.8'),
		'src/index.js': '',
	});
	const { wordpress, findings } = runJson(root, ['check']);
	return [wordpress, findings.map(({ message }) => message)];
}

test('of two plugin files, the one that is named as the folder wins', () => {
	expect(check('acme', '6.2')).toEqual(['6.8', []]);
	expect(check('acme-old', '6.2')).toEqual(['6.2', []]);
});

test('in another folder, a warning says that they differ', () => {
	expect(check('trunk', '6.2')).toEqual([
		'6.8',
		[
			'acme.php and acme-old.php each have a Plugin Name header, and they differ in "Requires at least". The headers of acme.php are used.',
		],
	]);
	expect(check('trunk', '6.8')).toEqual(['6.8', []]);
});

test.for([
	[['--wordpress', '7.2'], 'Checked 1 entry. WordPress 7.2 was not checked (1 warning).'],
	[['--wordpress', '5.8'], 'Checked 1 entry against WordPress 6.1 and later (1 warning).'],
	[['--wordpress', 'false'], 'Checked 1 entry. WordPress 6.8 was not checked.'],
	[
		['--woocommerce', '9.0'],
		'Checked 1 entry against WordPress 6.8 and later, WooCommerce 9.0 and later.',
	],
	[
		['--woocommerce', '12.0'],
		'Checked 1 entry against WordPress 6.8 and later. WooCommerce 12.0 was not checked (1 warning).',
	],
])('check %s names only the releases that it has checked', ([flags, verdict]) => {
	const root = createProject({
		'package.json': { wpAssets: { presets: ['woocommerce'] } },
		'acme.php': plugin('6.8'),
		'src/index.js': flags[0] === '--woocommerce' ? `import '@woocommerce/settings';` : '',
	});
	expect(
		run(root, ['check', ...flags])
			.stdout.split('\n')
			.at(-2),
	).toBe(verdict);
});
