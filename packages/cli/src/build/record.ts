// What earlier builds wrote. It is kept out of the output folder, which people ship as it is.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '@wp-assets/core/node';
import type { CommandOptions } from '../config/command-options';

/** A path from the project's root, and the digest of what was written there. */
export type Written = [path: string, digest: string];

export function digest(content: string | Uint8Array): string {
	return createHash('sha1').update(content).digest('base64url');
}

/** Each output folder has its own, so that builds into different ones leave each other alone. */
function recordFile({ root, outputDir }: CommandOptions): string {
	return join(root, 'node_modules/.cache/wp-assets', `${digest(outputDir)}.json`);
}

export function readRecord(command: CommandOptions): Written[] {
	try {
		const record: unknown = JSON.parse(readFileSync(recordFile(command), 'utf8'));
		return Array.isArray(record) ? record.filter(isWritten) : [];
	} catch {
		return [];
	}
}

function isWritten(item: unknown): item is Written {
	return Array.isArray(item) && item.length === 2 && item.every((part) => typeof part === 'string');
}

export function saveRecord(command: CommandOptions, record: Written[]): void {
	try {
		writeFiles(command.root, [{ path: recordFile(command), content: JSON.stringify(record) }]);
	} catch {
		// Without a record old files stay, which is no reason to fail a build.
	}
}
