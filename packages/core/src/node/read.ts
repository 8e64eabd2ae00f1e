import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { fail, messageOf } from '../base/finding';
import { decodeText } from '../base/text';

/** Far beyond any package.json, block.json or hand-written source. */
const MAX_FILE_BYTES = 32 * 1024 * 1024;

export const ABSENT = new Set(['ENOENT', 'ENOTDIR']);

export function errorCode(error: unknown): string {
	return (error as NodeJS.ErrnoException).code ?? '';
}

/** A file's text, or `undefined` if there is none. `name` is what messages call it. */
export function readText(path: string, name: string): string | undefined {
	const bytes = readBytes(path, name);
	return bytes && decodeText(bytes, name);
}

export function readBytes(path: string, name: string, firstBytes?: number): Buffer | undefined {
	try {
		return readPlainFile(path, firstBytes);
	} catch (error) {
		if (ABSENT.has(errorCode(error))) return undefined;
		return fail(
			{
				code: 'unreadable-file',
				message: `This file cannot be read: ${messageOf(error)}`,
				remedies: ['Make it a plain, readable file of at most 32 MB.'],
				file: name,
			},
			error,
		);
	}
}

function readPlainFile(path: string, firstBytes = Infinity): Buffer {
	const descriptor = openSync(path, 'r');
	try {
		const stats = fstatSync(descriptor);
		if (!stats.isFile()) throw new Error('it is not a plain file');
		const size = Math.min(stats.size, firstBytes);
		if (size > MAX_FILE_BYTES) throw new Error('it is too large');
		const bytes = Buffer.allocUnsafe(size);
		return bytes.subarray(0, readSync(descriptor, bytes, 0, size, 0));
	} finally {
		closeSync(descriptor);
	}
}
