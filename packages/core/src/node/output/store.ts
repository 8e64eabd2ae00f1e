// What builds have left in an output folder. It lies in the cache, since people ship that folder as it is.
import { createHash } from 'node:crypto';
import { dirname, join, relative, resolve } from 'node:path';
import { toPosix } from '../../base/paths';
import { isRecord, isText, listOf } from '../../base/shapes';
import type { BuildRecord } from '../../model/build-record';
import type { OutputFile } from '../../model/chunk-graph';
import { writeAll } from './drafts';
import { type FileSystem, orUndefined } from './file-system';
import { withLock } from './lock';

/** A file of another version is taken for none. */
const FORMAT_VERSION = 1;

/** What one adapter's build, or one run of the command, has left. */
export interface Writer {
	owner: string;
	records: BuildRecord[];
	/** The digests of the files that it wrote through us, by their paths from the output folder. */
	files: Record<string, string>;
	/** Whether a later run of the command removes those files once they are no longer made. */
	isCommand?: boolean;
}

export interface Stored {
	/** Oldest first. */
	writers: Writer[];
	/** In a folder that also holds hand-written files: the paths that builds have written. */
	builtAmongSources?: string[];
}

export function digest(content: string | Uint8Array): string {
	return createHash('sha1').update(content).digest('base64url');
}

export class Store {
	readonly #file: string;
	readonly #fs: FileSystem;
	#text: string | undefined;
	/** Stands in for the file while there is none, or it cannot be written. */
	#data: Stored = { writers: [] };

	constructor(root: string, outputDir: string, fs: FileSystem) {
		// By the output folder, so that the projects of a monorepo that share one find the same file.
		const home = packageAbove(outputDir, fs) ?? root;
		const key = digest(toPosix(relative(home, outputDir)));
		this.#file = join(home, 'node_modules/.cache/wp-assets', `${key}.json`);
		this.#fs = fs;
		this.#data = readFileList(root, outputDir, fs) ?? this.#data;
	}

	get exists(): boolean {
		return this.#fs.existsSync(this.#file);
	}

	read(): Stored {
		const text = this.exists
			? orUndefined(() => this.#fs.readFileSync(this.#file, 'utf8'))
			: undefined;
		if (text !== undefined && text !== this.#text) {
			const data: unknown = orUndefined(() => JSON.parse(text));
			if (isStored(data)) this.#data = data;
			this.#text = text;
		}
		return this.#data;
	}

	/** With `persist` false, only this process knows it. */
	save(data: Stored, persist: boolean): void {
		this.#data = data;
		if (!persist) return;
		const content = JSON.stringify({ ...data, formatVersion: FORMAT_VERSION });
		if (content === this.#text && this.exists) return;
		if (orUndefined(() => writeAll([{ path: this.#file, content }], this.#fs)))
			this.#text = content;
	}

	/** Notes new paths before they are written, so that the next run can clear up after a kill. */
	noteAhead({ owner, files }: Writer): void {
		const stored = this.read();
		const old = stored.writers.find((writer) => writer.owner === owner);
		if (old && Object.keys(files).every((name) => Object.hasOwn(old.files, name))) return;
		const noted = {
			owner,
			records: [],
			...old,
			isCommand: true,
			files: { ...files, ...old?.files },
		};
		this.save(
			{ ...stored, writers: [...stored.writers.filter((one) => one !== old), noted] },
			true,
		);
	}

	locked<T>(step: () => T): T {
		return withLock(this.#file, this.#fs, step);
	}
}

function packageAbove(path: string, fs: FileSystem): string | undefined {
	const parent = dirname(path);
	if (parent === path) return undefined;
	return fs.existsSync(join(parent, 'package.json')) ? parent : packageAbove(parent, fs);
}

function isStored(data: unknown): data is Stored {
	const isWriter = (writer: unknown) =>
		isRecord(writer) && isRecord(writer.files) && listOf(isRecord)(writer.records);
	return isRecord(data) && data.formatVersion === FORMAT_VERSION && listOf(isWriter)(data.writers);
}

/** Version 0.1 of the command kept only pairs of a path from the project's root and a digest. */
function readFileList(root: string, outputDir: string, fs: FileSystem): Stored | undefined {
	const file = join(root, 'node_modules/.cache/wp-assets', `${digest(outputDir)}.json`);
	const list: unknown =
		fs.existsSync(file) && orUndefined(() => JSON.parse(fs.readFileSync(file, 'utf8')));
	if (!listOf(listOf(isText))(list)) return undefined;
	const files = (list as [string, string][]).map(([path, hash]) => [
		toPosix(relative(outputDir, resolve(root, path))),
		hash,
	]);
	const writer = {
		owner: 'command',
		records: [],
		files: Object.fromEntries(files),
		isCommand: true,
	};
	return { writers: [writer] };
}

/** Watch mode hands over the very same object for a file that it has not made again. */
const digests = new WeakMap<OutputFile, string>();

export function digestOf(file: OutputFile): string {
	const hash = digests.get(file) ?? digest(file.content);
	digests.set(file, hash);
	return hash;
}
