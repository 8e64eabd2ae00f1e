import { isDeepStrictEqual } from 'node:util';
import { type Builder, NO_CHANGES } from '../build/builder';
import type { CommandOptions } from '../config/command-options';
import { type CommandResult, print } from '../report/print';
import { withProgress } from '../report/terminal';
import { count, durationSince } from '../report/units';
import type { FileChanges } from '../rspack/session';
import { expectEchoes, pathsToWatch } from '../watch/watched';
import { Watcher } from '../watch/watcher';
import { build, type Built } from './build';

/** Builds after each change, until the process is told to stop. */
export async function watch(builder: Builder, command: CommandOptions): Promise<void> {
	const watcher = new Watcher((path) => builder.isOutput(path));
	// A build in hand is not waited for. Its files are written in one step, so none is left half done.
	const stop = () => {
		builder.stopHotReloading();
		process.exit(0);
	};
	for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);

	let last: CommandResult | undefined;
	let changes: FileChanges = NO_CHANGES;
	for (;;) {
		const [started, since] = [last ? process.uptime() : 0, Date.now()];
		const isEcho = expectEchoes(changes);
		const result = await withProgress('Building', builder.run(changes));
		const outcome = await build(result, command, builder, started);
		const ended = Date.now() + 1;
		builder.tellPages(outcome.summary.findings, result);
		const { poll } = builder.watchOptions;
		watcher.watch({ ...pathsToWatch(result, !outcome.ok, command.root), poll }, since);
		announce(outcome, last, command, started);
		last = outcome;
		changes = await watcher.next((path) => isEcho(path, result, ended));
	}
}

/** Says nothing of a build that changed nothing. Output piped into a watched file would never end. */
function announce(
	outcome: Built,
	last: CommandResult | undefined,
	command: CommandOptions,
	started: number,
): void {
	if (!last) {
		print(outcome, command);
		if (!command.json) console.log('Watching for changes. Press Ctrl+C to stop.');
		return;
	}
	const { written, removed } = outcome.data;
	const hasSameFindings = isDeepStrictEqual(outcome.summary.findings, last.summary.findings);
	if (written.length + removed.length === 0 && hasSameFindings) return;

	const changes = `${count(written.length, 'file')} written${removed.length > 0 ? ` and ${removed.length} removed` : ''}`;
	const verdict = `Rebuilt ${outcome.into} in ${durationSince(started)}: ${changes}`;
	print(outcome.ok ? { ...outcome, verdict, lines: [] } : outcome, command);
}
