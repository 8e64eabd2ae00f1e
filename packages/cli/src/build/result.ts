import type { Finding, OutputFile, Report } from '@wp-assets/core';

/** What a job, or a whole plan, came to. Nothing is written yet. */
export interface Result {
	/** Their paths are absolute. */
	files: OutputFile[];
	findings: Finding[];
	/** One for each job that got as far as the release check. */
	reports: Report[];
	/** The absolute paths of the files that were read. */
	inputs: string[];
}

export function hasErrors(findings: Finding[]): boolean {
	return findings.some(({ severity }) => severity === 'error');
}

/** Of two files with one path the later wins, and what several jobs found is said once. */
export function merge(results: Partial<Result>[]): Result {
	const unique = <T>(items: T[], key: (item: T) => string) => [
		...new Map(items.map((item) => [key(item), item])).values(),
	];
	return {
		files: unique(
			results.flatMap(({ files = [] }) => files),
			({ path }) => path,
		),
		findings: unique(
			results.flatMap(({ findings = [] }) => findings),
			({ code, message, file, line }) => [code, message, file, line].join('\0'),
		),
		reports: results.flatMap(({ reports = [] }) => reports),
		inputs: [...new Set(results.flatMap(({ inputs = [] }) => inputs))],
	};
}

export function passes(findings: Finding[], { strict }: { strict: boolean }): boolean {
	return strict ? findings.length === 0 : !hasErrors(findings);
}
