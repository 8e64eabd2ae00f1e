import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject, listFiles } from '../harness/project.js';
import { blockFiles, build, failedBuild, PACKAGE, run, runJson } from './command.js';

const INDEX = {
	'src/index.js': `import { __ } from '@wordpress/i18n'; window.result = __('Hi', 'acme');`,
};

describe('arguments', () => {
	test('--version prints that of the package', () => {
		const { version } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'));
		expect(run(PACKAGE, ['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
	});

	test('the manual has each flag that --help lists', () => {
		const { status, stdout } = run(PACKAGE, ['build', '--help']);
		const manual = readFileSync(new URL('../../docs/command.md', import.meta.url), 'utf8');
		expect(status).toBe(0);
		expect(stdout.match(/--[a-z-]+/g).filter((flag) => !manual.includes(flag))).toEqual([]);
	});

	test.each([
		[[], 'Name a command: build, watch, check, why, report, migrate, releases.'],
		[['biuld'], 'There is no command "biuld". Did you mean build?'],
		[['build', '--ouput-path=x'], 'There is no option --ouput-path. Did you mean --output-path?'],
		[['build', '--output-path', '--json'], '--output-path needs a value: --output-path=<folder>.'],
		[['build', '--register=no'], '--register takes no value.'],
		[['build', '--mode=fast'], '--mode is "production" or "development", not "fast".'],
		[['check', '--wordpress=new'], '--wordpress is a release, such as 6.6, or false, not "new".'],
		[['why'], 'Name the handle or the package to explain, as in "wp-assets why wp-components".'],
	])('%j is bad usage', (args, message) => {
		const { status, stdout, stderr } = run(createProject(INDEX), args);
		expect([status, stdout, stderr.split('\n')[0]]).toEqual([2, '', message]);
	});

	test("wp-scripts' flags for modules and the manifest change nothing", () => {
		const root = createProject(blockFiles('card'));
		expect(build(root, '--experimental-modules', '--blocks-manifest')).toEqual(build(root));
	});

	test('a flag that has no effect is named', () => {
		const root = createProject(INDEX);
		const { status, findings } = runJson(root, ['build', '--hot']);
		expect(status).toBe(0);
		expect(findings).toMatchObject([{ code: 'flag-ignored', severity: 'warning' }]);
	});

	test('--strict makes a warning fail the build', () => {
		const root = createProject(INDEX);
		expect(failedBuild(root, '--strict', '--hot')).toHaveLength(1);
		expect(listFiles(join(root, 'build'))).toEqual([]);
	});

	test('wpAssets in package.json applies, and a flag wins over it', () => {
		const root = createProject({
			'package.json': {
				name: 'acme',
				wpAssets: { wordpress: '6.4', outputFormat: 'json', jsxRuntime: 'wordpress' },
			},
			'src/index.js': 'window.result = <p />;',
		});
		expect(failedBuild(root)).toMatchObject([{ code: 'missing-handle', file: 'src/index.js' }]);
		expect(Object.keys(build(root, '--wordpress', '6.6'))).toEqual([
			'index.asset.json',
			'index.js',
		]);
		expect(build(root, '--register')).toHaveProperty(['build.php']);
	});
});

describe('printing', () => {
	test('a pipe gets a plain table', () => {
		const { stdout, stderr } = run(createProject(INDEX), ['build']);
		expect(stderr).toBe('');
		expect(stdout.split('\n')).toEqual([
			expect.stringMatching(/^Entry +Size +WP weight +Oldest WP +Handles$/),
			expect.stringMatching(/^index +\d+ B +[\d.]+ kB +6\.1 +wp-i18n$/),
			expect.stringMatching(/^Sizes are gzipped/),
			'',
			expect.stringMatching(/^Built 1 entry into build in [\d.]+ m?s\.$/),
			'',
		]);
	});

	test('NO_COLOR wins over FORCE_COLOR', () => {
		const root = createProject(INDEX);
		expect(run(root, ['build'], { FORCE_COLOR: '1' }).stdout).toContain('\x1b[');
		expect(run(root, ['build'], { FORCE_COLOR: '1', NO_COLOR: '1' }).stdout).not.toContain('\x1b');
	});

	test('a long table keeps the largest entries, unless --all is given', () => {
		const names = Array.from({ length: 32 }, (_, index) => `entry${index}.js`);
		const root = createProject(Object.fromEntries(names.map((name) => [name, 'alert(1);'])));
		expect(run(root, ['build', ...names]).stdout).toContain('and 2 smaller entries');
		expect(run(root, ['build', '--all', ...names]).stdout.match(/^entry\d+/gm)).toHaveLength(32);
	});

	test('a missing package is one error, however many files import it', () => {
		const root = createProject({ 'a.js': `import 'gone';`, 'b.js': `import 'gone';` });
		expect(failedBuild(root, 'a.js', 'b.js')).toMatchObject([{ file: 'a.js', alsoIn: ['b.js'] }]);
	});

	test('an error goes to standard error with its place', () => {
		const { status, stdout, stderr } = run(
			createProject({ 'src/index.js': `\nimport './gone';` }),
			['build'],
		);
		expect([status, stdout]).toEqual([1, '']);
		expect(stderr).toBe(
			'error src/index.js:2: Could not resolve "./gone" [unresolved-import]\n' +
				'  - Fix the path, or add the file.\n\n' +
				'The build failed, and nothing was written (1 error).\n',
		);
	});
});
