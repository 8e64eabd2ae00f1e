import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { formatFinding } from '@wp-assets/core';
import { createQueue, withDefaults } from './job.js';

const folder = dirname(createRequire(import.meta.url).resolve('wp-assets/package.json'));
const BIN = join(folder, 'bin/wp-assets.js');

/** Stores the job in package.json, as a user would, and gives the flags for the rest of it. */
function configure(root, job) {
	const { entries, kind, options, minify, sourcemap, outdir } = withDefaults(job);
	const file = join(root, 'package.json');
	const manifest = readManifest(file);
	if (manifest) {
		manifest.wpAssets = {
			...manifest.wpAssets,
			entries: kind === 'module' ? {} : entries,
			moduleEntries: kind === 'module' ? entries : {},
			// The other drivers make no RTL twins.
			rtl: false,
			...options,
		};
		writeFileSync(file, JSON.stringify(manifest));
	}
	const mode = minify ? 'production' : 'development';
	return ['--json', '--mode', mode, '-o', outdir, ...(sourcemap ? ['--source-maps'] : [])];
}

function readManifest(file) {
	try {
		return JSON.parse(readFileSync(file, 'utf8'));
	} catch {
		// A damaged package.json is for the command to report.
		return undefined;
	}
}

function toResult(json) {
	const { findings } = JSON.parse(json);
	const of = (wanted) => findings.filter(({ severity }) => severity === wanted).map(formatFinding);
	return { errors: of('error'), warnings: of('warning') };
}

export const command = {
	name: 'the command',
	build(root, job) {
		const args = [BIN, 'build', ...configure(root, job)];
		return new Promise((resolve, reject) => {
			execFile(process.execPath, args, { cwd: root, maxBuffer: Infinity }, (error, stdout) => {
				const result = stdout && toResult(stdout);
				if (result && (error?.code ?? 0) === (result.errors.length > 0 ? 1 : 0)) resolve(result);
				else reject(error ?? new Error(`The command exited with 0 and printed: ${stdout}`));
			});
		});
	},
	async watch(root, job) {
		const args = [BIN, 'watch', ...configure(root, job)];
		const child = spawn(process.execPath, args, {
			cwd: root,
			stdio: ['ignore', 'pipe', 'inherit'],
		});
		const exit = once(child, 'exit');
		const { push, next } = createQueue();
		createInterface(child.stdout).on('line', (line) => push(toResult(line)));
		return { next, close: () => (child.kill(), exit) };
	},
};
