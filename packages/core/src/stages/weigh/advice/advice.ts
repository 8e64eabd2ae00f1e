import type { Advice, EntryReport } from '../../../model/report';
import { findHeavyHandles } from './heavy-handles';
import { findRepeats, findVersions } from './duplicates';
import { findShippedCopies } from './shipped-copies';

/** What would make these entries lighter, the greatest saving first. `release` is the one to weigh on. */
export function adviseOn(all: EntryReport[], release: string): Advice[] {
	// What a library weighs is decided in its user's build.
	const entries = all.filter(({ kind }) => kind !== 'library');
	const shipped = findShippedCopies(entries, release);
	// Leaving a package to WordPress removes its other copies too.
	const isSettled = ({ subject, entries: names }: Advice) =>
		shipped.some(
			(one) => one.subject === subject && names.every((name) => one.entries.includes(name)),
		);
	return [
		...shipped,
		...[...findVersions(entries), ...findRepeats(entries)].filter((one) => !isSettled(one)),
		...findHeavyHandles(entries, release),
	].sort((a, b) => b.gzipBytes - a.gzipBytes);
}
