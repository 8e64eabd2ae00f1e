// Code that a build has more than once.
import { packageOrFile } from '../../../base/installed';
import { formatSize } from '../../../base/sizes';
import { allGzipBytes, type BundledFile } from '../../../model/contents';
import type { Advice, EntryReport } from '../../../model/report';
import { copiesByName, distinct, entryNamesOf, groupBy, gzipBytesOf } from './copies';

/** Below this many gzipped bytes, one more request costs what sharing saves. */
const WORTH_SHARING = 2000;

interface Holder {
	entry: EntryReport;
	files: BundledFile[];
}

export function findVersions(entries: EntryReport[]): Advice[] {
	return [...copiesByName(entries)].flatMap(([name, copies]) => {
		const versions = [...groupBy(copies, ({ version }) => version ?? '')].filter(([key]) => key);
		if (versions.length < 2) return [];
		const weights = versions.map(([, same]) => Math.max(...same.map(allGzipBytes)));
		const described = versions.map(([version, same]) => {
			const [importer] = same.flatMap(({ importers }) => importers);
			return importer ? `${version} for ${packageOrFile(importer)}` : version;
		});
		return {
			type: 'several-versions',
			subject: name,
			entries: entryNamesOf(copies),
			gzipBytes: weights.reduce((sum, bytes) => sum + bytes) - Math.max(...weights),
			message: `${name} is bundled in ${versions.length} versions: ${described.join(', ')}.`,
			remedies: [
				`Run "npm dedupe". If the versions stay, "npm explain ${name}" shows which package to update.`,
				'Or pin one version under "overrides" in package.json.',
			],
		};
	});
}

/** The packages, and the project's own files, that several entries each have a copy of. */
export function findRepeats(entries: EntryReport[]): Advice[] {
	const own = entries.map((entry) => ({ entry, files: entry.contents?.own.files ?? [] }));
	const groups: [string | undefined, Holder[]][] = [...copiesByName(entries), [undefined, own]];
	return groups.flatMap(([name, all]) =>
		// A classic script and a module cannot share a chunk.
		[...groupBy(all, ({ entry }) => entry.kind).values()].flatMap((holders) =>
			describeRepeats(name, holders),
		),
	);
}

function describeRepeats(name: string | undefined, holders: Holder[]): Advice[] {
	const files = distinct(holders.flatMap((holder) => holder.files));
	// A CSS module is in a script and in a stylesheet, and is no copy of itself.
	const keyOf = ({ file, output }: BundledFile) => `${output.endsWith('.css')} ${file}`;
	const repeated = [...groupBy(files, keyOf)]
		.filter(([, copies]) => copies.length > 1)
		.map(([key, copies]) => {
			const spare = gzipBytesOf(copies) - Math.max(...copies.map(allGzipBytes));
			return { key, copies, spare };
		})
		.sort((a, b) => b.spare - a.spare);
	const keys = new Set(repeated.map(({ key }) => key));
	const entries = entryNamesOf(holders.filter((one) => one.files.some((f) => keys.has(keyOf(f)))));
	const gzipBytes = repeated.reduce((sum, { spare }) => sum + spare, 0);
	const [worst] = repeated[0]?.copies ?? [];
	if (!worst || entries.length < 2 || gzipBytes < WORTH_SHARING) return [];

	const remedies = [sharingRemedy(worst, holders)];
	const each = `${entries.length} entries`;
	if (name) {
		const most = formatSize(Math.max(...holders.map((holder) => gzipBytesOf(holder.files))));
		const message = `${name} is copied into ${each}, with up to ${most} in each.`;
		return [{ type: 'repeated-package', subject: name, entries, gzipBytes, message, remedies }];
	}
	const message =
		repeated.length > 1
			? `${repeated.length} of the project's files are copied among ${each}. ${worst.file} costs the most.`
			: `${worst.file} is copied into ${each}.`;
	return [{ type: 'repeated-files', subject: worst.file, entries, gzipBytes, message, remedies }];
}

function sharingRemedy({ output }: BundledFile, [first]: Holder[]): string {
	if (output.endsWith('.css'))
		return 'Make the common styles an entry of their own, and enqueue that once.';
	return first?.entry.kind === 'module'
		? 'Build these modules together with code splitting, or make the common code a module of its own.'
		: 'Set sharedChunks and register, so that a page with several of these entries loads one copy.';
}
