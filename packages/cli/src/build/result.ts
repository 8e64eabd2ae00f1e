import type { Finding, OutputFile, Report } from '@wp-assets/core';
import { type Changes, hasErrors } from '@wp-assets/core/internal';
import { foldCompatWarnings } from './compat-warning';

/** What a job, or a whole plan, came to. Nothing is written yet. */
export interface Result {
	/** The bundler's and the plan's, without those that the core renders. Their paths are absolute. */
	files: OutputFile[];
	findings: Finding[];
	/** One for each job that got as far as the release check. */
	reports: (Report & { outputDir?: string })[];
	/** The absolute paths of the files that were read. */
	inputs: string[];
	/** The folders that `write` writes to. */
	outputDirs?: string[];
	/** Puts it on disk. Absent where there is nothing sound to write. */
	write?: () => Changes;
}

/** What several jobs found is said once. */
export function merge(results: Partial<Result>[]): Result {
	const unique = <T>(items: T[], key: (item: T) => string) => [
		...new Map(items.map((item) => [key(item), item])).values(),
	];
	return {
		files: results.flatMap(({ files = [] }) => files),
		findings: unique(
			foldCompatWarnings(results.flatMap(({ findings = [] }) => findings)),
			({ code, message, file, line }) => [code, message, file, line].join('\0'),
		),
		reports: results.flatMap(({ reports = [] }) => reports),
		inputs: [...new Set(results.flatMap(({ inputs = [] }) => inputs))],
	};
}

export function passes(findings: Finding[], { strict }: { strict: boolean }): boolean {
	return strict ? findings.length === 0 : !hasErrors(findings);
}
