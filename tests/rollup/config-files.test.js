// The bundlers' own commands.
import { execFile } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { readWithoutVersions } from '../conformance/manifests.js';
import { createProject, listFiles, writeTree } from '../harness/project.js';
import { USES_I18N } from './setup.js';

const installed = fileURLToPath(new URL('../node_modules', import.meta.url));
const IMPORT = `import { wpAssets } from '@wp-assets/rollup-plugin';\n`;
const INPUT = `{ a: 'src/a.js', b: 'src/b.js' }`;

function createLinkedProject(files) {
	const root = createProject(files);
	symlinkSync(installed, join(root, 'node_modules'));
	return root;
}

async function run(root, program, ...args) {
	const env = { ...process.env, NO_COLOR: '1', NODE_ENV: 'production' };
	const {
		code = 0,
		stdout,
		stderr,
	} = await promisify(execFile)(process.execPath, [join(installed, program), ...args], {
		cwd: root,
		env,
	}).catch((error) => error);
	return { code, output: stdout + stderr };
}

const ROLLUP = {
	tooMany: `export default { input: ${INPUT}, output: { dir: 'build', format: 'iife' }, plugins: [wpAssets()] };`,
	fix: (advice) => /export default[^]*?\}\)\);/.exec(advice)[0],
};

test.for([
	{ name: 'Rollup 4', command: ['rollup/dist/bin/rollup', '-c'], ...ROLLUP },
	{ name: 'Rollup 5', command: ['rollup-5/dist/bin/rollup', '-c'], ...ROLLUP },
	{ name: 'Rolldown', command: ['rolldown/bin/cli.mjs', '-c'], ...ROLLUP },
	{
		name: 'Vite',
		command: ['vite/bin/vite.js', 'build', '--outDir', 'build', '--configLoader', 'native', '-c'],
		tooMany: `export default { build: { rolldownOptions: { input: ${INPUT} } }, plugins: [wpAssets()] };`,
		fix: (advice) =>
			`export default { plugins: [wpAssets()], ${/builder:[^]*?\}\]\)\),/.exec(advice)[0]} };`,
	},
])(
	'$name: the config that the error about several classic entries shows builds them',
	async ({ command, tooMany, fix }) => {
		const root = createLinkedProject({
			'package.json': { name: 'acme', wpAssets: { kind: 'script', combineAssets: true } },
			'src/a.js': USES_I18N,
			'src/b.js': `import $ from 'jquery';\n$();`,
			'config.mjs': IMPORT + tooMany,
		});
		const failed = await run(root, ...command, 'config.mjs');
		expect(failed).toEqual({
			code: 1,
			output: expect.stringContaining('[several-classic-entries]'),
		});

		writeTree(root, { 'config.mjs': IMPORT + fix(failed.output) });
		expect(await run(root, ...command, 'config.mjs')).toMatchObject({ code: 0 });
		expect(listFiles(join(root, 'build'))).toEqual(['a.js', 'assets.php', 'b.js']);
		expect(readWithoutVersions(join(root, 'build'))['assets.php']).toEqual({
			'a.js': { dependencies: ['wp-i18n'], version: '<version>' },
			'b.js': { dependencies: ['jquery'], version: '<version>' },
		});
	},
);

test("the plugin's type fits each bundler's config, and loads no bundler's types", async () => {
	const compilerOptions = {
		module: 'node20',
		strict: true,
		noEmit: true,
		skipLibCheck: true,
		types: [],
	};
	const root = createLinkedProject({
		'tsconfig.json': { compilerOptions, files: ['configs.mts'] },
		'alone.json': { compilerOptions, files: ['alone.mts'] },
		'alone.mts': `${IMPORT}wpAssets({ wordpress: '6.6' });`,
		'configs.mts':
			IMPORT +
			['rollup', 'rollup-5', 'rolldown', 'vite']
				.map(
					(name, index) =>
						`import { defineConfig as define${index} } from '${name}';\ndefine${index}({ plugins: [wpAssets()] });`,
				)
				.join('\n'),
	});
	const tsc = '../../node_modules/typescript/bin/tsc';
	expect(await run(root, tsc)).toEqual({ code: 0, output: '' });
	const { code, output } = await run(root, tsc, '-p', 'alone.json', '--listFiles');
	expect(code).toBe(0);
	expect(output).not.toMatch(/node_modules\/(?:rollup|rolldown|vite|@types\/estree)\//);
});
