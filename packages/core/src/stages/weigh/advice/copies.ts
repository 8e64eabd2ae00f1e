import { allGzipBytes, type BundledFile, type BundledPackage } from '../../../model/contents';
import type { EntryReport } from '../../../model/report';

/** A package in one entry. */
export interface Copy extends BundledPackage {
	entry: EntryReport;
}

export function copiesByName(entries: EntryReport[]): Map<string, Copy[]> {
	const copies = entries.flatMap(
		(entry) => entry.contents?.packages.map((bundled) => ({ ...bundled, entry })) ?? [],
	);
	return groupBy(copies, ({ name }) => name);
}

export function groupBy<T>(items: T[], keyOf: (item: T) => string): Map<string, T[]> {
	const groups = new Map<string, T[]>();
	for (const item of items) {
		const group = groups.get(keyOf(item)) ?? [];
		group.push(item);
		groups.set(keyOf(item), group);
	}
	return groups;
}

export function entryNamesOf(copies: { entry: EntryReport }[]): string[] {
	return [...new Set(copies.map(({ entry }) => entry.name))];
}

/** Each entry that loads a shared chunk lists its files, but the build has them once. */
export function distinct(files: BundledFile[]): BundledFile[] {
	return [...new Map(files.map((one) => [`${one.output}\0${one.file}`, one])).values()];
}

export function gzipBytesOf(files: BundledFile[]): number {
	return distinct(files).reduce((sum, file) => sum + allGzipBytes(file), 0);
}
