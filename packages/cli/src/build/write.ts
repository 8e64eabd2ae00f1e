import { readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { OutputFile } from '@wp-assets/core';
import { isInside } from '@wp-assets/core/internal';
import { writeFiles } from '@wp-assets/core/node';
import { draftOf } from '@wp-assets/core/node/internal';
import type { CommandOptions } from '../config/command-options';
import { display } from '../paths';
import { digest, readRecord, saveRecord, type Written } from './record';
import type { Result } from './result';

/** Paths from the project's root. */
export interface Changes {
	written: string[];
	removed: string[];
}

/** Watch mode hands over the very same object for a file that it has not made again. */
const onDisk = new WeakMap<OutputFile, Written>();

/** Writes all of the files or none, then removes those of earlier builds that are no longer made. */
export function writeOutput({ files, inputs }: Result, command: CommandOptions): Changes {
	const { root, outputDir } = command;
	const earlier = readRecord(command);
	const now = new Map(
		files.map((file): [OutputFile, Written] => [
			file,
			onDisk.get(file) ?? [display(root, file.path), digest(file.content)],
		]),
	);
	const record = [...now.values()];

	// New paths are noted first, so that the next build can clear up after one that is killed.
	const known = new Set(earlier.map(([path]) => path));
	const added = record.filter(([path]) => !known.has(path));
	if (added.length > 0) saveRecord(command, [...earlier, ...added]);

	const made = files
		.filter((file) => !onDisk.has(file))
		.sort((a, b) => rank(a.path) - rank(b.path));
	const written = writeFiles(outputDir, made);
	for (const [file, item] of now) onDisk.set(file, item);

	const sources = new Set(inputs);
	const kept = new Set(record.map(([path]) => path));
	const removed = earlier.filter(([path, hash]) => {
		const file = kept.has(path) ? undefined : resolve(root, path);
		return file !== undefined && !sources.has(file) && remove(file, hash, command);
	});
	saveRecord(command, record);
	return {
		written: written.map((path) => display(root, path)),
		removed: removed.map(([path]) => path),
	};
}

/** A file comes after those that it names, so a site that loads it mid-write finds them all. */
const ORDER = [/\.(?:js|css)$/, /\.php$/, /block\.json$/, /(?:manifest|[\\/]build)\.php$/];

function rank(path: string): number {
	return ORDER.findLastIndex((kind) => kind.test(path));
}

/** A file that someone has changed since is theirs, and stays. */
function remove(path: string, hash: string, { root, outputDir }: CommandOptions): boolean {
	if (!isInside(outputDir, path) && !isInside(root, path)) return false;
	try {
		rmSync(draftOf(path), { force: true });
		if (digest(readFileSync(path)) !== hash) return false;
		rmSync(path);
		return true;
	} catch {
		return false;
	} finally {
		removeEmptyFolders(dirname(path), [root, outputDir]);
	}
}

function removeEmptyFolders(folder: string, limits: string[]): void {
	try {
		for (let at = folder; !limits.includes(at); at = dirname(at)) rmdirSync(at);
	} catch {
		// The first folder that holds something ends it.
	}
}
