// wp-assets.json, in which an output folder says which build wrote what. It has the same bytes on
// every machine, so it holds no absolute path, no time, and nothing about the order of the builds.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { fail } from '../../base/finding';
import { isRecord, isText, listOf, recordOf } from '../../base/shapes';
import type { BuildRecord, BuiltScript } from '../../model/build-record';
import type { OutputFile } from '../../model/chunk-graph';
import { DISK, type FileSystem, orUndefined } from './file-system';

/** Plugin Check rejects a name that starts with a dot. */
export const RECORDS_FILE = 'wp-assets.json';

const FORMAT_VERSION = 1;

/** The digests of files, by their paths from the output folder. */
export type Digests = Record<string, string>;

/** What one adapter's build, or one run of the command, has left in the folder. */
export interface Writer {
	/** Set if a later run under this name replaces all of it. */
	owner?: string;
	records: BuildRecord[];
	files: Digests;
}

export interface FolderRecords {
	writers: Writer[];
	/** The files that cover all builds, by the feature that makes them. */
	shared: Record<string, Digests>;
}

/** Gives `undefined` if the file is missing or damaged, as after a merge conflict. */
export function readRecords(dir: string, fs: FileSystem): FolderRecords | undefined {
	const file = join(dir, RECORDS_FILE);
	const data: unknown =
		fs.existsSync(file) && orUndefined(() => JSON.parse(fs.readFileSync(file, 'utf8')));
	if (!isRecord(data)) return undefined;
	if (typeof data.formatVersion === 'number' && data.formatVersion > FORMAT_VERSION) {
		fail({
			code: 'newer-output-folder',
			message: `A later release of wp-assets has written ${file}, and this one cannot read it.`,
			remedies: ['Update wp-assets.', 'Or remove the output folder, and run each build again.'],
		});
	}
	if (!isFolderRecords(data)) return undefined;
	const writers = data.writers.map((one) => ({ ...one, records: one.records.map(withScripts) }));
	return { writers, shared: data.shared };
}

/** The records of the builds in a folder, if it has any. */
export function recordsIn(dir: string): BuildRecord[] {
	return readRecords(dir, DISK)?.writers.flatMap(({ records }) => records) ?? [];
}

function isFolderRecords(data: Record<string, unknown>): data is typeof data & FolderRecords {
	const isDigests = recordOf(isText);
	const isEntry = (entry: unknown) =>
		isRecord(entry) &&
		['sources', 'scripts', 'styles', 'lazyScripts', 'lazyStyles'].every((key) =>
			Array.isArray(entry[key]),
		);
	const isBuild = (record: unknown) =>
		isRecord(record) &&
		listOf(isEntry)(record.entries) &&
		listOf(isRecord)(record.scripts) &&
		[record.assets, record.assetPaths, record.projectFiles, record.features].every(isRecord);
	const isWriter = (writer: unknown) =>
		isRecord(writer) && isDigests(writer.files) && listOf(isBuild)(writer.records);
	return listOf(isWriter)(data.writers) && recordOf(isDigests)(data.shared);
}

export function recordsFile(dir: string, { writers, shared }: FolderRecords): OutputFile {
	const lines = writers
		.map(({ owner, records, files }) =>
			JSON.stringify({ owner, records: records.map(withScriptFiles), files: sorted(files) }),
		)
		.sort();
	const features = Object.entries(shared).map(([name, files]) => [name, sorted(files)]);
	const rest = JSON.stringify(sorted(Object.fromEntries(features)));
	return {
		path: join(dir, RECORDS_FILE),
		content: `{"formatVersion":${FORMAT_VERSION},"writers":[\n${lines.join(',\n')}\n],"shared":${rest}}\n`,
	};
}

/** In the file, an entry only names its scripts, which the record lists. */
function withScriptFiles(record: BuildRecord) {
	const entries = record.entries.map((one) => ({
		...one,
		scripts: one.scripts.map(({ file }) => file),
	}));
	return { ...record, entries };
}

function withScripts(record: BuildRecord): BuildRecord {
	const byFile = new Map<unknown, BuiltScript>(record.scripts.map((one) => [one.file, one]));
	const entries = record.entries.map((one) => ({
		...one,
		scripts: one.scripts.flatMap((file) => byFile.get(file) ?? []),
	}));
	return { ...record, entries };
}

function sorted<T>(byKey: Record<string, T>): Record<string, T> {
	return Object.fromEntries(Object.entries(byKey).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Each path that some build has written. */
export function allFiles({ writers, shared }: FolderRecords): Digests {
	return Object.assign({}, ...writers.map(({ files }) => files), ...Object.values(shared));
}

/** Git may change the line ends of a committed file, so those do not count. */
export function digest(content: string | Uint8Array): string {
	const bytes = Buffer.from(content);
	const text = bytes.includes('\r\n') && bytes.toString('latin1').replaceAll('\r\n', '\n');
	return createHash('sha1')
		.update(text ? Buffer.from(text, 'latin1') : bytes)
		.digest('base64url')
		.slice(0, 12);
}

/** Watch mode hands over the very same object for a file that it has not made again. */
const digests = new WeakMap<OutputFile, string>();

export function digestOf(file: OutputFile): string {
	const hash = digests.get(file) ?? digest(file.content);
	digests.set(file, hash);
	return hash;
}

/** The digests of those of these files that are in the folder. */
export function digestsOnDisk(names: string[], dir: string, fs: FileSystem): Digests {
	return Object.fromEntries(
		names.flatMap((name) => {
			const content = orUndefined(() => fs.readFileSync(join(dir, name)));
			return content ? [[name, digest(content)]] : [];
		}),
	);
}
