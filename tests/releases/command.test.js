import { describe, expect, test } from 'vitest';
import { run, runJson } from '../cli/command.js';
import { createProject } from '../harness/project.js';

const releases = (...args) => runJson(createProject({}), ['releases', ...args]);

test('with no project, lists each release with its React and its packages', () => {
	const { status, releases: all, project } = releases();
	expect([status, project]).toEqual([0, undefined]);
	expect(all[0]).toMatchObject({ release: '6.1', react: '17.0.1' });
	expect(all.find(({ release }) => release === '6.8')).toMatchObject({
		react: '18.3.1',
		packages: { '@wordpress/components': expect.stringMatching(/^29\.\d+\.\d+$/) },
	});
	expect(all.find(({ release }) => release === '7.0').packages).toBeNull();

	const { stdout } = run(createProject({}), ['releases']);
	expect(stdout).toMatch(/^WordPress +6\.1 +6\.2 .* 7\.1\nreact +17\.0\.1 +18\.2\.0 /);
	expect(stdout).toMatch(/^@wordpress\/commands +- +- +0\.\d+\.\d+ .* \? +\?$/m);
});

test.for([
	['@wordpress/components', '6.1', ['script']],
	['wp-theme', '7.0', ['script']],
	['@wordpress/components#Composite', '6.7', ['script']],
	['wp.hooks#doActionAsync', '6.7', ['script']],
	['@wordpress/a11y', '6.1', ['script', 'module']],
	['@wordpress/interactivity#withSyncEvent', '6.8', ['module']],
	['core/editor#setDeviceType', '6.5', ['store']],
])('%s is there from %s', ([subject, since, types]) => {
	const { status, releases: having, found } = releases(subject);
	expect([status, having[0], having.at(-1), found.map(({ type }) => type)]).toEqual([
		0,
		since,
		'7.1',
		types,
	]);
});

test('prints a row for each release', () => {
	const { stdout } = run(createProject({}), ['releases', 'react#useId']);
	expect(stdout).toMatch(/^WordPress +react \(script\) +Version\n6\.1 +no\n6\.2 +yes +18\.2\.0\n/);
	expect(stdout).toMatch(/\nreact#useId is in WordPress 6\.2 to 7\.1\.\n$/);
});

test.for([
	['@wordpress/componets', ' Did you mean @wordpress/components?'],
	['components', ' Did you mean @wordpress/components?'],
	['wp-data#selct', ' Did you mean wp-data#select?'],
	['constructor', ''],
])('%s is in no release', ([subject, hint]) => {
	expect(run(createProject({}), ['releases', subject])).toMatchObject({
		status: 1,
		stdout: '',
		stderr: `No WordPress release has ${subject}.${hint}\n`,
	});
});

test.for([
	['@woocommerce/block-data#cartStore', 'WooCommerce 9.7 to 11.0'],
	['@woocommerce/stores/woocommerce/cart', 'WooCommerce 9.8 to 11.0'],
	['wc/store/checkout#getCustomerPassword', 'WooCommerce 9.2 to 11.0'],
	['wc.productEditor --host woocommerce', 'WooCommerce 8.0 to 10.9'],
	['@wordpress/editor#PluginSidebar --host gutenberg', 'Gutenberg 24.0'],
])('%s is looked up in its host', ([line, answer]) => {
	const args = line.split(' ');
	const { stdout } = run(createProject({}), ['releases', ...args]);
	expect(stdout.split('\n').at(-2)).toBe(`${args[0]} is in ${answer}.`);
});

test('--host lists the packages of a plugin, and refuses an unknown host', () => {
	expect(run(createProject({}), ['releases', '--host', 'woocommerce']).stdout).toMatch(
		/^@woocommerce\/settings-editor +wc-settings-editor +9\.5 to 10\.6$/m,
	);
	expect(releases('--host', 'woocomerce')).toMatchObject({
		status: 1,
		findings: [{ message: 'There is no host "woocomerce". Did you mean woocommerce?' }],
	});
});

describe('in a project', () => {
	const files = {
		'acme.php': '<?php\n/*\nPlugin Name: Acme\nRequires at least: 6.5\n*/',
		'package.json': {
			devDependencies: { '@wordpress/data': '*', '@wordpress/scripts': '*' },
			wpAssets: { bundledPackages: ['@wordpress/url'] },
		},
		'src/index.ts': `import '@wordpress/i18n'; import '@wordpress/icons'; import '@wordpress/url';`,
		'node_modules/kit/index.js': `import '@wordpress/blocks';`,
	};

	test('prints the install line for what it takes from its oldest release', () => {
		const root = createProject(files);
		const { packages } = releases().releases.find(({ release }) => release === '6.5');
		const specs = ['@wordpress/data', '@wordpress/i18n'].map((name) => `${name}@${packages[name]}`);
		expect(run(root, ['releases']).stdout.split('\n').slice(-3)).toEqual([
			`This project supports WordPress 6.5 and later ("Requires at least" in acme.php). For that release's packages and their types:`,
			`  npm install --save-exact ${specs.join(' ')}`,
			'',
		]);
	});

	test('says so where the versions are not known', () => {
		const { stdout } = run(createProject(files), ['releases', '--wordpress=7.0']);
		expect(stdout).toMatch(/WordPress 7\.0 and later .* npm versions are not known\.\n$/);
	});

	test('fails on invalid options', () => {
		const root = createProject({ 'package.json': { wpAssets: { wordpress: [] } } });
		expect(runJson(root, ['releases'])).toMatchObject({
			status: 1,
			findings: [{ code: 'invalid-option' }],
		});
	});
});
