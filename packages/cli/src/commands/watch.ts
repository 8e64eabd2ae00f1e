import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Request } from '../args/request';
import { display } from '../paths';
import { type Ending, print } from '../print/print';
import { withProgress } from '../print/terminal';
import { count, duration } from '../print/units';
import type { Builder } from '../run/builder';
import { Watcher } from '../watch/watcher';
import { build } from './build';

/** Saving a file is several events, within about this many milliseconds. */
const SETTLE = 5;

/** Builds after each change, until the process is told to stop. */
export async function watch(builder: Builder, request: Request): Promise<void> {
	const { root, outputDir } = request;
	let wake = () => {};
	let isStopped = false;
	const watcher = new Watcher(() => wake());
	for (const signal of ['SIGINT', 'SIGTERM']) {
		process.once(signal, () => {
			isStopped = true;
			wake();
		});
	}

	let files: string[] = [];
	let last: Ending | undefined;
	const follow = (folders: string[]) =>
		watcher.update({ folders, files: [join(root, 'package.json'), ...files], outputDir });
	follow([]);

	for (let started = 0; !isStopped; started = performance.now()) {
		const changed = new Promise<void>((done) => (wake = done));
		const result = await withProgress('Building', builder.run());
		const ending = build(result, request, started);

		// A failed build has not read all that it needs.
		const faulty = result.findings.flatMap(({ file }) => (file ? resolve(root, file) : []));
		files = [...new Set([...(ending.ok ? [] : files), ...result.inputs, ...faulty])];
		// What happened in a folder before it was watched would go unseen.
		if (follow(builder.folders).length > 0) wake();

		const { written, removed } = ending.data;
		const isNews = written.length + removed.length > 0 || findingsOf(ending) !== findingsOf(last);
		if (!last) {
			print(ending, request);
			if (!request.json) console.log('Watching for changes. Press Ctrl+C to stop.');
		} else if (isNews) {
			const changes = `${count(written.length, 'file')} written${removed.length > 0 ? ` and ${removed.length} removed` : ''}`;
			const verdict = `Rebuilt ${display(root, outputDir)} in ${duration(performance.now() - started)}: ${changes}`;
			print(ending.ok ? { ...ending, verdict, lines: [] } : ending, request);
		}
		last = ending;

		await changed;
		await sleep(SETTLE);
	}
	watcher.close();
}

function findingsOf(ending: Ending | undefined): string {
	return JSON.stringify(ending?.summary.findings);
}
