import { type Dirent, type FSWatcher, readdirSync, statSync, watch } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { changedAt, isWithin } from '../paths';

/** What editors and other programs write all the time, and no build reads. */
const NOISE = /\.(?:log|sw[a-p]|tmp|draft)$|~$|^\.#|^\.(?:git|DS_Store)$/;
const POLL_INTERVAL = 500;

export interface Watched {
	/** At any depth. */
	folders: string[];
	/** Their folders are watched, since editors save by replacing a file. */
	files: string[];
	/** Changes here are the build's own. */
	outputDir: string;
}

/** Watches each folder by itself: on Linux, Node's recursive mode misses files and walks node_modules. */
export class Watcher {
	readonly #onChange: () => void;
	readonly #open = new Map<string, { identity: string; close: () => void }>();
	#outputDir = '';

	constructor(onChange: () => void) {
		this.#onChange = onChange;
	}

	/** Returns the folders that were not watched before. */
	update({ folders, files, outputDir }: Watched): string[] {
		this.#outputDir = outputDir;
		const wanted = new Set(folders);
		for (const folder of wanted) {
			for (const inner of subfolders(folder)) if (inner !== outputDir) wanted.add(inner);
		}
		// A folder's parent tells when it is removed, and when it comes back.
		for (const path of [...folders, ...files]) {
			if (!path.includes(`${sep}node_modules${sep}`)) wanted.add(dirname(path));
		}

		for (const [folder, { identity, close }] of this.#open) {
			if (wanted.has(folder) && identity === identify(folder)) continue;
			close();
			this.#open.delete(folder);
		}
		return [...wanted].filter((folder) => !this.#open.has(folder) && this.#watch(folder));
	}

	close(): void {
		this.update({ folders: [], files: [], outputDir: '' });
	}

	#watch(folder: string): boolean {
		const identity = identify(folder);
		if (!identity) return false;
		let watcher: FSWatcher;
		try {
			watcher = watch(folder, (_, name) => {
				if (!NOISE.test(name ?? '') && !isWithin(this.#outputDir, join(folder, name ?? '')))
					this.#onChange();
			});
		} catch {
			// The system has run out of watches.
			this.#open.set(folder, { identity, close: poll(folder, this.#onChange) });
			return true;
		}
		watcher.on('error', () => this.#onChange());
		this.#open.set(folder, { identity, close: () => watcher.close() });
		return true;
	}
}

function itemsIn(folder: string): Dirent[] {
	try {
		return readdirSync(folder, { withFileTypes: true });
	} catch {
		return [];
	}
}

function subfolders(folder: string): string[] {
	return itemsIn(folder)
		.filter(
			(item) => item.isDirectory() && !item.name.startsWith('.') && item.name !== 'node_modules',
		)
		.map(({ name }) => join(folder, name));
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
