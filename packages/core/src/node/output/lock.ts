import { join } from 'node:path';
import { type FileSystem, orUndefined, sleep } from './file-system';
import { isAbandoned, PROCESS_TOKEN } from './process-token';

/** Far longer than writing a build takes. */
const MAX_AGE = 15_000;

/**
 * Runs a step while no other process runs one in the same folder. Each process puts down a ticket
 * of its own and goes ahead if it sees no other. With one shared lock file, two that found it
 * abandoned could each remove the one that the other had just made.
 */
export function withLock<T>(folder: string, fs: FileSystem, step: () => T): T {
	const prefix = '.wp-assets.lock.';
	const ticket = join(folder, prefix + PROCESS_TOKEN);
	const isRival = (name: string) => {
		const other = join(folder, name);
		if (!name.startsWith(prefix) || other === ticket) return false;
		if (!isAbandoned(other, name.slice(prefix.length), MAX_AGE, fs)) return true;
		fs.rmSync(other, { force: true });
		return false;
	};
	const mustWait = () => {
		fs.mkdirSync(folder, { recursive: true });
		fs.writeFileSync(ticket, '');
		return fs.readdirSync(folder).some(isRival);
	};
	const release = () => orUndefined(() => fs.rmSync(ticket, { force: true }));

	// In a folder that cannot be written, the step fails with a message of its own.
	while (orUndefined(mustWait)) {
		release();
		sleep(2 + Math.random() * 20);
	}
	try {
		return step();
	} finally {
		release();
	}
}
