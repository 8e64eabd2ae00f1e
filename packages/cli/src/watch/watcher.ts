import { rspack, type WatchOptions } from '@rspack/core';
import type { FileChanges } from '../rspack/session';

/** What editors and other programs write all the time, and no build reads. */
const NOISE =
	/\.(?:log|sw[a-p]|tmp|draft)$|~$|[\\/]\.(?:#[^\\/]*|DS_Store)$|[\\/](?:\.git|node_modules)(?:[\\/]|$)/;
/** Saving a file is several events, within about this many milliseconds. */
const SETTLE = 5;

export interface Watched {
	files: string[];
	/** At any depth. */
	folders: string[];
	/** The paths at which a new file would be found. */
	missing: string[];
}

/** Rspack's watcher, for all compilers and the plan at once. */
export class Watcher {
	// It comes only with a compiler.
	readonly #system = rspack({}).watchFileSystem;
	#close = () => {};

	/** Resolves with what has changed since the time `since`. `isOwn` tells the changes that the build makes. */
	next(
		{ files, folders, missing }: Watched,
		since: number,
		isOwn: (path: string) => boolean,
		{ poll }: WatchOptions,
	): Promise<FileChanges> {
		const named = new Set([...files, ...missing]);
		const ignored = (path: string) => !named.has(path) && (NOISE.test(path) || isOwn(path));
		return new Promise((resolve, reject) => {
			const options = { poll, ignored, aggregateTimeout: SETTLE };
			const watcher = this.#system?.watch(
				new Set(files),
				new Set(folders),
				new Set(missing),
				since,
				options,
				(error, _files, _folders, changed = new Set(), removed = new Set()) =>
					error ? reject(error) : resolve({ changed, removed }),
				() => {},
			);
			this.#close = () => watcher?.close();
		});
	}

	close(): void {
		this.#close();
	}
}
