import { spawnSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import path from 'node:path';

/** A problem with the machine, whose message says how to fix it. */
export class SetupError extends Error {}

/** Runs a program to its end and returns what it printed. Takes the options of `spawnSync`. */
export function run(program, args, options = {}) {
	const { error, status, stdout, stderr } = spawnSync(program, args, {
		encoding: 'utf8',
		maxBuffer: Infinity,
		...options,
		env: { NODE_EXTRA_CA_CERTS: process.env.WP_ASSETS_CA_CERTS, ...(options.env ?? process.env) },
	});
	if (error || status !== 0) {
		const output = error?.message ?? `${stdout ?? ''}${stderr ?? ''}`;
		throw new SetupError(`\`${[program, ...args].join(' ')}\` failed.\n${output}`.trim());
	}
	return stdout;
}

/** The path of a program, given by name or by path, or `undefined`. */
export function which(program) {
	const folders = program.includes(path.sep)
		? ['.']
		: (process.env.PATH ?? '').split(path.delimiter);
	return folders.map((folder) => path.resolve(folder, program)).find(isExecutable);
}

function isExecutable(file) {
	try {
		accessSync(file, constants.X_OK);
		return true;
	} catch {
		return false;
	}
}
