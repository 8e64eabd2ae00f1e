// What becomes of the earlier writers of a folder when their files or sources go, and when a later one comes.
import { isInstalled } from '../../base/installed';
import { join, withoutQuery } from '../../base/paths';
import { blockFilesOf, withCurrentBlocks } from '../../features/blocks/record';
import { type BuildRecord, type BuiltEntry, mainFileOf } from '../../model/build-record';
import { takeOver, withoutEntries } from '../../model/merge-records';
import type { Digests, Writer } from './records';

/** What bundlers write beside a script or a stylesheet. */
export const COMPANIONS = ['.map', '.LICENSE.txt', '.LEGAL.txt'];

export interface Successor {
	/** The records that take over the entries which they share with earlier ones. */
	records: BuildRecord[];
	/** What the successor's owner wrote before. Its entries go, also those that it no longer has. */
	replaced?: BuildRecord[];
	/** Whether a record may be an earlier state of the successor's config, with other file names. */
	mayBeEdited: (record: BuildRecord) => boolean;
	/** Whether a path from the output folder leads to a file. Left out for builds that are not on disk. */
	exists?: (path: string) => boolean;
}

/** The writers that stay beside a successor, and the files that the others give up. */
export function succeed(
	writers: Writer[],
	{ records: later, replaced = [], mayBeEdited, exists = () => true }: Successor,
): { staying: Writer[]; released: Digests } {
	const released: Digests = {};
	const without = (records: BuildRecord[], isEdited: Successor['mayBeEdited']) =>
		[...replaced, ...later].reduce(
			(left, next) => left.flatMap((old) => takeOver(old, next, isEdited(old)) ?? []),
			records,
		);

	const staying = writers.flatMap((writer): Writer | Writer[] => {
		const present = writer.records.flatMap((old) => stillThere(old, writer, later, exists) ?? []);
		const records = without(present, () => false);
		if (records.length === 0 && writer.records.length > 0) {
			Object.assign(released, writer.files);
			return [];
		}
		const files = { ...writer.files };
		const needed = new Set(records.flatMap(filesOf));
		for (const name of writer.records.flatMap(filesOf)) {
			if (needed.has(name) || files[name] === undefined) continue;
			released[name] = files[name];
			delete files[name];
		}
		// The files under the other names stay, since a second config may be about to make them again.
		return { ...writer, records: without(records, mayBeEdited), files };
	});
	return { staying, released };
}

/** The record without the entries and blocks whose files or sources are gone. */
function stillThere(
	old: BuildRecord,
	{ files }: Writer,
	later: BuildRecord[],
	exists: (path: string) => boolean,
): BuildRecord | undefined {
	const record = withCurrentBlocks(old, later, exists);
	if (record.entries.length === 0) {
		if (record.isAdopted && blockFilesOf(record).length === 0) return undefined;
		const paths = [...Object.keys(files), ...blockFilesOf(record)];
		return paths.length === 0 || paths.some(exists) ? record : undefined;
	}
	const isGone = (entry: BuiltEntry) =>
		!exists(mainFileOf(entry) ?? '.') || (entry.sources.length > 0 && !entry.sources.some(exists));
	const left = withoutEntries(record, isGone);
	// A block needs no entry, so it may outlast all of them.
	if (left || !blockFilesOf(record).some(exists)) return left;
	return { ...record, entries: [], scripts: [], assets: {}, assetPaths: {} };
}

/** The paths that go with a record's entries and blocks. Not each of them need exist. */
export function filesOf(record: BuildRecord): string[] {
	return [
		...record.entries.flatMap(filesOfEntry),
		...record.scripts.flatMap(({ file }) => withCompanions(file)),
		...Object.values(record.assetPaths).map((path) => join(`./${withoutQuery(path)}`)),
		...blockFilesOf(record),
	];
}

export function filesOfEntry({ scripts, lazyScripts, styles, lazyStyles }: BuiltEntry): string[] {
	const files = [...scripts, ...lazyScripts, ...styles, ...lazyStyles].map(({ file }) => file);
	const twins = [...styles, ...lazyStyles].flatMap(({ rtl }) => rtl ?? []);
	return [...files, ...twins].flatMap(withCompanions);
}

function withCompanions(file: string): string[] {
	return ['', ...COMPANIONS].map((ending) => join(`./${file}`) + ending);
}

/** A virtual module is no file, and a package's path differs between machines. */
export function withOwnSources(
	record: BuildRecord,
	exists: (path: string) => boolean,
): BuildRecord {
	const isOwn = (source: string) => !isInstalled(source) && exists(source);
	const entries = record.entries.map((one) => ({ ...one, sources: one.sources.filter(isOwn) }));
	return { ...record, entries };
}

/** Whether it asks for a file that covers the other builds too, and that DEWP does not write. */
export function needsRecords({ projectFiles, features }: BuildRecord): boolean {
	return projectFiles.entryManifest !== undefined || Object.keys(features).length > 0;
}
