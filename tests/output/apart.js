import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../harness/project.js';

const DRIVERS = { esbuild: 'esbuild', rollup4: 'rollup', vite: 'vite', webpack: 'webpack' };

const SCRIPT = `
	import fs from 'node:fs';
	const [url, name, root, job, killAt] = JSON.parse(process.argv[1]);
	const rename = fs.renameSync;
	let renames = 0;
	if (killAt !== null)
		fs.renameSync = (...paths) => (renames++ === killAt ? process.kill(process.pid, 'SIGKILL') : rename(...paths));
	console.log(JSON.stringify(await (await import(url))[name].build(root, job)));`;

/** Builds in a process of its own. With `killAt` that is killed before the rename of this number, and gives nothing. */
export function buildApart(name, root, job, killAt = null) {
	const url = new URL(`../harness/bundlers/${DRIVERS[name]}.js`, import.meta.url).href;
	const task = JSON.stringify([url, name, root, job, killAt]);
	const args = ['--input-type=module', '--eval', SCRIPT, task];
	const { stdout, stderr, signal } = spawnSync(process.execPath, args, { encoding: 'utf8' });
	if (signal === 'SIGKILL') return undefined;
	if (!stdout) throw new Error(stderr);
	return JSON.parse(stdout);
}

/** The text of each file in a folder, its records too. */
export function readWhole(folder) {
	const records = ['wp-assets.json'].filter((file) => existsSync(join(folder, file)));
	const files = [...listFiles(folder), ...records];
	return Object.fromEntries(files.map((file) => [file, readFileSync(join(folder, file), 'utf8')]));
}

export const MAIN_FILE = {
	'acme.php': `<?php /* Plugin Name: Acme */ require 'build/build.php'; require 'assets/build.php';`,
};
