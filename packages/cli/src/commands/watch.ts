import { join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Builder } from '../build/builder';
import type { Result } from '../build/result';
import type { CommandOptions } from '../config/command-options';
import { isFile } from '../disk';
import { type CommandResult, print } from '../report/print';
import { withProgress } from '../report/terminal';
import { count, durationSince } from '../report/units';
import type { FileChanges } from '../rspack/session';
import { type Watched, Watcher } from '../watch/watcher';
import { build, type Built } from './build';

/** What changes how the project is built by being there. The last few change with each install. */
const CONFIG_FILES = [
	'package.json',
	'tsconfig.json',
	'jsconfig.json',
	'.browserslistrc',
	'webpack.config.js',
	'postcss.config.js',
	'babel.config.js',
	'.babelrc',
	'node_modules/.package-lock.json',
	'node_modules/.modules.yaml',
	'node_modules/.yarn-state.yml',
	'node_modules/.yarn-integrity',
];

/** Builds after each change, until the process is told to stop. */
export async function watch(builder: Builder, command: CommandOptions): Promise<void> {
	const watcher = new Watcher();
	let isStopped = false;
	const stopped = new Promise<undefined>((done) => {
		for (const signal of ['SIGINT', 'SIGTERM'])
			process.once(signal, () => done(void (isStopped = true)));
	});

	let last: CommandResult | undefined;
	let changes: FileChanges | undefined;
	do {
		const [started, since] = [last ? process.uptime() : 0, Date.now()];
		const result = await withProgress('Building', builder.run(changes));
		// Ctrl+C has ended Sass too.
		if (isStopped) break;
		const outcome = await build(result, command, builder, started);
		announce(outcome, last, command, started);
		last = outcome;
		const isOwn = (path: string) => builder.isOutput(path) || builder.isFromConfig(path);
		const next = watcher.next(
			toWatch(result, outcome.ok, command),
			since,
			isOwn,
			builder.watchOptions,
		);
		changes = await Promise.race([next, stopped]);
	} while (changes);
	watcher.close();
}

/** After a failure, any new file may be the one that was missing. */
function toWatch(
	{ inputs, folders = [], missing = [], findings }: Result,
	ok: boolean,
	{ root }: CommandOptions,
): Watched {
	const faulty = findings.flatMap(({ file }) => (file ? resolve(root, file) : []));
	const named = [...CONFIG_FILES.map((name) => join(root, name)), ...faulty];
	return {
		files: [...inputs, ...named.filter(isFile)],
		folders: ok ? folders : [...folders, root],
		missing: [...missing, ...named.filter((path) => !isFile(path))],
	};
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
