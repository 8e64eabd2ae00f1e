import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Builder } from '../build/builder';
import type { Result } from '../build/result';
import type { CommandOptions } from '../config/command-options';
import { fileTimeNow } from '../disk';
import { type CommandResult, print } from '../report/print';
import { withProgress } from '../report/terminal';
import { count, durationSince } from '../report/units';
import { installMarks, namedBy } from '../watch/after-failure';
import type { HotReloading } from '../watch/hot/hot-reloading';
import { ignoreLateAnswers, withRestart } from '../watch/restart';
import { Stamps } from '../watch/stamps';
import { Watcher } from '../watch/watcher';
import { build, type Built } from './build';

/** Saving a file is several events, within about this many milliseconds. */
const SETTLE = 3;
/** Milliseconds between two looks at the output and at the installed packages. */
const POLL_INTERVAL = 500;
/** How often changed output is put right. Another watcher of the same folder would answer each time. */
const REPAIRS = { most: 5, within: 60_000 };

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
	ignoreLateAnswers();
	for (const signal of ['SIGINT', 'SIGTERM']) {
		process.once(signal, () => {
			isStopped = true;
			wake();
		});
	}

	let last: CommandResult | undefined;
	const [outputs, packages] = [new Stamps(), new Stamps()];
	const conclude = async (result: Result, started: number) => {
		const outcome = build(result, command, started);
		const { written, removed } = outcome.data;
		outputs.note([...written, ...removed].map((path) => resolve(root, path)));
		await hot?.announce(outcome, result);
		announce(outcome, last, command, started);
		return (last = outcome).ok;
	};

	let files = [join(root, 'package.json')];
	watcher.update({ folders: [], files });
	/** Returns whether the next build may be a partial one. */
	const buildAll = async (started: number) => {
		const since = fileTimeNow();
		packages.reset(installMarks(root));
		const result = await withProgress('Building', builder.run());
		// Ctrl+C has ended Sass too.
		if (isStopped) return false;
		const ok = await conclude(result, started);
		outputs.reset(ok ? builder.outputs : []);
		const faulty = result.findings.flatMap(({ file }) => (file ? resolve(root, file) : []));
		const more = ok ? files.slice(0, 1) : [...files, ...namedBy(faulty)];
		files = [...new Set([...more, ...result.inputs, ...faulty])];
		watcher.update({ folders: [...builder.folders, ...(ok ? [] : [root])], files }, since);
		// The build may have seen a file that has gone since.
		await sleep(SETTLE);
		return ok && changed.size === 0;
	};

	let canRebuildPartially = false;
	let repairs: number[] = [];
	const needsBuild = () => {
		if (packages.hasChanged) return true;
		repairs = repairs.filter((time) => time > Date.now() - REPAIRS.within);
		if (repairs.length >= REPAIRS.most || !outputs.hasChanged) return false;
		repairs.push(Date.now());
		return true;
	};
	for (let started = 0; !isStopped; started = process.uptime()) {
		const edited = [...changed].filter((path) => !watcher.hasPassed(path));
		changed.clear();
		const step = async (isRestart: boolean): Promise<boolean> => {
			const mayBePartial = canRebuildPartially && !isRestart;
			const partial = mayBePartial ? await builder.rebuildPartially(edited) : undefined;
			return partial ? conclude(partial, started) : buildAll(started);
		};
		canRebuildPartially = (await withRestart(builder, step, () => isStopped)) ?? false;

		if (changed.size === 0 && !isStopped) {
			const poll = setInterval(() => {
				if (!needsBuild()) return;
				canRebuildPartially = false;
				wake();
			}, POLL_INTERVAL);
			await new Promise<void>((done) => (wake = done));
			clearInterval(poll);
		}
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
	const verdict = `Rebuilt ${outcome.into} in ${durationSince(started)}: ${changes}`;
	print(outcome.ok ? { ...outcome, verdict, lines: [] } : outcome, command);
}
