import { formatFinding } from '@wp-assets/core';
import { annotate } from '@wp-assets/core/adapter';
import type { CommandOptions } from '../config/command-options';
import type { Summary } from './summary';
import { table } from './table';
import { paintFor, printable } from './terminal';
import { count } from './units';

/** How a command ended. */
export interface CommandResult {
	ok: boolean;
	summary: Summary;
	/** The last line, without its full stop. */
	verdict: string;
	/** What `--json` has besides the summary. */
	data?: object;
	/** Printed in place of the table. */
	lines?: string[];
}

/** Findings and failure go to standard error, the rest to standard output. */
export function print(
	{ ok, summary, verdict, data, lines }: CommandResult,
	command: CommandOptions,
): void {
	const { stdout, stderr } = process;
	annotate(summary.findings, command.root);
	if (command.json) {
		// Watch mode prints many, one to a line.
		const indent = command.name === 'watch' ? undefined : 2;
		stdout.write(`${JSON.stringify({ ok, ...summary, ...data }, undefined, indent)}\n`);
		return;
	}

	const paint = paintFor(stderr);
	for (const finding of summary.findings) {
		const label = paint(finding.severity === 'error' ? 'red' : 'yellow', finding.severity);
		stderr.write(`${label} ${printable(formatFinding(finding))}\n\n`);
	}

	const layout = {
		all: command.all,
		width: stdout.isTTY ? stdout.columns || undefined : undefined,
		paint: paintFor(stdout),
	};
	const body =
		lines?.map(printable) ?? (ok && summary.entries.length > 0 ? table(summary, layout) : []);
	if (body.length > 0) stdout.write(`${body.join('\n')}\n\n`);

	if (ok && summary.slowTools.length > 0 && !lines)
		stdout.write(`Slower tools ran: ${printable(summary.slowTools.join('; '))}.\n`);

	const upcoming = summary.upcoming?.length ?? 0;
	if (ok && upcoming > 0 && !lines) {
		const things = count(upcoming, 'thing is', 'things are');
		stdout.write(`${things} deprecated or about to break: see "wp-assets check --upcoming".\n`);
	}

	const tally = (['error', 'warning'] as const).flatMap((severity) => {
		const { length } = summary.findings.filter((finding) => finding.severity === severity);
		return length > 0 ? count(length, severity) : [];
	});
	const stream = ok ? stdout : stderr;
	const last = printable(`${verdict}${tally.length > 0 ? ` (${tally.join(', ')})` : ''}.`);
	stream.write(`${paintFor(stream)(ok ? 'green' : 'red', last)}\n`);
}
