import { join, resolve } from 'node:path';
import type { Finding } from '../../base/finding';
import { relative } from '../../base/paths';
import { manifestOf } from '../../features/blocks/emit';
import { type BuildRecord, mainFileOf } from '../../model/build-record';
import type { OutputFile, Target } from '../../model/chunk-graph';
import { combineFiles } from '../../model/combine-files';
import type { PreparedBuild } from '../../model/prepared-build';
import { adopt } from './adopt';
import { backUp } from './backups';
import { holds, inWriteOrder } from './drafts';
import { DISK, type FileSystem, orUndefined, type Place } from './file-system';
import { commit, recover } from './journal';
import { withLock } from './lock';
import { nextRecords } from './next-records';
import {
	allFiles,
	digest,
	digestOf,
	type Digests,
	digestsOnDisk,
	type FolderRecords,
	readRecords,
	recordsFile,
	type Writer,
} from './records';
import { respell } from './stale-files';
import { findOrigins } from './unrecorded-files';
import { needsRecords, succeed, withOwnSources } from './writers';

/** What one adapter's build, or one run of the command, brings to a folder. */
export interface Output {
	/** An output replaces all that its owner made before, and from others only the entries that both have. */
	owner: string;
	/** Whether `owner` means the same in a later process, as the command's arguments do. */
	isCommand?: boolean;
	builds: (Pick<PreparedBuild, 'record' | 'render'> & Partial<Pick<PreparedBuild, 'stale'>>)[];
	/** The files besides those that the builds render. Paths are absolute, or from the folder. */
	files: OutputFile[];
}

export interface WriteOptions {
	/** Absolute paths that must not be removed, whoever wrote them. */
	sources?: string[];
	/** Whether a file that is there, and was written as it would be now, need not be read. */
	trustsDisk?: boolean;
	/** Whether to keep records, also if the builds ask for nothing that DEWP does not write. The command does. */
	keepsRecords?: boolean;
	/** Whether files that are no longer made stay, unless the folder has records. */
	leavesStale?: boolean;
	/** Whether the bundler has written the files, which makes it too late to keep copies. */
	isWritten?: boolean;
	/** How the bundler makes versions, by which a folder without records tells its files from hand-written ones. */
	hash?: Target['hash'];
}

/** Paths are absolute. */
export interface Changes {
	written: string[];
	removed: string[];
	warnings: Finding[];
}

/** The one writer of an output folder. It merges the builds into it, from this process and from others. */
export class OutputFolder {
	readonly #place: Place;
	/** What this process last wrote. It stands in for wp-assets.json where there is none. */
	#remembered: FolderRecords = { writers: [], shared: {} };
	/** By owner, the latest records of this process, and whether they are on disk. */
	readonly #known = new Map<string, { records: BuildRecord[]; written: BuildRecord[] }>();

	constructor(root: string, outputDir: string, fs: FileSystem = DISK) {
		this.#place = { root, dir: resolve(outputDir), fs };
	}

	/** Whether a build is known to have written to it. */
	get isKnown(): boolean {
		return this.#read() !== undefined;
	}

	/** The other owners' records, without the entries that `own` take over. */
	others(owner: string, own: BuildRecord[]): BuildRecord[] {
		const { writers } = this.#stored(own, own.some(needsRecords));
		const unwritten = [...this.#known]
			.filter(([other, { records, written }]) => other !== owner && records !== written)
			.map(([other, { records }]) => ({ owner: other, records, files: {} }));
		const owners = [owner, ...unwritten.map((one) => one.owner)];
		const later = [...unwritten.flatMap(({ records }) => records), ...own];
		return [
			...this.#succeed(writers, owners, later).staying,
			...succeed(unwritten, { records: own, mayBeEdited: () => false }).staying,
		].flatMap(({ records }) => records);
	}

	/** Lets the other builds of this process see these records before their files are written. */
	announce(owner: string, records: BuildRecord[]): void {
		for (const known of this.#known.values()) {
			if (known.records === known.written) continue;
			const writer = { records: known.records, files: {} };
			const [left] = succeed([writer], { records, mayBeEdited: () => false }).staying;
			known.records = left?.records ?? [];
		}
		this.#known.set(owner, { records, written: this.#known.get(owner)?.written ?? [] });
	}

	/** All that `write` would write now, with absolute paths. Throws if two files claim one path. */
	render({ owner, builds, files }: Output): OutputFile[] {
		const own = builds.map(({ record }) => record);
		const records = [...this.others(owner, own), ...own];
		const rendered = builds.flatMap((build) => build.render(records));
		const all = [...this.#withOneManifest(rendered, records), ...files];
		return combineFiles(this.#placed(all), (path) => this.#nameOf(path));
	}

	/** Writes all of the files or none, then removes those that no build makes any more. */
	write(output: Output, options: WriteOptions = {}): Changes {
		const { root, dir, fs } = this.#place;
		return withLock(dir, fs, () => {
			const warnings = recover(this.#place);
			const files = this.render(output);
			const plan = this.#plan(output, files, options);
			const respelled = respell(plan.stale, files, this.#place);
			const handWritten = plan.handWritten.filter(({ path }) => !respelled.has(path));
			if (!options.isWritten) warnings.push(...backUp(handWritten, root, fs));

			const isInPlace = (file: OutputFile) =>
				plan.before[this.#nameOf(file.path)] === digestOf(file) && fs.existsSync(file.path);
			const mainFiles = plan.records
				.flatMap(({ entries }) => entries)
				.map((entry) => join(dir, mainFileOf(entry) ?? ''));
			const due = options.trustsDisk ? files.filter((file) => !isInPlace(file)) : files;
			const records = plan.keepsRecords ? [recordsFile(dir, plan.after)] : [];
			const { written, removed } = commit(
				[...inWriteOrder(due, new Set(mainFiles)), ...records],
				plan.stale,
				this.#place,
			);
			this.#remembered = plan.after;
			this.#known.set(output.owner, { records: plan.records, written: plan.records });
			return { written: written.filter((path) => path !== records[0]?.path), removed, warnings };
		});
	}

	/** For a bundler that is about to write the output itself. */
	backUp(output: Output, options: WriteOptions = {}): Finding[] {
		const { root, dir, fs } = this.#place;
		return withLock(dir, fs, () =>
			backUp(this.#plan(output, this.render(output), options).handWritten, root, fs),
		);
	}

	/** Whether the disk has these files: at least one, and none with other contents. */
	has(files: OutputFile[]): boolean {
		const { fs } = this.#place;
		const present = this.#placed(files).filter(({ path }) => fs.existsSync(path));
		return present.length > 0 && present.every((file) => orUndefined(() => holds(file, fs)));
	}

	/** The folder's records before and after these files are written, and what that overwrites and removes. */
	#plan({ owner, isCommand, builds }: Output, files: OutputFile[], options: WriteOptions) {
		const { dir, fs } = this.#place;
		const records = builds.map(({ record }) => withOwnSources(record, this.#exists));
		const { isKnown } = this;
		const keepsRecords =
			Boolean(options.keepsRecords ?? isCommand) || records.some(needsRecords) || isKnown;
		const stored = this.#stored(records, keepsRecords);
		const before = allFiles(stored);
		const { staying, released } = this.#succeed(stored.writers, [owner], records);

		const made = new Map(files.map((file) => [this.#nameOf(file.path), file]));
		const { handWritten, built } = findOrigins(
			{
				unrecorded: [...made.keys()].filter(
					(name) => !Object.hasOwn(before, name) && this.#exists(name),
				),
				records,
				state: isKnown ? 'recorded' : keepsRecords ? 'adopted' : 'plain',
				hash: options.hash,
			},
			this.#place,
		);

		const own = { owner: isCommand ? digest(owner) : undefined, records };
		const after = nextRecords({ ...stored, writers: staying }, own, made, this.#exists);

		const all = [...staying.flatMap((writer) => writer.records), ...records];
		const unlisted = [...built, ...builds.flatMap((build) => build.stale?.(all) ?? [])].filter(
			(name) => !made.has(name) && !Object.hasOwn(before, name),
		);
		const shared = allFiles({ ...stored, writers: [] });
		const stale: Digests = { ...released, ...shared, ...digestsOnDisk(unlisted, dir, fs) };
		const sources = Object.keys(stale).length > 0 ? (options.sources ?? []) : [];
		const kept = [...Object.keys(allFiles(after)), ...sources.map((path) => this.#nameOf(path))];
		for (const name of kept) delete stale[name];
		return {
			records,
			keepsRecords,
			before,
			after,
			stale: options.leavesStale && !keepsRecords ? {} : stale,
			handWritten: handWritten.flatMap((name) => made.get(name) ?? []),
		};
	}

	/** A build reads the other builds' blocks from the disk, which does not have those of this output yet. */
	#withOneManifest(files: OutputFile[], records: BuildRecord[]): OutputFile[] {
		const { dir, fs } = this.#place;
		const isManifest = ({ feature }: OutputFile) => feature === 'blocks';
		if (new Set(files.filter(isManifest).map(({ content }) => content)).size < 2) return files;
		const contents = new Map(
			files.map(({ path, content }) => [this.#nameOf(resolve(dir, path)), content]),
		);
		const read = (path: string) =>
			contents.get(path) ?? orUndefined(() => fs.readFileSync(resolve(dir, path)));
		return [...files.filter((file) => !isManifest(file)), manifestOf(records, dir, read)];
	}

	/** What is left of the writers when these owners bring these records. */
	#succeed(writers: Writer[], owners: string[], records: BuildRecord[]) {
		const names = new Set<string | undefined>(owners.map(digest));
		const earlier = owners.flatMap((owner) => this.#known.get(owner)?.written ?? []);
		const ofProcess = [...this.#known.values()].flatMap(({ written }) => written);
		const { staying, released } = succeed(
			writers.filter(({ owner }) => !names.has(owner)),
			{
				records,
				replaced: earlier,
				// Within a process, two patterns of file names are two configs.
				mayBeEdited: ({ kind, variant }) =>
					!ofProcess.some((other) => other.kind === kind && other.variant === variant),
				exists: this.#exists,
			},
		);
		for (const { owner, files } of writers) if (names.has(owner)) Object.assign(released, files);
		return { staying, released };
	}

	#stored(own: BuildRecord[], keepsRecords: boolean): FolderRecords {
		const stored = this.#read();
		if (stored) return stored;
		const { writers, shared } = this.#remembered;
		const records = writers.flatMap((writer) => writer.records);
		const found = adopt(own, keepsRecords, this.#place);
		const { staying } = succeed(found.writers, { records, mayBeEdited: () => false });
		return { writers: [...staying, ...writers], shared: { ...found.shared, ...shared } };
	}

	#read(): FolderRecords | undefined {
		return readRecords(this.#place.dir, this.#place.fs);
	}

	readonly #exists = (path: string) => this.#place.fs.existsSync(join(this.#place.dir, path));

	/** With absolute paths. */
	#placed(files: OutputFile[]): OutputFile[] {
		return files.map((file) => {
			const path = resolve(this.#place.dir, file.path);
			return path === file.path ? file : { ...file, path };
		});
	}

	#nameOf(path: string): string {
		return relative(this.#place.dir, path);
	}
}
