import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Builder } from '../build/builder';
import type { Result } from '../build/result';
import type { CommandOptions } from '../config/command-options';
import { fileTimeNow } from '../disk';
import { type CommandResult, print } from '../report/print';
import { withProgress } from '../report/terminal';
import { count, duration } from '../report/units';
import type { HotReloading } from '../watch/hot/hot-reloading';
import { Watcher } from '../watch/watcher';
import { build, type Built } from './build';

/** Saving a file is several events, within about this many milliseconds. */
const SETTLE = 3;

/** Builds after each change, until the process is told to stop. */
export async function watch(
	builder: Builder,
	command: CommandOptions,
	hot?: HotReloading,
): Promise<void> {
	const { root } = command;
	const changed = new Set<string>();
	let wake = () => {};
	let isStopped = false;
	const watcher = new Watcher(
		(path) => {
			if (builder.isFromConfig(path)) return;
			changed.add(path);
			wake();
		},
		(path) => builder.isOutput(path) || Boolean(hot?.isOwn(path)),
	);
	for (const signal of ['SIGINT', 'SIGTERM']) {
		process.once(signal, () => {
			isStopped = true;
			wake();
		});
	}

	let last: CommandResult | undefined;
	const conclude = async (result: Result, started: number) => {
		const outcome = build(result, command, started);
		await hot?.announce(outcome, result);
		announce(outcome, last, command, started);
		return (last = outcome);
	};

	let files = [join(root, 'package.json')];
	watcher.update({ folders: [], files });
	let canRebuildPartially = false;
	for (let started = 0; !isStopped; started = performance.now()) {
		const since = fileTimeNow();
		const edited = [...changed].filter((path) => !watcher.hasPassed(path));
		changed.clear();

		const partial: Result | undefined = canRebuildPartially
			? await builder.rebuildPartially(edited)
			: undefined;
		if (partial) canRebuildPartially = (await conclude(partial, started)).ok;
		else {
			const result = await withProgress('Building', builder.run());
			const { ok } = await conclude(result, started);
			// A failed build has not read all that it needs.
			const faulty = result.findings.flatMap(({ file }) => (file ? resolve(root, file) : []));
			files = [...new Set([...(ok ? files.slice(0, 1) : files), ...result.inputs, ...faulty])];
			watcher.update({ folders: builder.folders, files }, since);
			// The build may have seen a file that has gone since.
			await sleep(SETTLE);
			canRebuildPartially = ok && changed.size === 0;
		}

		if (changed.size === 0 && !isStopped) await new Promise<void>((done) => (wake = done));
		await sleep(SETTLE);
	}
	watcher.close();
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
	const verdict = `Rebuilt ${outcome.into} in ${duration(performance.now() - started)}: ${changes}`;
	print(outcome.ok ? { ...outcome, verdict, lines: [] } : outcome, command);
}
