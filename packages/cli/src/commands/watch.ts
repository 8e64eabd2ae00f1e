import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Request } from '../args/request';
import { fileTimeNow } from '../disk';
import { display } from '../paths';
import { type Ending, print } from '../print/print';
import { withProgress } from '../print/terminal';
import { count, duration } from '../print/units';
import type { Builder } from '../run/builder';
import type { Result } from '../run/result';
import { Watcher } from '../watch/watcher';
import { build, type Built } from './build';

/** Saving a file is several events, within about this many milliseconds. */
const SETTLE = 3;

/** Builds after each change, until the process is told to stop. */
export async function watch(builder: Builder, request: Request): Promise<void> {
	const { root, outputDir } = request;
	const changed = new Set<string>();
	let wake = () => {};
	let isStopped = false;
	const watcher = new Watcher((path) => {
		changed.add(path);
		wake();
	});
	for (const signal of ['SIGINT', 'SIGTERM']) {
		process.once(signal, () => {
			isStopped = true;
			wake();
		});
	}

	let last: Ending | undefined;
	const conclude = (result: Result, started: number) => {
		const ending = build(result, request, started);
		announce(ending, last, request, started);
		return (last = ending);
	};

	let files = [join(root, 'package.json')];
	watcher.update({ folders: [], files, outputDir });
	let canPatch = false;
	for (let started = 0; !isStopped; started = performance.now()) {
		const since = fileTimeNow();
		const edited = [...changed].filter((path) => !watcher.hasPassed(path));
		changed.clear();

		const patched: Result | undefined = canPatch ? await builder.patch(edited) : undefined;
		if (patched) canPatch = conclude(patched, started).ok;
		else {
			const result = await withProgress('Building', builder.run());
			const { ok } = conclude(result, started);
			// A failed build has not read all that it needs.
			const faulty = result.findings.flatMap(({ file }) => (file ? resolve(root, file) : []));
			files = [...new Set([...(ok ? files.slice(0, 1) : files), ...result.inputs, ...faulty])];
			watcher.update({ folders: builder.folders, files, outputDir }, since);
			// The build may have seen a file that has gone since.
			await sleep(SETTLE);
			canPatch = ok && changed.size === 0;
		}

		if (changed.size === 0 && !isStopped) await new Promise<void>((done) => (wake = done));
		await sleep(SETTLE);
	}
	watcher.close();
}

/** Says nothing of a build that changed nothing. Output piped into a watched file would never end. */
function announce(
	ending: Built,
	last: Ending | undefined,
	request: Request,
	started: number,
): void {
	if (!last) {
		print(ending, request);
		if (!request.json) console.log('Watching for changes. Press Ctrl+C to stop.');
		return;
	}
	const { written, removed } = ending.data;
	const hasSameFindings = isDeepStrictEqual(ending.summary.findings, last.summary.findings);
	if (written.length + removed.length === 0 && hasSameFindings) return;

	const changes = `${count(written.length, 'file')} written${removed.length > 0 ? ` and ${removed.length} removed` : ''}`;
	const verdict = `Rebuilt ${display(request.root, request.outputDir)} in ${duration(performance.now() - started)}: ${changes}`;
	print(ending.ok ? { ...ending, verdict, lines: [] } : ending, request);
}
