import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../scripts/setup/command.mjs';
import { root as checkout } from '../../scripts/setup/workspace.mjs';
import { documentedCodes } from '../docs/codes.js';
import { copyProject, createProject, listFiles } from '../harness/project.js';
import { fixture, linkTools, released } from './released.js';

const require = createRequire(import.meta.url);

const UTIL = [
	'camelCaseDash',
	'defaultRequestToExternal',
	'defaultRequestToExternalModule',
	'defaultRequestToHandle',
];
const FUNCTIONS = {
	core: ['WpAssetsError', 'formatFinding', 'glueFor'],
	'core/node': ['blockEntries', 'openProject', 'writeFiles'],
	'esbuild-plugin': ['wpAssets'],
	'rollup-plugin': ['wpAssets'],
	'webpack-plugin': [],
	'webpack-plugin/lib/util': UTIL,
};

/** The names that are no functions, as plain Node imports and requires them in a folder. */
function missingIn(cwd, functions) {
	const script = `
		import { createRequire } from 'node:module';
		const require = createRequire(process.cwd() + '/');
		const missing = [];
		for (const [id, names] of Object.entries(${JSON.stringify(functions)})) {
			for (const loaded of [await import(id), require(id)]) {
				missing.push(...names.filter((name) => typeof loaded[name] !== 'function').map((name) => id + '#' + name));
			}
		}
		console.log(JSON.stringify(missing));`;
	return JSON.parse(run(process.execPath, ['--input-type=module', '--eval', script], { cwd }));
}

const under = (scope) =>
	Object.fromEntries(Object.entries(FUNCTIONS).map(([id, names]) => [`${scope}/${id}`, names]));

test('each package exports its functions', () => {
	const functions = { ...under('@wp-assets'), '@wp-assets/webpack-plugin/lib/util.js': UTIL };
	expect(missingIn(linkTools(createProject()), functions)).toEqual([]);
});

test('so does the one package that a git URL installs, with types and the command', () => {
	expect(missingIn(checkout, under('wp-assets'))).toEqual([]);
	const { exports, bin } = require(join(checkout, 'package.json'));
	const files = [bin['wp-assets'], ...Object.keys(FUNCTIONS).map((id) => exports[`./${id}`].types)];
	expect(files.filter((file) => !existsSync(join(checkout, file)))).toEqual([]);
});

test("the webpack plugin is a class with DEWP's name and members", () => {
	const Plugin = require('@wp-assets/webpack-plugin');
	const method = expect.any(Function);
	expect(Plugin.name).toBe('DependencyExtractionWebpackPlugin');
	expect(new Plugin({ ofTheSubclass: 1 })).toMatchObject({
		options: { ofTheSubclass: 1, outputFormat: 'php', useDefaults: true },
		externalizedDeps: new Set(),
		apply: method,
		externalizeWpDeps: method,
		mapRequestToDependency: method,
		stringify: method,
		checkForMagicComments: method,
		addAssets: method,
	});
});

test('a TypeScript program for the released types compiles', () => {
	const root = linkTools(copyProject(fixture('types')));
	const core = realpathSync(require.resolve('@wp-assets/core/package.json'));
	const config = require(join(root, 'tsconfig.json'));
	config.compilerOptions.paths = {
		tapable: [join(dirname(createRequire(core).resolve('tapable/package.json')), 'tapable.d.ts')],
	};
	writeFileSync(join(root, 'tsconfig.json'), JSON.stringify(config));

	const tsc = join(dirname(require.resolve('typescript/package.json')), 'bin/tsc');
	const { status, stdout } = spawnSync(process.execPath, [tsc], { cwd: root, encoding: 'utf8' });
	expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

test('each finding code is still in the source, and documented with its severity', () => {
	const read = (...path) => readFileSync(join(checkout, ...path), 'utf8');
	const source = ['cli', 'core', 'esbuild-plugin', 'rollup-plugin', 'webpack-plugin']
		.map((name) => `packages/${name}/src`)
		.flatMap((folder) => listFiles(join(checkout, folder)).map((file) => read(folder, file)))
		.join('\n');
	const kept = Object.entries(documentedCodes()).filter(([code]) => source.includes(`'${code}'`));
	expect(Object.fromEntries(kept)).toMatchObject(released('codes'));
});
