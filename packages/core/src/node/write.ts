import {
	existsSync,
	mkdirSync,
	readFileSync,
	renameSync,
	rmSync,
	statSync,
	writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fail, messageOf } from '../base/finding';
import type { OutputFile } from '../model/chunk-graph';

/**
 * Writes all of the files or none, and never half of one: each goes to a draft first, and the
 * drafts are renamed once all are complete. A file that would not change is left alone.
 * Returns the absolute paths of those that were written.
 */
export function writeFiles(outputDir: string, files: OutputFile[]): string[] {
	const drafts: [draft: string, path: string][] = [];
	const folders = new Set<string>();
	let current = outputDir;
	try {
		const contents = new Map(files.map(({ path, content }) => [resolve(outputDir, path), content]));
		for (const [path, content] of contents) {
			current = path;
			const draft = draftOf(path);
			if (holds(path, content)) {
				if (existsSync(draft)) discard(draft);
				continue;
			}
			const folder = dirname(path);
			if (!folders.has(folder)) mkdirSync(folder, { recursive: true });
			folders.add(folder);
			drafts.push([draft, path]);
			writeFileSync(draft, content);
		}
		for (const [draft, path] of drafts) renameSync(draft, (current = path));
		return drafts.map(([, path]) => path);
	} catch (error) {
		for (const [draft] of drafts) discard(draft);
		return fail(
			{
				code: 'unwritable-file',
				message: `${current} cannot be written: ${messageOf(error)}`,
				remedies: ['Make sure that the output folder is writable and that the disk has room.'],
			},
			error,
		);
	}
}

/** The name is the same each time, so the next build takes over what a killed one left. */
export function draftOf(path: string): string {
	return join(dirname(path), `.${basename(path)}.draft`);
}

function holds(path: string, content: OutputFile['content']): boolean {
	const stats = statSync(path, { throwIfNoEntry: false });
	// Found now rather than by the rename, when other files would be in place already.
	if (stats?.isDirectory()) throw new Error('a folder has that name');
	return (
		stats?.size === Buffer.byteLength(content) && readFileSync(path).equals(Buffer.from(content))
	);
}

function discard(draft: string): void {
	try {
		rmSync(draft, { force: true });
	} catch {
		// The failure to write is the one to report.
	}
}
