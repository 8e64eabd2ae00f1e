import { passes, type Result } from '../build/result';
import type { CommandOptions } from '../config/command-options';
import type { CommandResult } from '../report/print';
import { summarize } from '../report/summary';
import { count } from '../report/units';

export function check(result: Result, command: CommandOptions): CommandResult {
	const ok = passes(result.findings, command);
	const summary = summarize(result, command.outputDir);
	const entries = count(summary.entries.length, 'entry', 'entries');
	const against = summary.wordpress ? ` against WordPress ${summary.wordpress} and later` : '';
	return { ok, summary, verdict: ok ? `Checked ${entries}${against}` : 'The check failed' };
}
