import type { Changes } from '@wp-assets/core/internal';
import type { Builder } from '../build/builder';
import { findingsOf } from '../build/messages';
import { passes, type Result } from '../build/result';
import type { CommandOptions } from '../config/command-options';
import { commonFolder, display } from '../paths';
import type { CommandResult } from '../report/print';
import { summarize } from '../report/summary';
import { count, durationSince } from '../report/units';

/** Paths from the project's root. */
export type Built = CommandResult & {
	into: string;
	data: { written: string[]; removed: string[] };
};

/** Writes a result if it is sound. `started` is a time from `process.uptime()`. */
export async function build(
	result: Result,
	command: CommandOptions,
	builder: Builder,
	started = 0,
): Promise<Built> {
	const { root, outputDir } = command;
	const findings = [...result.findings];
	let changes: Changes | undefined;
	try {
		if (passes(findings, command)) changes = result.write?.();
	} catch (error) {
		findings.push(...findingsOf(error));
	}
	findings.push(...(changes?.warnings ?? []), ...(await builder.finish(Boolean(changes))));

	const summary = summarize({ ...result, findings }, outputDir);
	const entries = count(summary.entries.length, 'entry', 'entries');
	const into = display(root, commonFolder(result.outputDirs ?? [outputDir]));
	const verdict = changes
		? `Built ${entries} into ${into} in ${durationSince(started)}`
		: 'The build failed, and nothing was written';
	const shown = (paths: string[] = []) => paths.map((path) => display(root, path));
	const data = { written: shown(changes?.written), removed: shown(changes?.removed) };
	return { ok: passes(findings, command), summary, verdict, into, data };
}
