import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { EntryContents, EntryReport, Finding, OutputFile, Report } from '@wp-assets/core';
import { adviseOn, compareReleases } from '@wp-assets/core/internal';
import type { Result } from '../build/result';
import { commonFolder, display } from '../paths';

export interface EntrySummary extends EntryReport {
	/** Of its files together. */
	bytes: number;
	gzipBytes: number;
	/** `null` if no release has all that it needs. */
	oldestWordPress: string | null;
}

/** All jobs' reports as one. The table, `--json` and the HTML page are three views of it. */
export interface Summary extends Omit<Report, 'entries'> {
	entries: EntrySummary[];
	/** The loaders and plugins that ran in place of a faster built-in, each with the reason. */
	slowTools: string[];
}

/** Entries and their files are named from the folder that holds all output folders. */
export function summarize(result: Result, usualDir: string): Summary {
	const { files, findings } = result;
	const outputDir = commonFolder(result.reports.map((report) => report.outputDir ?? usualDir));
	const reports = result.reports.map(({ outputDir: own = usualDir, ...report }) => {
		const place = (path: string) =>
			own === outputDir ? path : display(outputDir, resolve(own, path));
		const entries = report.entries.map((entry) => ({
			...entry,
			name: place(entry.name),
			files: entry.files.map(place),
			...(entry.contents && own !== outputDir && { contents: moved(entry.contents, place) }),
		}));
		return { ...report, entries };
	});
	const byPath = new Map(files.map((file) => [file.path, file]));
	const measure = (entry: EntryReport): EntrySummary => {
		const own = entry.files.flatMap((file) => byPath.get(resolve(outputDir, file)) ?? []);
		return {
			...entry,
			bytes: own.reduce((sum, { content }) => sum + Buffer.byteLength(content), 0),
			// A long table shows only some.
			get gzipBytes() {
				return own.reduce((sum, file) => sum + gzipBytesOf(file), 0);
			},
			oldestWordPress: entry.runsOn[0] ?? null,
		};
	};
	const entries = reports.flatMap((report) => report.entries).map(measure);
	// The jobs come in any order, and that of the pages leaves out the releases without any.
	const [oldest] = reports.toSorted((a, b) => compareReleases(a.measuredOn, b.measuredOn));
	return {
		releases: [],
		measuredOn: '',
		...oldest,
		entries: entries.sort((a, b) => (a.name + a.files.join() < b.name + b.files.join() ? -1 : 1)),
		findings: fold(findings.toSorted((a, b) => (order(a) < order(b) ? -1 : 1))),
		hosts: distinct(reports, 'hosts', ({ name }) => name),
		slowTools: result.slowTools ?? [],
		upcoming: distinct(reports, 'upcoming', ({ message }) => message),
		// A job's own advice does not see the copies in other jobs.
		...(oldest?.advice && { advice: adviseOn(entries, oldest.measuredOn) }),
	};
}

/** What the jobs' reports list under a field, each once. */
function distinct<F extends 'hosts' | 'upcoming'>(
	reports: Pick<Report, F>[],
	field: F,
	keyOf: (item: NonNullable<Report[F]>[number]) => string,
) {
	const items = reports.flatMap((report): NonNullable<Report[F]>[number][] => report[field] ?? []);
	return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

function moved(contents: EntryContents, place: (path: string) => string): EntryContents {
	const move = <T extends EntryContents['own']>(group: T): T => ({
		...group,
		files: group.files.map((file) => ({ ...file, output: place(file.output) })),
	});
	return { ...contents, own: move(contents.own), packages: contents.packages.map(move) };
}

const measured = new WeakMap<OutputFile, number>();

function gzipBytesOf(file: OutputFile): number {
	const bytes = measured.get(file) ?? gzipSync(file.content).length;
	measured.set(file, bytes);
	return bytes;
}

/** Errors come last, where the eye is. Jobs finish in any order, and the output should not. */
function order({ severity, file = '', line = 0, message }: Finding): string {
	return [Number(severity === 'error'), file, String(line).padStart(9), message].join('\0');
}

/** One missing package would otherwise be an error for each file that imports it. */
function fold(findings: Finding[]): Finding[] {
	const groups = new Map<Finding | string, Finding[]>();
	for (const finding of findings) {
		const key = ['unresolved-import', 'not-installed'].includes(finding.code)
			? finding.message
			: finding;
		const group = groups.get(key) ?? [];
		group.push(finding);
		groups.set(key, group);
	}
	return [...groups.values()].flatMap(([first, ...others]) => {
		const alsoIn = [
			...new Set(others.flatMap(({ file }) => (file && file !== first?.file ? file : []))),
		];
		return first ? { ...first, ...(alsoIn.length > 0 && { alsoIn }) } : [];
	});
}
