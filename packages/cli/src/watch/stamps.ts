import { changedAt } from '../disk';

/** When some files were last changed. For those whose folders are too large or too busy to watch. */
export class Stamps {
	readonly #times = new Map<string, number>();

	/** Takes these files as they are now. */
	note(paths: Iterable<string>): void {
		for (const path of paths) this.#times.set(path, changedAt(path));
	}

	/** The same, and forgets all others. */
	reset(paths: Iterable<string>): void {
		this.#times.clear();
		this.note(paths);
	}

	get hasChanged(): boolean {
		return [...this.#times].some(([path, time]) => changedAt(path) !== time);
	}
}
