import { resolve } from 'node:path';
import { isAssetFile } from '../../base/file-types';
import type { Finding } from '../../base/finding';
import { relative } from '../../base/paths';
import type { BuildRecord } from '../../model/build-record';
import type { OutputFile } from '../../model/chunk-graph';
import { combineFiles } from '../../model/combine-files';
import type { PreparedBuild } from '../../model/prepared-build';
import { protectSources } from './backups';
import { holds, inWriteOrder, writeAll } from './drafts';
import { DISK, type FileSystem, orUndefined } from './file-system';
import { removeStale, respell } from './stale-files';
import { digestOf, Store, type Writer } from './store';
import { afterTakeOver, isProjectWide, pathsOf, stillOnDisk, withRealSources } from './writers';

/** What one adapter's build, or one run of the command, brings to a folder. */
export interface Output extends Pick<Writer, 'owner' | 'isCommand'> {
	builds: Pick<PreparedBuild, 'record' | 'render'>[];
	/** The files besides those that the builds render. Paths are absolute, or from the folder. */
	files: OutputFile[];
}

export interface WriteOptions {
	/** Absolute paths that must not be removed, whoever wrote them. */
	sources?: string[];
	/** Whether a file that is there, and was written as it would be now, need not be read. */
	trustsDisk?: boolean;
}

/** Paths are absolute. */
export interface Changes {
	written: string[];
	removed: string[];
	warnings: Finding[];
}

/** The one writer of an output folder. It merges the builds into it, from this process and from others. */
export class OutputFolder {
	readonly #root: string;
	readonly #dir: string;
	readonly #fs: FileSystem;
	readonly #store: Store;
	/** The builds of this process that are not on disk: not yet, or since they stay in memory. */
	#unwritten: Writer[] = [];

	constructor(root: string, outputDir: string, fs: FileSystem = DISK) {
		this.#root = root;
		this.#dir = resolve(outputDir);
		this.#fs = fs;
		this.#store = new Store(root, this.#dir, fs);
	}

	/** Whether a build is known to have written to it. */
	get isKnown(): boolean {
		return this.#store.read().writers.length > 0;
	}

	/** The other owners' records, oldest first, without the entries that `own` take over. */
	others(owner: string, own: BuildRecord[]): BuildRecord[] {
		const unwritten = this.#unwritten.filter((writer) => writer.owner !== owner);
		const owners = [owner, ...unwritten.map((writer) => writer.owner)];
		const later = [...unwritten.flatMap(({ records }) => records), ...own];
		const writers = [
			...this.#storedBeside(owners, later),
			...unwritten.map((writer) => afterTakeOver(writer, own)),
		];
		return writers.flatMap(({ records }) => records);
	}

	/** Lets the other builds of this process see a record before its files are written. */
	announce(owner: string, record: BuildRecord): void {
		const others = this.#unwritten
			.filter((writer) => writer.owner !== owner)
			.map((writer) => afterTakeOver(writer, [record]))
			.filter(({ records }) => records.length > 0);
		this.#unwritten = [...others, { owner, records: [record], files: {} }];
	}

	/** All that `write` would write now, with absolute paths. Throws if two files claim one path. */
	render({ owner, builds, files }: Output): OutputFile[] {
		const own = builds.map(({ record }) => record);
		const records = [...this.others(owner, own), ...own];
		const all = [
			...builds.flatMap((build) => this.#placed(build.render(records))),
			...this.#placed(files),
		];
		return combineFiles(all, (path) => this.#nameOf(path));
	}

	/** Writes all of the files or none, then removes those that the owner no longer makes. */
	write(output: Output, { sources = [], trustsDisk }: WriteOptions = {}): Changes {
		return this.#exclusively(output, () => {
			const files = this.render(output);
			const warnings = this.#backUp(output, files);
			const { writer, others, earlier } = this.#succeed(output, files);

			const claimed = new Set([...others.flatMap(pathsOf), ...Object.keys(writer.files)]);
			const stale = new Map(
				Object.entries(earlier).flatMap(([name, hash]) =>
					claimed.has(name) ? [] : [[resolve(this.#dir, name), hash]],
				),
			);
			if (stale.size > 0) for (const source of sources) stale.delete(source);
			respell(
				stale,
				files.map(({ path }) => path),
				this.#fs,
			);
			if (output.isCommand) this.#store.noteAhead(writer);

			const isInPlace = ({ path }: OutputFile, name = this.#nameOf(path)) =>
				earlier[name] === writer.files[name] && this.#fs.existsSync(path);
			const changing = trustsDisk ? files.filter((file) => !isInPlace(file)) : files;
			const written = writeAll(inWriteOrder(changing), this.#fs);
			const removed = removeStale(stale, [this.#root, this.#dir], this.#fs);
			this.#save(output, [...others, writer]);
			return { written, removed, warnings };
		});
	}

	/** For a bundler that is about to write the output itself. */
	backUp(output: Output): Finding[] {
		return this.#exclusively(output, () => this.#backUp(output, this.render(output)));
	}

	/**
	 * For a bundler that has written the output itself, and so without the lock: another build may
	 * have finished meanwhile, or have written its own view of the project-wide files over these.
	 */
	reconcile(output: Output, written: OutputFile[]): void {
		this.#exclusively(output, () => {
			const files = this.render(output);
			const { writer, others } = this.#succeed(output, files);
			const before = new Map(this.#placed(written).map(({ path, content }) => [path, content]));
			const mayBeOutdated = ({ path, content }: OutputFile) =>
				before.get(path) !== content || (others.length > 0 && !isAssetFile(path));
			writeAll(inWriteOrder(files.filter(mayBeOutdated)), this.#fs);
			this.#save(output, [...others, writer]);
		});
	}

	/** Whether the disk has these files: at least one, and none with other contents. */
	has(files: OutputFile[]): boolean {
		const present = this.#placed(files).filter(({ path }) => this.#fs.existsSync(path));
		return present.length > 0 && present.every((file) => orUndefined(() => holds(file, this.#fs)));
	}

	#storedBeside(owners: string[], later: BuildRecord[]): Writer[] {
		return this.#store
			.read()
			.writers.filter(({ owner }) => !owners.includes(owner))
			.map((writer) => stillOnDisk(afterTakeOver(writer, later), this.#dir, this.#fs));
	}

	/** The output as a writer, the writers that stay beside it, and the files that it inherits. */
	#succeed({ owner, isCommand, builds }: Output, files: OutputFile[]) {
		const records = builds.map(({ record }) => withRealSources(record, this.#dir, this.#fs));
		const hashes = files.map((file) => [this.#nameOf(file.path), digestOf(file)]);
		const writer: Writer = { owner, isCommand, records, files: Object.fromEntries(hashes) };

		const all = this.#storedBeside([owner], records);
		const isOver = (other: Writer) => other.records.length === 0 && (isCommand || !other.isCommand);
		const predecessors = [
			...all.filter((other) => isOver(other) && other.isCommand),
			...this.#store.read().writers.filter((other) => other.owner === owner),
		];
		const earlier: Writer['files'] = Object.assign({}, ...predecessors.map((other) => other.files));
		return { writer, others: all.filter((other) => !isOver(other)), earlier };
	}

	#backUp(output: Output, files: OutputFile[]): Finding[] {
		if (!this.#isShared(output)) return [];
		return protectSources(files, { root: this.#root, dir: this.#dir, fs: this.#fs }, this.#store);
	}

	#save(output: Output, writers: Writer[]): void {
		this.#store.save({ ...this.#store.read(), writers }, this.#isShared(output));
		this.#unwritten = this.#unwritten.filter(({ owner }) => owner !== output.owner);
	}

	/** Whether other processes are told of it. A plain build leaves nothing but its own files. */
	#isShared({ builds, isCommand }: Output): boolean {
		return isCommand || builds.some(({ record }) => isProjectWide(record)) || this.#store.exists;
	}

	#exclusively<T>(output: Output, step: () => T): T {
		return this.#isShared(output) ? this.#store.locked(step) : step();
	}

	/** With absolute paths. */
	#placed(files: OutputFile[]): OutputFile[] {
		return files.map((file) => {
			const path = resolve(this.#dir, file.path);
			return path === file.path ? file : { ...file, path };
		});
	}

	#nameOf(path: string): string {
		return relative(this.#dir, path);
	}
}
