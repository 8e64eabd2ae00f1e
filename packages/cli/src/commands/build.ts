import type { Request } from '../args/request';
import { display } from '../paths';
import type { Ending } from '../print/print';
import { summarize } from '../print/summary';
import { count, duration } from '../print/units';
import { findingsOf } from '../run/messages';
import { passes, type Result } from '../run/result';
import { type Changes, writeOutput } from '../write/write';

export type Built = Ending & { data: Changes };

/** Writes a result if it is sound. `started` is a time from `performance.now()`. */
export function build(result: Result, request: Request, started = 0): Built {
	const { root, outputDir } = request;
	const findings = [...result.findings];
	let data: Changes = { written: [], removed: [] };
	try {
		if (passes(findings, request)) data = writeOutput(result, request);
	} catch (error) {
		findings.push(...findingsOf(error));
	}

	const ok = passes(findings, request);
	const summary = summarize({ ...result, findings }, outputDir);
	const entries = count(summary.entries.length, 'entry', 'entries');
	const verdict = ok
		? `Built ${entries} into ${display(root, outputDir)} in ${duration(performance.now() - started)}`
		: 'The build failed, and nothing was written';
	return { ok, summary, verdict, data };
}
