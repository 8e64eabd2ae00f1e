// What becomes of earlier writers when the disk changes, and when a later one comes.
import { resolve } from 'node:path';
import { type BuildRecord, type BuiltEntry, mainFileOf } from '../../model/build-record';
import { takeOver, withoutEntries } from '../../model/merge-records';
import type { FileSystem } from './file-system';
import { PROCESS_TOKEN } from './process-token';
import type { Writer } from './store';

/** The writer without the entries that these records take over. */
export function afterTakeOver(writer: Writer, later: BuildRecord[]): Writer {
	const isFromOtherProcess = !writer.owner.startsWith(PROCESS_TOKEN);
	const records = later.reduce(
		(left, next) => left.flatMap((old) => takeOver(old, next, isFromOtherProcess) ?? []),
		writer.records,
	);
	return { ...writer, records };
}

/** The writer without the entries whose files or sources are gone. */
export function stillOnDisk(writer: Writer, outputDir: string, fs: FileSystem): Writer {
	const exists = (path: string) => fs.existsSync(resolve(outputDir, path));
	const isGone = (entry: BuiltEntry) => ![mainFileOf(entry) ?? '.', ...entry.sources].every(exists);
	const records = writer.records.flatMap((record) => {
		if (record.entries.length > 0) return withoutEntries(record, isGone) ?? [];
		return Object.keys(writer.files).some(exists) ? record : [];
	});
	return { ...writer, records };
}

/** A virtual module is no file, so its absence must not drop the entry later. */
export function withRealSources(
	record: BuildRecord,
	outputDir: string,
	fs: FileSystem,
): BuildRecord {
	const entries = record.entries.map((entry) => ({
		...entry,
		sources: entry.sources.filter((source) => fs.existsSync(resolve(outputDir, source))),
	}));
	return { ...record, entries };
}

/** The paths that a writer has a claim to, also those that its bundler wrote. */
export function pathsOf({ records, files }: Writer): string[] {
	const built = records
		.flatMap(({ entries }) => entries)
		.flatMap((entry) => [
			...entry.scripts,
			...entry.lazyScripts,
			...entry.styles,
			...entry.lazyStyles,
		]);
	return [...Object.keys(files), ...built.map(({ file }) => file)];
}

/** Whether it asks for a file that covers the other builds too. Only then is anything put in the cache. */
export function isProjectWide({ projectFiles, features }: BuildRecord): boolean {
	return Object.values(projectFiles).some(Boolean) || Object.keys(features).length > 0;
}
