import { basename } from 'node:path';
import { writeFiles } from '@wp-assets/core/node';
import type { Request } from '../args/request';
import { display } from '../paths';
import type { Ending } from '../print/print';
import { summarize } from '../print/summary';
import { readManifest } from '../run/manifest';
import { findingsOf } from '../run/messages';
import { passes, type Result } from '../run/result';

/** Writes the page also when the release check fails, since the page shows why. */
export function report(result: Result, request: Request): Ending {
	const { root, reportFile, outputDir } = request;
	const summary = summarize(result, outputDir);
	const ok = passes(summary.findings, request);
	if (!ok && summary.entries.length === 0)
		return { ok, summary, verdict: 'The build failed, so there is no report' };

	const { reportPage }: typeof import('../print/page/page') = require('../print/page/page');
	const { name } = readManifest(root);
	try {
		const content = reportPage(typeof name === 'string' ? name : basename(root), summary);
		writeFiles(root, [{ path: reportFile, content }]);
	} catch (error) {
		summary.findings.push(...findingsOf(error));
		return { ok: false, summary, verdict: 'The report could not be written' };
	}
	const file = display(root, reportFile);
	return { ok, summary, verdict: `Wrote ${file}`, data: { written: [file] }, lines: [] };
}
