import { unminified } from '../../base/file-types';
import type { Finding } from '../../base/finding';
import type { LoadingSettings } from '../../model/options';
import type { RegisteredRecord } from './record';

interface FileRecord {
	/** Relative to the output folder. */
	file?: string;
}

/** A handle or a module id, and what is to be registered under it. */
export type Registration<T extends FileRecord = FileRecord> = [handle: string, record: T];

/**
 * Records by handle, or `undefined` if there are none. `x.js` beside `x.min.js` becomes the `debug`
 * of the minified one. Of other registrations of one handle, the first wins.
 */
export function byHandle<T extends FileRecord>(
	registrations: Registration<T>[],
): Record<string, T> | undefined {
	const records = [...group(registrations)].map(([handle, [first, ...others]]): Registration<T> => {
		const twin = others.find((other) => areTwins(first, other));
		if (!twin) return [handle, first];
		const [minified, debug] = unminified(first.file) === first.file ? [twin, first] : [first, twin];
		return [handle, { ...minified, debug }];
	});
	return records.length > 0 ? Object.fromEntries(records) : undefined;
}

/** The registrations that `byHandle` leaves out. `sort` is what a message calls the handle. */
export function findLostRegistrations(registrations: Registration[], sort: string): Finding[] {
	return [...group(registrations)].flatMap(([handle, [first, ...others]]) => {
		const lost = others.filter((other) => other.file !== first.file && !areTwins(first, other));
		const files = lost.flatMap(({ file }) => file ?? []);
		if (files.length === 0) return [];
		return {
			code: 'handle-clash',
			severity: 'warning',
			message: `The ${sort} "${handle}" is taken by ${first.file ?? 'another entry'}, so build.php does not register ${files.join(' or ')}.`,
			remedies: ['Rename one of the entries or chunks, or give each build its own handlePrefix.'],
		};
	});
}

function group<T extends FileRecord>(registrations: Registration<T>[]): Map<string, [T, ...T[]]> {
	const groups = new Map<string, [T, ...T[]]>();
	for (const [handle, record] of registrations) {
		const known = groups.get(handle);
		if (known) known.push(record);
		else groups.set(handle, [record]);
	}
	return groups;
}

function areTwins(a: FileRecord, b: FileRecord): boolean {
	return a.file !== b.file && unminified(a.file) === unminified(b.file);
}

export function loadingOf({ features }: RegisteredRecord, entry: string): LoadingSettings {
	const register = features.register.options;
	const { entries = {} } = register;
	const own = Object.hasOwn(entries, entry) ? entries[entry] : undefined;
	return {
		strategy: own?.strategy ?? register.strategy,
		in_footer: own?.in_footer ?? register.in_footer,
		fetchpriority: own?.fetchpriority ?? register.fetchpriority,
		clientNavigation: own?.clientNavigation ?? register.clientNavigation,
	};
}
