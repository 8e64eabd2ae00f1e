import type { Finding } from '@wp-assets/core';
import { findUnusedBudgets, hasErrors } from '@wp-assets/core/internal';
import type { CommandOptions } from '../config/command-options';
import { readPackageJson } from '../config/package-json';
import type { Result } from './result';

/** Asked of all jobs together, since each knows only its own entries. */
export function unusedBudgets(results: Result[], command: CommandOptions): Finding[] {
	const { budgets } = Object(readPackageJson(command.root).wpAssets) as { budgets?: object };
	// The command line may choose some of the entries, and a job that has failed names none.
	const isPart = command.entries.length + command.webpack.names.length > 0;
	const hasGap = results.some(({ reports, findings }) => !reports.length && hasErrors(findings));
	if (!budgets || isPart || hasGap) return [];
	const entries = results.flatMap(({ reports }) => reports.flatMap((report) => report.entries));
	return findUnusedBudgets(
		Object.keys(budgets),
		entries.map(({ name }) => name),
	).map((finding) => ({ ...finding, file: 'package.json' }));
}
