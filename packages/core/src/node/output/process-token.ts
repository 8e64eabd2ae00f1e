// Drafts and locks carry a token in their names, by which others tell those of a killed process.
import { hostname } from 'node:os';
import { errorCode } from '../read';
import { type FileSystem, orUndefined } from './file-system';

const MACHINE = hostname()
	.replace(/[^a-z\d]/gi, '')
	.slice(0, 12);

/** The last part tells apart threads, and copies of this package. */
export const PROCESS_TOKEN = `${process.pid}_${MACHINE}_${Math.random().toString(36).slice(2, 8)}`;

/**
 * Whether the process that made a file has ended. Another machine's or container's cannot be asked,
 * and a pid may be taken again, so a file that is older than `maxAge` milliseconds counts too.
 */
export function isAbandoned(path: string, token: string, maxAge: number, fs: FileSystem): boolean {
	const [pid, machine] = token.split('_');
	if (machine === MACHINE && !isRunning(Number(pid))) return true;
	return Math.abs(Date.now() - (orUndefined(() => fs.statSync(path).mtimeMs) ?? 0)) > maxAge;
}

function isRunning(pid: number): boolean {
	try {
		return process.kill(pid, 0);
	} catch (error) {
		return errorCode(error) === 'EPERM';
	}
}
