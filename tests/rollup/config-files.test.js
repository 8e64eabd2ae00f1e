// The bundlers' own commands.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createProject, listFiles, readManifests, writeTree } from '../harness/project.js';
import { USES_I18N, USES_STORE } from './setup.js';

const installed = fileURLToPath(new URL('../node_modules', import.meta.url));
const IMPORT = `import { wpAssets } from '@wp-assets/rollup-plugin';\n`;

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

const PROGRAMS = [
	{ name: 'Rollup 4', command: ['rollup/dist/bin/rollup', '-c'] },
	{ name: 'Rollup 5', command: ['rollup-5/dist/bin/rollup', '-c'] },
	{ name: 'Rolldown', command: ['rolldown/bin/cli.mjs', '-c'] },
	{ name: 'Vite', command: ['vite/bin/vite.js', 'build', '--configLoader', 'native', '-c'] },
];

describe.for(PROGRAMS)('$name', ({ command: [program, ...flags] }) => {
	test('one line is a whole config, also in watch mode', async () => {
		const root = createLinkedProject({
			'src/scripts/a.js': USES_I18N,
			'src/view.js': USES_STORE,
			'src/look.css': 'a{color:red}',
			'config.mjs': `${IMPORT}export default { plugins: [wpAssets(${JSON.stringify({
				entries: ['src/scripts/*.js', 'src/look.css'],
				moduleEntries: ['src/view.js'],
				combineAssets: true,
			})})] };`,
		});
		const { code, output } = await run(root, program, ...flags, 'config.mjs');
		expect({ code, output }).toEqual({ code: 0, output: expect.not.stringMatching(/Hello|\(!\)/) });
		expect(listFiles(join(root, 'build'))).toEqual(['a.js', 'assets.php', 'look.css', 'view.js']);
		const handles = () =>
			Object.entries(readManifests(join(root, 'build'))['assets.php'] ?? {}).map(
				([file, { dependencies }]) => `${file} ${dependencies}`,
			);
		expect(handles()).toEqual(['a.js wp-i18n', 'view.js @wordpress/interactivity']);

		const args = [join(installed, program), ...flags, 'config.mjs', '--watch'];
		const watcher = spawn(process.execPath, args, { cwd: root });
		onTestFinished(() => watcher.kill() && once(watcher, 'exit'));
		let log = '';
		for (const stream of [watcher.stdout, watcher.stderr])
			stream.on('data', (text) => (log += text));
		/** A watcher may start late, so this saves until it is seen. */
		const saveUntil = (files, probe = handles) =>
			expect.poll(() => (writeTree(root, files), probe()), { timeout: 40_000, interval: 1000 });

		await saveUntil({ 'src/view.js': `import '@wordpress/a11y';` }).toContain(
			'view.js @wordpress/a11y',
		);
		await saveUntil(
			{ 'src/scripts/b.js': `import './../b.js';`, 'src/b.js': 'import (' },
			() => log,
		).toMatch(/error/i);
		await saveUntil({ 'src/b.js': `import 'jquery';` }).toContain('b.js jquery');
	});
});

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
