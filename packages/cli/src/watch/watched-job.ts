// Rspack's rebuild, and reading its result, take time for every entry, changed or not. So in a project of
// many entries, those that were last edited get a small compiler of their own for the edits that follow.
import { resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Module } from '@rspack/core';
import type { Chunk, ChunkGraph, Entry, Finding, OutputFile } from '@wp-assets/core';
import { reach, withoutQuery } from '@wp-assets/core/adapter';
import { hasErrors, isInside, memoize } from '@wp-assets/core/internal';
import { type Bundled, OpenJob } from '../build/job';
import type { Result } from '../build/result';
import type { FileChanges } from '../rspack/session';

/** With a greater share of the modules, a compiler of their own would save little. */
const LARGEST_SHARE = 1 / 6;

/** The small compiler. The check still sees all entries, the others as they were last built. */
interface Focus {
	job: OpenJob;
	entries: string[];
	/** Its first run, in the background. Gives whether that made just what the large compiler has. */
	isSound: Promise<boolean>;
}

/** A job that may run many times. Its first run is as any job's. */
export class WatchedJob extends OpenJob {
	readonly #setup: ConstructorParameters<typeof OpenJob>;
	#focus: Focus | undefined;
	/** The edits of which only the small compiler has heard. */
	#missed = new Set<string>();
	/** Those of the last run, if the large compiler made it. */
	#edited: string[] = [];
	#entriesOf: (file: string) => string[] = () => [];

	constructor(...setup: ConstructorParameters<typeof OpenJob>) {
		super(...setup);
		this.#setup = setup;
	}

	/** `isEdit` says that only the text of bundled files has changed. */
	override async run({ changed, removed }: FileChanges, isEdit = false): Promise<Result> {
		// Rspack builds a module that has searched a folder again only if it is told of that very folder.
		const paths = [...changed, ...removed];
		const folders = this.result?.folders?.filter((one) =>
			paths.some((path) => isInside(one, path)),
		);
		for (const path of [...changed, ...(folders ?? [])]) this.#missed.add(path);
		const mayFocus = isEdit && !folders?.length;
		const focused = mayFocus && (await this.#runFocus(changed));
		if (focused) return (this.result = focused);

		await this.#closeFocus();
		const missed = [...this.#missed].filter((path) => !removed.has(path));
		this.#missed.clear();
		this.#edited = mayFocus ? [...changed] : [];
		return super.run({ changed: new Set(missed), removed });
	}

	override async finish(isWritten: boolean) {
		const findings = await super.finish(isWritten);
		const edited = this.#edited.splice(0);
		if (isWritten && edited.length > 0) this.#focus = this.#openFocus(edited);
		return findings;
	}

	override async close(): Promise<void> {
		await this.#closeFocus();
		await super.close();
	}

	#openFocus(edited: string[]): Focus | undefined {
		const { job, bundled: whole, result, build } = this;
		// A plugin may need to see all entries, and in production one entry's code depends on the others'.
		if (job.work.hasOthers || job.layoutBuild?.role || job.rspack.mode !== 'development') return;
		if (!whole || !result || whole.graph.entries.length * LARGEST_SHARE < 1) return;
		this.#entriesOf = memoize((file) => entriesThatRead(file, whole));
		const entries = [...new Set(edited.flatMap(this.#entriesOf))];
		if (!standsApart(entries, whole.graph)) return;

		const entry = Object.entries(Object(job.rspack.entry)).filter(([name]) =>
			entries.includes(name),
		);
		const [, tools, others] = this.#setup;
		const rspack = { ...job.rspack, entry: Object.fromEntries(entry) as never };
		const small = new OpenJob({ ...job, rspack }, tools, others);
		// In a terminal, only the first build is shown with its table.
		small.makesReport = tools.command.json || tools.command.hot;
		small.widen = (part) => widen(part, whole.graph);
		const contents = new Map(result.files.map(({ path, content }) => [path, content]));
		// From one run to the next, source maps differ in the sources that they do not use.
		const isKnown = ({ path, content }: OutputFile) =>
			path.endsWith('.map') || isDeepStrictEqual(content, contents.get(path));
		const isSound = setImmediate().then(async () => {
			const { files } = await small.run({ changed: new Set(), removed: new Set() });
			return files.every(isKnown) && isDeepStrictEqual(small.build?.record, build?.record);
		});
		return { job: small, entries, isSound };
	}

	/** Gives nothing if the edit reaches other entries, fails, or changes what is imported. */
	async #runFocus(changed: Set<string>): Promise<Result | undefined> {
		const [focus, whole, last] = [this.#focus, this.bundled, this.result];
		if (!focus || !whole || !last || !(await focus.isSound)) return undefined;
		const { job, entries } = focus;
		const before = job.result?.inputs ?? [];
		const isOurs = (path: string) =>
			before.includes(path) && this.#entriesOf(path).every((name) => entries.includes(name));
		if (![...changed].every(isOurs)) return undefined;

		const shape = shapeOf(job);
		const part = await job.run({ changed, removed: new Set() });
		if (hasErrors(part.findings) || shapeOf(job) !== shape) return undefined;
		this.build = job.build;
		const made = new Map(part.files.map((file) => [file.path, file]));
		const { root } = this.#setup[1];
		const isOthers = ({ file }: Finding) => !file || !before.includes(resolve(root, file));
		return {
			...last,
			files: last.files.map((file) => made.get(file.path) ?? file),
			findings: [...whole.findings.filter(isOthers), ...part.findings],
			reports: job.makesReport ? part.reports : last.reports,
		};
	}

	async #closeFocus(): Promise<void> {
		const focus = this.#focus;
		this.#focus = undefined;
		await focus?.isSound;
		await focus?.job.close();
	}
}

/** The entries that lead to a module which was made from this file. */
function entriesThatRead(file: string, { compilation, graph }: Bundled): string[] {
	const { modules, moduleGraph } = compilation;
	const readers = [...modules].filter(
		(module) => module.nameForCondition() === file || module.buildInfo.fileDependencies.has(file),
	);
	const above = reach<Module>(readers, (module) =>
		moduleGraph.getIncomingConnections(module).flatMap(({ originModule }) => originModule ?? []),
	);
	const names = new Set([...above].map((module) => module.nameForCondition()));
	return graph.entries.flatMap(({ name, sources }) =>
		sources.some((one) => names.has(one)) ? name : [],
	);
}

/** Whether these entries are a small part of the build, and share no chunk with the rest. */
function standsApart(names: string[], { entries, chunks }: ChunkGraph): boolean {
	const chunksOf = (list: Entry[]) =>
		reach(
			list.map(({ chunk }) => chunk),
			(chunk) => [...chunk.imports, ...chunk.lazyImports],
		);
	const own = [...chunksOf(entries.filter(({ name }) => names.includes(name)))];
	const others = chunksOf(entries.filter(({ name }) => !names.includes(name)));
	const size = (list: Chunk[]) => list.flatMap(({ modules }) => modules).length;
	return (
		own.length > 0 &&
		!own.some((one) => others.has(one)) &&
		size(own) <= size(chunks) * LARGEST_SHARE
	);
}

/** The whole graph, with the part's entries and chunks in place of its own. */
function widen(part: ChunkGraph, whole: ChunkGraph): ChunkGraph {
	const keyOf = ({ name, script, styles }: Chunk) =>
		name ?? withoutQuery((script ?? styles[0])?.path ?? '');
	const chunks = new Map(part.chunks.map((chunk) => [keyOf(chunk), chunk]));
	const modules = new Set(part.chunks.flatMap((chunk) => chunk.modules));
	return {
		...whole,
		entries: whole.entries.map((one) => part.entries.find(({ name }) => name === one.name) ?? one),
		chunks: whole.chunks.map((chunk) => chunks.get(keyOf(chunk)) ?? chunk),
		importsOf: (module) => (modules.has(module) ? part : whole).importsOf(module),
	};
}

/** Stays the same for as long as a job reads the same files and packages, and makes the same files. */
function shapeOf({ result, bundled }: OpenJob): string {
	const requests = bundled?.graph.chunks.flatMap(({ externals }) =>
		externals.map((use) => use.request),
	);
	const lists = [result?.inputs, result?.folders, result?.files.map(({ path }) => path), requests];
	return JSON.stringify(lists.map((list) => [...new Set(list)].sort()));
}
