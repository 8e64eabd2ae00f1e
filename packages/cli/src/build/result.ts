import type { Finding, OutputFile, Report } from '@wp-assets/core';
import { type Changes, hasErrors } from '@wp-assets/core/internal';

/** What a job, or a whole plan, came to. Nothing is written yet. */
export interface Result {
	/** The bundler's and the plan's, without those that the core renders. Their paths are absolute. */
	files: OutputFile[];
	findings: Finding[];
	/** One for each job that got as far as the release check. */
	reports: (Report & { outputDir?: string })[];
	/** The absolute paths of the files that were read. */
	inputs: string[];
	/** For watch mode: the folders that were searched, and the paths at which nothing was found. */
	folders?: string[];
	missing?: string[];
	/** The loaders and plugins that ran in place of a faster built-in, each with the reason. */
	slowTools?: string[];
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
	const paths = (key: 'inputs' | 'folders' | 'missing') => [
		...new Set(results.flatMap((one) => one[key] ?? [])),
	];
	return {
		files: results.flatMap(({ files = [] }) => files),
		findings: unique(
			results.flatMap(({ findings = [] }) => findings),
			({ code, message, file, line }) => [code, message, file, line].join('\0'),
		),
		reports: results.flatMap(({ reports = [] }) => reports),
		inputs: paths('inputs'),
		folders: paths('folders'),
		missing: paths('missing'),
	};
}

export function passes(findings: Finding[], { strict }: { strict: boolean }): boolean {
	return strict ? findings.length === 0 : !hasErrors(findings);
}
