import { findingsOf } from '../build/messages';
import { passes, type Result } from '../build/result';
import { type Changes, writeOutput } from '../build/write';
import type { CommandOptions } from '../config/command-options';
import { display } from '../paths';
import type { CommandResult } from '../report/print';
import { summarize } from '../report/summary';
import { count, duration } from '../report/units';

export type Built = CommandResult & { data: Changes };

/** Writes a result if it is sound. `started` is a time from `performance.now()`. */
export function build(result: Result, command: CommandOptions, started = 0): Built {
	const { root, outputDir } = command;
	const findings = [...result.findings];
	let data: Changes = { written: [], removed: [] };
	try {
		if (passes(findings, command)) data = writeOutput(result, command);
	} catch (error) {
		findings.push(...findingsOf(error));
	}

	const ok = passes(findings, command);
	const summary = summarize({ ...result, findings }, outputDir);
	const entries = count(summary.entries.length, 'entry', 'entries');
	const verdict = ok
		? `Built ${entries} into ${display(root, outputDir)} in ${duration(performance.now() - started)}`
		: 'The build failed, and nothing was written';
	return { ok, summary, verdict, data };
}
