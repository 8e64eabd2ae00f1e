// Installs the packages as users do, into folders outside the checkout, and builds a plugin there.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { run } from '../../scripts/setup/command.mjs';
import { pnpm, root as checkout } from '../../scripts/setup/workspace.mjs';
import { readWithoutVersions } from '../conformance/manifests.js';
import { createProject, listFiles, writeTree } from '../harness/project.js';

const FOLDERS = readdirSync(join(checkout, 'packages')).filter((name) => name !== 'node_modules');
const BUNDLERS = ['esbuild', 'rollup', 'webpack'];
const manifestOf = (folder) =>
	JSON.parse(readFileSync(join(checkout, folder, 'package.json'), 'utf8'));
const npmInstall = (cwd, specs) =>
	run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...specs], { cwd });
const bundlerSpecs = () =>
	BUNDLERS.map((name) => `${name}@${manifestOf('tests').devDependencies[name]}`);

const PLUGIN = {
	'package.json': { name: 'acme', wpAssets: { wordpress: '6.6' } },
	'src/index.js': `import { __ } from '@wordpress/i18n';\nconsole.log(__('Hello', 'acme'));\n`,
};

/** A script that builds with each adapter, in CommonJS and as an ES module. */
function buildScripts(prefix) {
	const imports = [
		['WpAssets', `${prefix}webpack-plugin`],
		['{ camelCaseDash }', `${prefix}webpack-plugin/lib/util`],
		['{ wpAssets: forEsbuild }', `${prefix}esbuild-plugin`],
		['{ wpAssets: forRollup }', `${prefix}rollup-plugin`],
		['{ blockEntries }', `${prefix}core/node`],
		['{ formatFinding }', `${prefix}core`],
		['esbuild', 'esbuild'],
		['{ rollup }', 'rollup'],
		['webpack', 'webpack'],
	];
	const body = `
		const out = (name) => process.cwd() + '/' + process.argv[2] + '/' + name;
		console.log(WpAssets.name, camelCaseDash('a-b'), typeof blockEntries, typeof formatFinding);
		esbuild.build({ entryPoints: ['src/index.js'], bundle: true, outdir: out('esbuild'), plugins: [forEsbuild()] });
		rollup({ input: 'src/index.js', plugins: [forRollup()] }).then((bundle) => bundle.write({ dir: out('rollup'), format: 'iife' }));
		webpack({ mode: 'none', entry: { index: './src/index.js' }, output: { path: out('webpack') }, plugins: [new WpAssets()] }, () => {});`;
	return {
		'build.cjs':
			imports.map(([names, id]) => `const ${names} = require('${id}');`).join('\n') + body,
		'build.mjs':
			imports.map(([names, id]) => `import ${names.replace(':', ' as')} from '${id}';`).join('\n') +
			body,
		'types.ts': `
			import WpAssets from '${prefix}webpack-plugin';
			import { wpAssets as forEsbuild } from '${prefix}esbuild-plugin';
			import { wpAssets as forRollup } from '${prefix}rollup-plugin';
			export const forWebpack: import('webpack').Configuration = { plugins: [new WpAssets({ register: true })] };
			export const one: import('esbuild').Plugin = forEsbuild({ wordpress: '6.6' });
			export const other: import('rollup').Plugin = forRollup();
			// @ts-expect-error A release is a string.
			forEsbuild({ wordpress: 6.6 });`,
	};
}

function expectToBuild(root, prefix) {
	writeTree(root, buildScripts(prefix));
	const asset = { dependencies: ['wp-i18n'], version: '<version>' };
	for (const extension of ['cjs', 'mjs']) {
		const output = run(process.execPath, [`build.${extension}`, extension], { cwd: root });
		expect(output.trim()).toBe('DependencyExtractionWebpackPlugin aB function function');
		expect(readWithoutVersions(join(root, extension))).toEqual(
			Object.fromEntries(BUNDLERS.map((name) => [`${name}/index.asset.php`, asset])),
		);
	}
	run(
		join(checkout, 'node_modules/.bin/tsc'),
		[
			'--noEmit',
			'--strict',
			'--module',
			'node20',
			'--target',
			'es2023',
			'--types',
			'node',
			'types.ts',
		],
		{ cwd: root },
	);

	// Editors take the path, and programs the request.
	const schema = createRequire(join(root, 'package.json')).resolve('wp-assets/schema.json');
	expect(schema).toBe(join(root, 'node_modules/wp-assets/schema.json'));
	expect(JSON.parse(readFileSync(schema, 'utf8')).properties.budgets.type).toBe('object');

	writeTree(root, {
		'src/index.js': `import './a.scss';\n${PLUGIN['src/index.js']}`,
		'src/a.scss': 'a { b { left: 0 } }',
	});
	run(join(root, 'node_modules/.bin/wp-assets'), ['build', '--register'], { cwd: root });
	expect(listFiles(join(root, 'build'))).toEqual(
		expect.arrayContaining([
			'build.php',
			'index-rtl.css',
			'index.asset.php',
			'index.css',
			'index.js',
		]),
	);
	// The page and a glob each load a library that nothing else does.
	const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
	writeTree(root, { 'package.json': { ...manifest, wpAssets: { budgets: { '**': '9 kB' } } } });
	run(join(root, 'node_modules/.bin/wp-assets'), ['report'], { cwd: root });
	expect(readFileSync(join(root, 'wp-assets-report.html'), 'utf8')).toContain('budget of 9.0 kB');
}

describe('the packed tarballs', () => {
	let packed;
	const tarballs = () => readdirSync(packed).map((file) => join(packed, file));
	beforeAll(() => {
		packed = mkdtempSync(join(tmpdir(), 'wp-assets-'));
		pnpm(['--filter', './packages/*', 'pack', '--pack-destination', packed], { cwd: checkout });
	});
	afterAll(() => rmSync(packed, { recursive: true }));

	test('build a plugin, with require and with import', () => {
		const root = createProject(PLUGIN);
		npmInstall(root, [...tarballs(), ...bundlerSpecs()]);
		expectToBuild(root, '@wp-assets/');
	});

	test('pass publint and attw, and each has a README and the licence', () => {
		expect(tarballs()).toHaveLength(FOLDERS.length);
		for (const tarball of tarballs()) {
			const bin = (name) => join(checkout, 'tests/node_modules/.bin', name);
			expect(run(bin('publint'), ['run', tarball, '--strict'])).toContain('All good');
			run(bin('attw'), [tarball, '--no-definitely-typed']);
			expect(run('tar', ['tzf', tarball]).split('\n')).toEqual(
				expect.arrayContaining(['package/README.md', 'package/LICENSE']),
			);
		}
	});
});

describe('the repository, by its git URL', () => {
	test('declares all that its packages need', () => {
		for (const field of ['dependencies', 'optionalDependencies']) {
			const needed = FOLDERS.flatMap((folder) =>
				Object.entries(manifestOf(`packages/${folder}`)[field] ?? {}),
			);
			expect(manifestOf('.')[field]).toEqual(
				Object.fromEntries(needed.filter(([name]) => !name.startsWith('@wp-assets/'))),
			);
		}
	});

	test('builds a plugin, with require and with import', { timeout: 600_000 }, () => {
		// A commit of the working tree, so that what is tested is what is here now.
		const repository = createProject();
		const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
			cwd: checkout,
		});
		const deleted = run('git', ['ls-files', '-z', '--deleted'], { cwd: checkout }).split('\0');
		for (const file of files.split('\0').filter((name) => !deleted.includes(name)))
			cpSync(join(checkout, file), join(repository, file));
		const git = (...args) =>
			run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.test', ...args], {
				cwd: repository,
			});
		git('init', '--quiet');
		git('add', '--all');
		git('commit', '--quiet', '--message', 'Snapshot');

		const root = createProject(PLUGIN);
		npmInstall(root, [`git+file://${repository}`, ...bundlerSpecs()]);
		expectToBuild(root, 'wp-assets/');
	});
});
