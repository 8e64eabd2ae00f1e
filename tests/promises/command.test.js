import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readFolder, run, runJson, startWatch } from '../cli/command.js';
import { createProject, listFiles } from '../harness/project.js';

const SOURCE = `import { __ } from '@wordpress/i18n';\nwindow.result = [__('Hi'), process.env.NODE_ENV];`;
const PLUGIN = { 'src/index.js': SOURCE, 'src/extra.php': '<?php', 'js/index.js': 'alert("js");' };
const holding = (text) => expect.stringContaining(text);
const MAP = { 'index.js.map': holding('"mappings"') };
const PRODUCTION = { 'index.js': holding('"production"'), 'index.asset.php': holding('wp-i18n') };
const DEVELOPMENT = { 'index.js': holding('"development"'), ...MAP };
const OTHER_SOURCE = { 'index.js': holding('alert("js")') };
const PHP = { 'extra.php': '<?php' };
const BUNDLED = { 'index.js': holding('from npm'), 'index.asset.php': holding('array()') };

function filesAfter(args, env, folder = 'build') {
	const root = createProject({
		...PLUGIN,
		'node_modules/@wordpress/i18n/index.js': `export const __ = () => 'from npm';`,
	});
	const { status, stderr } = run(root, args.split(' '), env);
	expect(status, stderr).toBe(0);
	return readFolder(join(root, folder));
}

test.for([
	['build --all --strict --wordpress 6.6 --mode production', PRODUCTION],
	['build --blocks-manifest --experimental-modules --progress --color --no-color', PRODUCTION],
	['build --hot --webpack-bundle-analyzer', PRODUCTION],
	['build --mode development', DEVELOPMENT],
	['watch --no-watch --mode development', DEVELOPMENT],
	['start --no-watch', DEVELOPMENT],
	['build --source-maps', MAP],
	['build --devtool source-map', MAP],
	['build --webpack-devtool=source-map', MAP],
	['build --source-path js', OTHER_SOURCE],
	['build --webpack-src-dir=js', OTHER_SOURCE],
	['build js/index.js', OTHER_SOURCE],
	['build admin/page=js/index.js', { 'admin/page.js': holding('alert("js")') }],
	['build --copy-php', PHP],
	['build --webpack-copy-php', PHP],
	['build --webpack-no-externals', BUNDLED],
	['build --register', { 'build.php': holding('<?php') }],
])('wp-assets %s', ([args, files]) => {
	expect(filesAfter(args)).toMatchObject(files);
});

test.for(['--output-path', '-o'])('%s names the output folder', (flag) => {
	expect(filesAfter(`build ${flag} dist`, {}, 'dist')).toMatchObject(PRODUCTION);
});

test.for([
	[{ NODE_ENV: 'development' }, DEVELOPMENT],
	[
		{ WP_SOURCE_PATH: 'js', WP_DEVTOOL: 'source-map' },
		{ ...OTHER_SOURCE, ...MAP },
	],
	[
		{ WP_COPY_PHP_FILES_TO_DIST: '1', WP_NO_EXTERNALS: '1' },
		{ ...PHP, ...BUNDLED },
	],
])('the environment %j', ([env, files]) => {
	expect(filesAfter('build', env)).toMatchObject(files);
});

test('--config takes a file', () => {
	const root = createProject({ ...PLUGIN, 'mine.js': 'module.exports = {};' });
	expect(runJson(root, ['build', '--config', 'mine.js'])).toMatchObject({ status: 0, ok: true });
});

test.for([
	['--help', /Usage/i],
	['-h', /Usage/i],
	['help', /Usage/i],
	['--version', /^\d+\.\d+\.\d+/],
	['-v', /^\d+\.\d+\.\d+/],
])('wp-assets %s', ([flag, text]) => {
	const { status, stdout } = run(createProject(), [flag]);
	expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringMatching(text) });
});

test('the exit code is 1 for a failure and 2 for bad usage', () => {
	const root = createProject({
		'src/index.js': `import '@wordpress/theme';`,
		'readme.txt': 'Requires at least: 6.5',
	});
	const codes = {
		check: 0,
		'check --strict': 1,
		'check --strict --wordpress false': 0,
		'check --wordpress 6.5': 1,
		'why wp-data': 1,
		'build --no-such-flag': 2,
	};
	const statuses = Object.keys(codes).map((args) => [args, run(root, args.split(' ')).status]);
	expect(Object.fromEntries(statuses)).toEqual(codes);
});

const RELEASES = ['6.1', '6.2', '6.3', '6.4', '6.5', '6.6', '6.7', '6.8', '6.9', '7.0', '7.1'];
const RESULT = {
	ok: true,
	findings: [],
	releases: expect.arrayContaining(RELEASES),
	entries: [
		{
			name: 'index',
			kind: 'script',
			files: ['index.js'],
			bytes: expect.any(Number),
			gzipBytes: expect.any(Number),
			wordpressGzipBytes: expect.any(Number),
			oldestWordPress: '6.1',
			runsOn: expect.arrayContaining(RELEASES),
			dependencies: [{ id: 'wp-i18n', type: 'script', missingOn: [] }],
		},
	],
};

test('--json has its fields for build, check, why and report', () => {
	const root = createProject({ ...PLUGIN, 'src/old.js': '' });
	const json = (args) => runJson(root, args.split(' '));
	json('build src/old.js');
	rmSync(join(root, 'src/old.js'));
	expect(json('build --wordpress 6.6')).toMatchObject({
		...RESULT,
		wordpress: '6.6',
		written: expect.arrayContaining(['build/index.asset.php', 'build/index.js']),
		removed: expect.arrayContaining(['build/old.js']),
	});
	const checked = json('check');
	expect(checked).toMatchObject(RESULT);
	expect(checked.entries[0].dependencies).toMatchObject([
		{ requests: ['@wordpress/i18n'], importers: ['src/index.js'], names: ['__'] },
	]);
	expect(json('check build').entries).toContainEqual(expect.objectContaining({ name: 'index' }));
	expect(json('why wp-i18n')).toMatchObject({
		ok: true,
		reasons: [{ entry: 'index', chains: [['src/index.js']] }],
	});
	expect([json('report'), json('report mine.html')]).toMatchObject([RESULT, RESULT]);
	expect(listFiles(root)).toEqual(expect.arrayContaining(['mine.html', 'wp-assets-report.html']));
});

test('--json has its fields for watch', async () => {
	const { results } = await startWatch(createProject(PLUGIN));
	expect(results[0]).toMatchObject({
		...RESULT,
		written: expect.arrayContaining(['build/index.js']),
		removed: [],
	});
});

test('--json has the fields of a finding', () => {
	const root = createProject({
		'src/index.js': `import './panel.js';`,
		'src/panel.js': `\nimport { Composite } from '@wordpress/components';\nComposite();`,
	});
	expect(runJson(root, ['build', '--wordpress', '6.6'])).toMatchObject({
		status: 1,
		ok: false,
		findings: [
			{
				code: 'missing-export',
				severity: 'error',
				message: holding('Composite'),
				remedies: expect.arrayContaining([expect.any(String)]),
				file: 'src/panel.js',
				line: 2,
				chain: ['src/index.js', 'src/panel.js'],
				releases: ['6.6'],
			},
		],
	});
});
