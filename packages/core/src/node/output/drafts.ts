// Each file goes to a draft first and is renamed once all drafts are complete, since half of a PHP
// file takes a site down.
import { basename, dirname, join } from 'node:path';
import { fail, messageOf } from '../../base/finding';
import type { OutputFile } from '../../model/chunk-graph';
import { errorCode } from '../read';
import { type FileSystem, orUndefined, sleep } from './file-system';
import { isAbandoned, PROCESS_TOKEN } from './process-token';

const DRAFT = /^\..+\.(\d+_[a-z\d]*_[a-z\d]*)\.draft$/i;
const MAX_AGE = 10 * 60_000;

/** What Windows says when a server or a virus scanner has the file open. */
const IN_USE = new Set(['EPERM', 'EBUSY', 'EACCES']);
const RETRY_DELAYS = [5, 15, 40, 100];

/**
 * Writes all of the files or none, in their order. Paths are absolute. Returns those that changed.
 * `onDrafted` is called between the last draft and the first rename.
 */
export function writeAll(files: OutputFile[], fs: FileSystem, onDrafted?: () => void): string[] {
	const drafts: OutputFile[] = [];
	const folders = new Set<string>();
	let current = '';
	try {
		for (const file of files) {
			const folder = dirname((current = file.path));
			if (!folders.has(folder)) {
				fs.mkdirSync(folder, { recursive: true });
				removeAbandonedDrafts(folder, fs);
				folders.add(folder);
			}
			if (holds(file, fs)) continue;
			drafts.push(file);
			fs.writeFileSync(draftOf(file.path), file.content);
		}
		onDrafted?.();
		for (const file of drafts) {
			current = file.path;
			putInPlace(file, fs);
		}
		return drafts.map(({ path }) => path);
	} catch (error) {
		for (const { path } of drafts) orUndefined(() => fs.rmSync(draftOf(path), { force: true }));
		const remedy = /^E(?:PERM|BUSY)$/.test(errorCode(error))
			? 'Stop the program that has it open, and make sure that it is not read-only.'
			: 'Make sure that the output folder is writable and that the disk has room.';
		const message = `${current} cannot be written: ${messageOf(error)}`;
		return fail({ code: 'unwritable-file', message, remedies: [remedy] }, error);
	}
}

/** Whether the disk has this very file. */
export function holds({ path, content }: OutputFile, fs: FileSystem): boolean {
	const stats = fs.statSync(path, { throwIfNoEntry: false });
	// Found now rather than by the rename, when other files would be in place already.
	if (stats?.isDirectory()) throw new Error('a folder has that name');
	return (
		stats?.size === Buffer.byteLength(content) && fs.readFileSync(path).equals(Buffer.from(content))
	);
}

function removeAbandonedDrafts(folder: string, fs: FileSystem): void {
	for (const name of orUndefined(() => fs.readdirSync(folder)) ?? []) {
		const token = DRAFT.exec(name)?.[1];
		const path = join(folder, name);
		if (token && isAbandoned(path, token, MAX_AGE, fs)) orUndefined(() => fs.rmSync(path));
	}
}

export function draftOf(path: string, token = PROCESS_TOKEN): string {
	return join(dirname(path), `.${basename(path)}.${token}.draft`);
}

/** Windows refuses to rename over a file that is open, but lets it be written. */
function putInPlace({ path, content }: OutputFile, fs: FileSystem): void {
	for (const delay of RETRY_DELAYS) {
		try {
			return fs.renameSync(draftOf(path), path);
		} catch (error) {
			if (!IN_USE.has(errorCode(error))) throw error;
			sleep(delay);
		}
	}
	fs.writeFileSync(path, content);
	orUndefined(() => fs.rmSync(draftOf(path)));
}

/** A file comes after those that it names, so a site that loads it mid-write finds them all. */
const WRITE_ORDER = [
	/\.(?:[cm]?js|css)$/,
	/\.php$/,
	/block\.json$/,
	/(?:manifest|[\\/]build)\.php$/,
];

/** `entries` are the absolute paths of the files that a page loads, which come after their chunks. */
export function inWriteOrder(files: OutputFile[], entries: Set<string>): OutputFile[] {
	const rank = ({ path }: OutputFile) =>
		WRITE_ORDER.findLastIndex((kind) => kind.test(path)) + (entries.has(path) ? 0.5 : 0);
	return files.toSorted((a, b) => rank(a) - rank(b));
}
