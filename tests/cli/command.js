import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { runInNewContext } from 'node:vm';
import { expect, onTestFinished, vi } from 'vitest';
import { listFiles } from '../harness/project.js';

export const PACKAGE = dirname(createRequire(import.meta.url).resolve('wp-assets/package.json'));
export const BIN = join(PACKAGE, 'bin/wp-assets.js');

// pnpm's NODE_PATH would lend a project every package of this workspace.
const environment = (env) => ({ ...process.env, NODE_PATH: '', ...env });

/** Runs the command to its end. */
export function run(cwd, args, env = {}) {
	return spawnSync(process.execPath, [BIN, ...args], {
		cwd,
		env: environment(env),
		encoding: 'utf8',
		maxBuffer: Infinity,
	});
}

/** Runs it with `--json`, and returns what it printed along with its exit `status`. */
export function runJson(root, args, env) {
	const { status, stdout, stderr } = run(root, [...args, '--json'], env);
	expect(stderr).toBe('');
	return { status, ...JSON.parse(stdout) };
}

/** Builds, which must give no finding, and returns the text of each file in `build`. */
export function build(root, ...args) {
	const { status, findings } = runJson(root, ['build', ...args]);
	expect({ status, findings }).toEqual({ status: 0, findings: [] });
	return readFolder(join(root, 'build'));
}

/** Builds, which must fail, and returns the findings. */
export function failedBuild(root, ...args) {
	const { status, findings } = runJson(root, ['build', ...args]);
	expect(status).toBe(1);
	return findings;
}

export function readFolder(folder) {
	return Object.fromEntries(
		listFiles(folder).map((file) => [file, readFileSync(join(folder, file), 'utf8')]),
	);
}

/** Runs a classic script, and returns what it left in `window.result`. */
export function evaluate(code, globals = {}) {
	const window = { URL, ...globals };
	runInNewContext(code, Object.assign(window, { window, self: window }));
	return window.result;
}

/** The files of a block whose script imports a stylesheet for the front end and one for the editor. */
export function blockFiles(name, fields = {}) {
	return {
		[`src/${name}/block.json`]: {
			name: `acme/${name}`,
			editorScript: 'file:./index.js',
			editorStyle: 'file:./index.css',
			style: 'file:./style-index.css',
			...fields,
		},
		[`src/${name}/index.js`]: `import './style.scss'; import './editor.scss'; import { text } from './text'; window.result = text;`,
		[`src/${name}/text.js`]: `export const text = '${name}';`,
		[`src/${name}/style.scss`]: `.${name} { margin-left: 1px }`,
		[`src/${name}/editor.scss`]: `.${name} { color: red }`,
	};
}

/** Starts `watch --json`, which is stopped when the test ends. `results` fills as it builds. */
export async function startWatch(cwd, nodeFlags = []) {
	const child = spawn(process.execPath, [...nodeFlags, BIN, 'watch', '--json'], {
		cwd,
		env: environment(),
		stdio: ['ignore', 'pipe', 'inherit'],
	});
	const exit = once(child, 'exit');
	onTestFinished(async () => {
		child.kill();
		await exit;
	});
	const results = [];
	createInterface(child.stdout).on('line', (line) => results.push(JSON.parse(line)));
	await eventually(() => expect(results).not.toEqual([]));
	return { child, exit, results };
}

export function eventually(assertion) {
	return vi.waitFor(assertion, { timeout: 60_000, interval: 5 });
}
