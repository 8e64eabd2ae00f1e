// How the records of builds into one folder give way to each other.
import { unminified } from '../base/file-types';
import { type BuildRecord, type BuiltEntry, mainFileOf } from './build-record';

/**
 * What is left of `old` once `next` has taken over the entries and files that both have.
 * With `mayBeEdited`, `old` may come from the same config, before its file names were changed.
 */
export function takeOver(
	old: BuildRecord,
	next: BuildRecord,
	mayBeEdited = false,
): BuildRecord | undefined {
	if (old.isAdopted) return withoutEntries(old, isCoveredBy(next));
	const isSameSort = old.kind === next.kind && old.variant === next.variant;
	if (old.entries.length === 0) {
		// Such as the build of blocks that have no scripts. Only a build that does as much replaces it.
		const doesAsMuch = Object.keys(old.features).every((name) => name in next.features);
		return isSameSort && doesAsMuch ? undefined : old;
	}

	const files = new Set(next.entries.map(mainFileOf));
	const namesakes = new Map(next.entries.map((entry) => [keyOf(entry), entry]));
	const mayBeRenamed = mayBeEdited && old.kind === next.kind && old.kind !== 'library';
	return withoutEntries(old, (entry) => {
		const file = mainFileOf(entry);
		if (file !== undefined && files.has(file)) return true;
		const namesake = namesakes.get(keyOf(entry));
		if (!namesake) return false;
		return isSameSort || (mayBeRenamed && unminified(file) !== unminified(mainFileOf(namesake)));
	});
}

/** An adopted entry may be a chunk or a stylesheet of a real one, so it goes by files and handles. */
function isCoveredBy({ entries, scripts }: BuildRecord): (entry: BuiltEntry) => boolean {
	const files = new Set<string | undefined>(
		[...scripts, ...entries.flatMap(({ styles }) => styles)].map(({ file }) => file),
	);
	const filesByHandle = new Map([
		...entries.map((entry) => [entry.handle, mainFileOf(entry)] as const),
		...scripts.map(({ handle, file }) => [handle, file] as const),
	]);
	return (entry) => {
		const file = mainFileOf(entry);
		const handle = entry.scripts.at(-1)?.handle ?? entry.handle;
		const other = filesByHandle.get(handle);
		// `x.js` and `x.min.js` have one handle, and so do their stylesheets.
		const isTwin = (unminified(file) === file) !== (unminified(other) === other);
		return files.has(file) || (filesByHandle.has(handle) && (file === undefined || !isTwin));
	};
}

/** The record without these entries and the chunks that only they load. `undefined` if none is left. */
export function withoutEntries(
	record: BuildRecord,
	isGone: (entry: BuiltEntry) => boolean,
): BuildRecord | undefined {
	const entries = record.entries.filter((entry) => !isGone(entry));
	if (entries.length === record.entries.length) return record;
	if (entries.length === 0) return undefined;

	const names = new Set<string | undefined>(entries.map(({ name }) => name));
	const loaded = new Set(entries.flatMap((entry) => entry.scripts.map(({ file }) => file)));
	// webpack's empty script for an entry of only styles is in no entry's list.
	for (const { entry, file } of record.scripts) if (names.has(entry)) loaded.add(file);
	const ofLoaded = <T>(byFile: Record<string, T>) =>
		Object.fromEntries(Object.entries(byFile).filter(([file]) => loaded.has(file)));
	return {
		...record,
		entries,
		scripts: record.scripts.filter(({ file }) => loaded.has(file)),
		assets: ofLoaded(record.assets),
		assetPaths: ofLoaded(record.assetPaths),
	};
}

/** A script and a stylesheet may have one name. */
function keyOf({ name, scripts }: BuiltEntry): string {
	return `${scripts.length > 0} ${name}`;
}
