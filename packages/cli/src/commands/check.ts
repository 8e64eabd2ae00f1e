import type { Request } from '../args/request';
import type { Ending } from '../print/print';
import { summarize } from '../print/summary';
import { count } from '../print/units';
import { passes, type Result } from '../run/result';

export function check(result: Result, request: Request): Ending {
	const ok = passes(result.findings, request);
	const summary = summarize(result, request.outputDir);
	const entries = count(summary.entries.length, 'entry', 'entries');
	const against = summary.wordpress ? ` against WordPress ${summary.wordpress} and later` : '';
	return { ok, summary, verdict: ok ? `Checked ${entries}${against}` : 'The check failed' };
}
