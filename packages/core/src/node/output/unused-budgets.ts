// A project's entries may come from several builds, and so a budget is known to be unused only at exit.
import type { BuildRecord } from '../../model/build-record';
import { findUnusedBudgets } from '../../stages/weigh/budget-patterns';
import { warnAtExit } from './warn-at-exit';

const projects = new Map<string, { patterns: Set<string>; entries: Set<string> }>();

/** `records` are all of the output folder's, which has those of other processes too. */
export function noteBudgets(root: string, patterns: string[], records: BuildRecord[]): void {
	const seen = projects.get(root) ?? { patterns: new Set(), entries: new Set() };
	projects.set(root, seen);
	for (const pattern of patterns) seen.patterns.add(pattern);
	for (const { name } of records.flatMap(({ entries }) => entries)) seen.entries.add(name);
	warnAtExit(seen, root, () => findUnusedBudgets([...seen.patterns], [...seen.entries]));
}
