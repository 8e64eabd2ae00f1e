import { type Dirent, existsSync, type FSWatcher, statSync, watch } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isInstalled } from '@wp-assets/core/internal';
import { changedAt, itemsIn } from '../disk';

/** What editors and other programs write all the time, and no build reads. */
const NOISE = /\.(?:log|sw[a-p]|tmp|draft)$|~$|^\.#|^\.(?:git|DS_Store)$|^node_modules$/;
const POLL_INTERVAL = 500;

export interface Watched {
	/** At any depth. */
	folders: string[];
	/** Their folders are watched, since editors save by replacing a file. */
	files: string[];
}

/** Watches each folder by itself: on Linux, Node's recursive mode misses files and walks node_modules. */
export class Watcher {
	readonly #onChange: (path: string) => void;
	readonly #open = new Map<string, { identity: string; close: () => void }>();
	readonly #isOutput: (path: string) => boolean;
	#listed = new Set<string>();
	#seen = new Set<string>();

	/** `onChange` gets the folder if the system does not name the file. It never gets the build's own output. */
	constructor(onChange: (path: string) => void, isOutput: (path: string) => boolean) {
		this.#isOutput = isOutput;
		this.#onChange = onChange;
	}

	/** What has changed `since` that time, in a folder that was not watched until now, is reported. */
	update({ folders, files }: Watched, since = Infinity): void {
		const wanted = new Set(folders);
		this.#seen = new Set();
		for (const folder of wanted) {
			for (const item of itemsIn(folder)) {
				const path = join(folder, item.name);
				this.#seen.add(path);
				if (isSearched(item) && !this.#isOutput(path)) wanted.add(path);
			}
		}
		this.#listed = new Set(wanted);
		// A folder's parent tells when it is removed, and when it comes back.
		for (const path of [...folders, ...files]) {
			if (!isInstalled(path)) wanted.add(dirname(path));
		}

		for (const [folder, { identity, close }] of this.#open) {
			if (wanted.has(folder) && identity === identify(folder)) continue;
			close();
			this.#open.delete(folder);
		}
		for (const folder of wanted) {
			if (this.#open.has(folder) || !this.#watch(folder)) continue;
			const paths = [folder, ...itemsIn(folder).map(({ name }) => join(folder, name))];
			for (const path of paths) if (changedAt(path) >= since) this.#report(path);
		}
	}

	/** Whether a file has come and gone since the last update, as an editor's draft does. */
	hasPassed(path: string): boolean {
		return this.#listed.has(dirname(path)) && !this.#seen.has(path) && !existsSync(path);
	}

	close(): void {
		this.update({ folders: [], files: [] });
	}

	#report(path: string): void {
		if (!NOISE.test(basename(path)) && !this.#isOutput(path)) this.#onChange(path);
	}

	#watch(folder: string): boolean {
		const identity = identify(folder);
		if (!identity) return false;
		let watcher: FSWatcher;
		try {
			watcher = watch(folder, (_, name) => this.#report(join(folder, name ?? '')));
		} catch {
			// The system has run out of watches.
			this.#open.set(folder, { identity, close: poll(folder, () => this.#onChange(folder)) });
			return true;
		}
		watcher.on('error', () => this.#onChange(folder));
		this.#open.set(folder, { identity, close: () => watcher.close() });
		return true;
	}
}

function isSearched(item: Dirent): boolean {
	return item.isDirectory() && !item.name.startsWith('.') && item.name !== 'node_modules';
}

/** A watch stays with a folder that was removed, and not with the one that takes its name. */
function identify(folder: string): string {
	try {
		const { ino, birthtimeMs } = statSync(folder);
		return `${ino} ${birthtimeMs}`;
	} catch {
		return '';
	}
}

function poll(folder: string, onChange: () => void): () => void {
	const look = () =>
		itemsIn(folder)
			.map((item) => `${item.name} ${item.isFile() ? changedAt(join(folder, item.name)) : ''}`)
			.join();
	let seen = look();
	const timer = setInterval(() => {
		const before = seen;
		if ((seen = look()) !== before) onChange();
	}, POLL_INTERVAL);
	return () => clearInterval(timer);
}
