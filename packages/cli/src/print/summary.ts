import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { EntryReport, Finding, Report } from '@wp-assets/core';
import type { Result } from '../run/result';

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
}

export function summarize({ reports, files, findings }: Result, outputDir: string): Summary {
	const contents = new Map(files.map(({ path, content }) => [path, content]));
	const measure = (entry: EntryReport): EntrySummary => {
		const own = entry.files.flatMap((file) => contents.get(resolve(outputDir, file)) ?? []);
		return {
			...entry,
			bytes: own.reduce((sum, content) => sum + Buffer.byteLength(content), 0),
			gzipBytes: own.reduce((sum, content) => sum + gzipSync(content).length, 0),
			oldestWordPress: entry.runsOn[0] ?? null,
		};
	};
	const entries = reports.flatMap((report) => report.entries).map(measure);
	return {
		releases: [],
		measuredOn: '',
		...reports[0],
		entries: entries.sort((a, b) => (a.name + a.files.join() < b.name + b.files.join() ? -1 : 1)),
		findings: findings.toSorted((a, b) => (order(a) < order(b) ? -1 : 1)),
	};
}

/** Errors come last, where the eye is. Jobs finish in any order, and the output should not. */
function order({ severity, file = '', line = 0, message }: Finding): string {
	return [Number(severity === 'error'), file, String(line).padStart(9), message].join('\0');
}
