// On Node 20 the command keeps its own compiled code. `NODE_OPTIONS` has any Node take that way.
import { chmodSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { parse } from '@babel/parser';
import { expect, test } from 'vitest';
import { createProject } from '../harness/project.js';
import { PACKAGE, readFolder, run } from './command.js';

function setUp() {
	const root = createProject({
		'src/index.js': `import { __ } from '@wordpress/i18n'; window.result = __('A');`,
		'as-20.cjs': `Object.defineProperty(process.versions, 'node', { value: '20.19.0' });`,
	});
	const temporary = createProject();
	const folder = join(temporary, `wp-assets-compile-cache-${process.getuid()}`);
	const build = (env) => {
		const NODE_OPTIONS = `--require ${JSON.stringify(join(root, 'as-20.cjs'))}`;
		expect(run(root, ['build'], { TMPDIR: temporary, NODE_OPTIONS, ...env }).status).toBe(0);
		return readFolder(join(root, 'build'));
	};
	return { folder, temporary, build };
}

test('a second run uses the cache, and a damaged one is replaced', () => {
	const { folder, build } = setUp();
	const built = build();
	const files = readdirSync(folder).map((name) => join(folder, name));
	const times = () => files.map((file) => statSync(file).mtimeMs);
	const saved = times();
	expect(files).toHaveLength(4);
	expect([build(), times()]).toEqual([built, saved]);

	for (const file of files) writeFileSync(file, readFileSync(file).subarray(0, 40));
	expect(build()).toEqual(built);
	expect(files.map((file) => statSync(file).size > 40)).toEqual([true, true, true, true]);
});

test('a folder that others may write to is not used', () => {
	const { folder, build } = setUp();
	mkdirSync(folder);
	chmodSync(folder, 0o777);
	build();
	expect(readdirSync(folder)).toEqual([]);
});

test("Node's own switch turns it off", () => {
	const { temporary, build } = setUp();
	build({ NODE_DISABLE_COMPILE_CACHE: '1' });
	expect(readdirSync(temporary).filter((name) => name.startsWith('wp-assets'))).toEqual([]);
});

test('no cached file calls import(), which would throw there', () => {
	const require = createRequire(join(PACKAGE, 'package.json'));
	const files = [
		join(PACKAGE, 'lib/joined/cli.js'),
		require.resolve('esbuild'),
		...['core', 'esbuild-plugin'].map((name) =>
			join(dirname(require.resolve(`@wp-assets/${name}`)), `${name}.js`),
		),
	];
	const importing = files.filter((file) =>
		parse(readFileSync(file, 'utf8'), { tokens: true }).tokens.some(
			({ type }, index, all) => type.label === 'import' && all[index + 1].type.label === '(',
		),
	);
	expect(importing).toEqual([]);
});
