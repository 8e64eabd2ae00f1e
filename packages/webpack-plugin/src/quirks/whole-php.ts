// webpack writes each file in place. After a kill or on a full disk, half of a PHP file would take
// the site down, so those go through the core's writer, which renames a finished draft.
import { renameSync } from 'node:fs';
import { dirname } from 'node:path';
import { writeFiles } from '@wp-assets/core/node';
import type { Compiler } from 'webpack';

type FileSystem = NonNullable<Compiler['outputFileSystem']>;

export function writePhpWhole(compiler: Compiler): void {
	let guarded: FileSystem | undefined;
	let failure: unknown;

	// Not before a run: dev servers and tests put in a file system of their own until then.
	for (const hook of [compiler.hooks.beforeRun, compiler.hooks.watchRun]) {
		hook.tap('wp-assets', () => {
			failure = undefined;
			const given = compiler.outputFileSystem;
			if (!given || given === guarded || !writesToDisk(compiler)) return;
			compiler.outputFileSystem = guarded = guard(given, (error) => (failure = error));
		});
	}
	// Rspack 1 passes over a failed write, and would call the build a success.
	compiler.hooks.afterEmit.tap('wp-assets', () => {
		if (failure) throw failure;
	});
}

export function writesToDisk({ outputFileSystem: fileSystem }: Compiler): boolean {
	return fileSystem !== null && 'renameSync' in fileSystem && fileSystem.renameSync === renameSync;
}

function guard(disk: FileSystem, onFailure: (error: unknown) => void): FileSystem {
	const writeFile = (path: unknown, content: string | Buffer, ...rest: unknown[]): void => {
		const [done] = rest;
		// With options, it is some other plugin's call.
		if (typeof path !== 'string' || !path.endsWith('.php') || typeof done !== 'function') {
			return Reflect.apply(disk.writeFile, disk, [path, content, ...rest]);
		}
		try {
			writeFiles(dirname(path), [{ path, content }]);
			process.nextTick(done, null);
		} catch (error) {
			onFailure(error);
			process.nextTick(done, error);
		}
	};
	// A copy, since every compiler of the process has the same one.
	const copy: object = Object.defineProperties({}, Object.getOwnPropertyDescriptors(disk));
	return Object.assign(copy as FileSystem, { writeFile });
}
