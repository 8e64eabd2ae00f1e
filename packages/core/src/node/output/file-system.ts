import fs from 'node:fs';

/** What writing needs of `node:fs`. Tests put in one that behaves as Windows or macOS does. */
export type FileSystem = Pick<
	typeof fs,
	| 'existsSync'
	| 'mkdirSync'
	| 'readdirSync'
	| 'readFileSync'
	| 'renameSync'
	| 'rmdirSync'
	| 'rmSync'
	| 'statSync'
	| 'writeFileSync'
>;

/** An output folder, and the project that builds into it. Both are absolute. */
export interface Place {
	root: string;
	dir: string;
	fs: FileSystem;
}

export const DISK: FileSystem = fs;

/** For a step whose failure is no reason to stop: tidying up, or looking at what may not be there. */
export function orUndefined<T>(step: () => T): T | undefined {
	try {
		return step();
	} catch {
		return undefined;
	}
}

/** Blocks, since adapters write from hooks that cannot wait for a promise. */
export function sleep(milliseconds: number): void {
	Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
