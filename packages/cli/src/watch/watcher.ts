import { existsSync, statSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { rspack, type WatchOptions } from '@rspack/core';
import type { FileChanges } from '../rspack/session';

/** What editors and other programs write all the time, and no build reads. */
const NOISE =
	/\.(?:log|sw[a-px]|tmp|draft)$|~$|[\\/](?:\.#[^\\/]*|\.DS_Store|\.git|\.idea|node_modules)$/;
/** Saving a file is several events, within about this many milliseconds. */
const SETTLE = 5;
/** Rspack's watcher stops once it has gathered its events. With the longest delay, it never does. */
const NEVER = 2 ** 31 - 1;

export interface Watched {
	files: string[];
	/** At any depth. */
	folders: string[];
	/** The paths at which a new file would be found. */
	missing: string[];
	poll: WatchOptions['poll'];
}

/** Rspack's watcher, for all compilers and the plan at once. It goes on listening during a build. */
export class Watcher {
	// It comes only with a compiler.
	readonly #system = rspack({}).watchFileSystem;
	readonly #isOwn: (path: string) => boolean;
	readonly #pending = new Set<string>();
	/** With a new object of options, the watcher starts from nothing and scans all folders. */
	#options: WatchOptions | undefined;
	#watched: Watched | undefined;
	#named = new Set<string>();
	#started = 0;
	#handle: { close(): void } | undefined;
	#wake = () => {};

	/** `isOwn` tells the paths that the build itself writes to. */
	constructor(isOwn: (path: string) => boolean) {
		this.#isOwn = isOwn;
		const note = (path: string) => (this.#pending.add(path), this.#wake());
		this.#system?.on?.('change', note);
		this.#system?.on?.('remove', note);
	}

	/** Watches these paths from now on. Those that are new count as changed if they have since the time `since`. */
	watch(watched: Watched, since: number): void {
		if (this.#options && isDeepStrictEqual(watched, this.#watched)) return;
		const { files, folders, missing, poll } = (this.#watched = watched);
		this.#named = new Set([...files, ...missing]);
		if (!this.#options || this.#options.poll !== poll) {
			this.#handle?.close();
			this.#started = Date.now();
			this.#options = { poll, aggregateTimeout: NEVER, ignored: (path) => this.#ignores(path) };
		}
		this.#handle = this.#system?.watch(
			new Set(files),
			new Set(folders),
			new Set(missing),
			since,
			this.#options,
			() => {},
			() => {},
		);
	}

	/** Waits for changes, and gives all since the last call. `isEcho` tells those that need no build. */
	async next(isEcho: (path: string) => boolean): Promise<FileChanges> {
		for (;;) {
			if (this.#pending.size === 0) await new Promise<void>((wake) => (this.#wake = wake));
			for (let size = 0; size < this.#pending.size; await sleep(SETTLE)) size = this.#pending.size;
			const paths = [...this.#pending].filter((path) => !isEcho(path));
			this.#pending.clear();
			if (paths.length === 0) continue;
			const changes = this.#toChanges(paths);
			// The system tells nothing of a folder that has taken the place of another, as Git makes them.
			const isInNewFolder = (path: string) => createdAt(dirname(path)) >= this.#started;
			if (changes.removed.size > 0 || paths.some(isInNewFolder)) this.#options = undefined;
			return changes;
		}
	}

	#ignores(path: string): boolean {
		return !this.#named.has(path) && (NOISE.test(path) || this.#isOwn(path));
	}

	/** A folder that is moved or replaced is one event, which stands for all the files in it. */
	#toChanges(paths: string[]): FileChanges {
		const { files = [] } = this.#watched ?? {};
		const known = new Set(files);
		const folders = paths.filter((path) => !known.has(path)).map((path) => path + sep);
		const inside = files.filter((file) => folders.some((folder) => file.startsWith(folder)));
		const changes: FileChanges = { changed: new Set(), removed: new Set() };
		for (const path of [...paths, ...inside])
			changes[existsSync(path) ? 'changed' : 'removed'].add(path);
		return changes;
	}
}

function createdAt(path: string): number {
	try {
		return statSync(path).birthtimeMs;
	} catch {
		return Infinity;
	}
}
