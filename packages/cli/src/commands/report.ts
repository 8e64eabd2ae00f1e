import { basename } from 'node:path';
import { backUp, readText } from '@wp-assets/core/internal';
import { writeFiles } from '@wp-assets/core/node';
import { findingsOf } from '../build/messages';
import { passes, type Result } from '../build/result';
import type { CommandOptions } from '../config/command-options';
import { readPackageJson } from '../config/package-json';
import { display } from '../paths';
import type { CommandResult } from '../report/print';
import { summarize } from '../report/summary';

/** Writes the page also when the release check fails, since the page shows why. */
export function report(result: Result, command: CommandOptions): CommandResult {
	const { root, reportFile, outputDir } = command;
	const summary = summarize(result, outputDir);
	const ok = passes(summary.findings, command);
	if (!ok && summary.entries.length === 0)
		return { ok, summary, verdict: 'The build failed, so there is no report' };

	const {
		REPORT_TITLE,
		reportPage,
	}: typeof import('../report/page/page') = require('../report/page/page');
	const { name } = readPackageJson(root);
	try {
		const content = reportPage(typeof name === 'string' ? name : basename(root), summary);
		const files = [{ path: reportFile, content }];
		const isEarlierReport = readText(reportFile, display(root, reportFile))?.includes(REPORT_TITLE);
		if (!isEarlierReport) summary.findings.push(...backUp(files, root));
		writeFiles(root, files);
	} catch (error) {
		summary.findings.push(...findingsOf(error));
		return { ok: false, summary, verdict: 'The report could not be written' };
	}
	const file = display(root, reportFile);
	return { ok, summary, verdict: `Wrote ${file}`, data: { written: [file] }, lines: [] };
}
