import { basename, resolve } from 'node:path';
import type { Finding } from '@wp-assets/core';
import { hasErrors, isInstalled, memoize } from '@wp-assets/core/internal';
import type { CommandOptions } from '../config/command-options';
import { ProjectModules } from '../config/load/project-modules';
import { readProjectConfig } from '../config/project-config';
import type { SassCompiler } from '../loaders/sass/compiler';
import type { FileChanges } from '../rspack/session';
import { WatchedJob } from '../watch/watched-job';
import { unusedBudgets } from './budgets';
import { Destination } from './destination';
import { findingsOf } from './messages';
import { nothingToBuild } from './plan-sources';
import { makePlans } from './planners';
import { merge, type Result } from './result';

export const NO_CHANGES: FileChanges = { changed: new Set(), removed: new Set() };
/** The files that say how all others are built. */
const CONFIG_FILE =
	/^(?:package\.json|[jt]sconfig.*\.json|browserslist|\.env.*|\.\w+rc(?:\.\w+)?|.+\.config\.[\w.]+)$/;

/** Plans and runs a project's build, as often as asked. Only a result's `write` touches the disk. */
export class Builder {
	readonly #command: CommandOptions;
	readonly #sass: SassCompiler;
	readonly #modules: ProjectModules;
	readonly #slowTools = new Set<string>();
	readonly #destinationAt = memoize((outputDir) => new Destination(this.#command, outputDir));
	#destinations: Destination[] = [];
	#open = new Map<string, WatchedJob>();
	/** What the last plan has brought besides its jobs. Absent if it has failed. */
	#planned: Result | undefined;
	/** The files of the last build that had no error. */
	#outputs = new Set<string>();
	#isSound = false;

	constructor(command: CommandOptions, sass: SassCompiler) {
		this.#command = command;
		this.#sass = sass;
		this.#modules = new ProjectModules(command.root);
	}

	/** How the first config wants its files watched. */
	get watchOptions() {
		return [...this.#open.values()][0]?.job.rspack.watchOptions ?? {};
	}

	/** Whether a change at this path is the build's own. */
	isOutput(path: string): boolean {
		const sources = [this.#command.root, ...(this.#planned?.folders ?? [])];
		return this.#outputs.has(path) || this.#destinations.some((one) => one.owns(path, sources));
	}

	/** `changes` are since the last run. */
	async run(changes = NO_CHANGES): Promise<Result> {
		const results: Partial<Result>[] = [];
		const isEdit = this.#isEdit(changes);
		const shape = this.#shape();
		this.#isSound = false;
		try {
			if (!isEdit) await this.#plan(changes, results);
			results.push(this.#planned ?? {});
			if (!hasErrors(merge(results).findings))
				results.push(...(await this.#runJobs(changes, isEdit)));
			// The plan depends on which stylesheets a block's script imports.
			if (isEdit && this.#shape() !== shape) {
				await this.finish(false);
				return await this.run();
			}
			const result = this.#merged(results);
			if (hasErrors(result.findings)) return result;
			const folders = this.#planned?.folders ?? [];
			// An edit has made the same files as the run before it, which were checked then.
			if (!isEdit)
				this.#outputs = new Set(this.#destinations.flatMap((to) => to.check(result, folders)));
			this.#isSound = true;
			return this.#writable(result, isEdit);
		} catch (error) {
			return this.#merged([...results, { findings: findingsOf(error) }]);
		}
	}

	/** To be called after each run, once it is known whether its files were written. Gives the plugins' errors. */
	async finish(isWritten: boolean): Promise<Finding[]> {
		const all = await Promise.all([...this.#open.values()].map((job) => job.finish(isWritten)));
		return all.flat().filter(({ severity }) => severity === 'error');
	}

	/** Under --hot, has the open pages take up what the last run wrote, and show its findings. */
	tellPages(findings: Finding[], result: Result): void {
		for (const { hot } of this.#destinations) hot?.publish(findings, result);
	}

	stopHotReloading(): void {
		for (const { hot } of this.#destinations) hot?.close();
	}

	async close(): Promise<void> {
		await this.finish(false);
		await this.#closeJobs();
		this.#modules.close();
	}

	async #closeJobs(kept = new Map<string, WatchedJob>()): Promise<void> {
		const others = [...this.#open].filter(([key]) => !kept.has(key));
		this.#open = kept;
		await Promise.all(others.map(([, job]) => job.close()));
	}

	/** Whether only the text of bundled files has changed, which leaves the plan as it is. */
	#isEdit({ changed, removed }: FileChanges): boolean {
		const bundled = new Set([...this.#open.values()].flatMap(({ result }) => result?.inputs ?? []));
		const isSource = (path: string) =>
			bundled.has(path) && !this.#planned?.inputs.includes(path) && !this.#isConfig(path);
		return this.#isSound && changed.size > 0 && removed.size === 0 && [...changed].every(isSource);
	}

	/** Stays the same for as long as the jobs read as many files and make the same ones. */
	#shape(): string {
		const shapeOf = ({ result }: WatchedJob) => [
			result?.inputs.length,
			result?.files.map(({ path }) => path).sort(),
		];
		return JSON.stringify([...this.#open.values()].map(shapeOf));
	}

	#isConfig(path: string): boolean {
		return this.#modules.sources.has(path) || CONFIG_FILE.test(basename(path)) || isInstalled(path);
	}

	/** Adds to `results` as it goes, so that a later failure loses none of the findings. */
	async #plan({ changed, removed }: FileChanges, results: Partial<Result>[]): Promise<void> {
		const { root } = this.#command;
		const hasNewConfig = [...changed, ...removed].some((path) => this.#isConfig(path));
		if (!this.#planned || hasNewConfig) await this.#closeJobs();
		if (hasNewConfig) this.#modules.forgetPackages();
		// The loaders' configs are read only when a file needs them, and a kept compiler may not ask again.
		const known = this.#open.size > 0 ? [...this.#modules.sources] : [];
		this.#planned = undefined;
		this.#modules.forget();
		const project = await readProjectConfig(this.#command, this.#modules);
		for (const [file, text] of known) this.#modules.sources.set(file, text);
		results.push({ findings: project.findings });

		const tools = { ...project, root, sass: this.#sass, slowTools: this.#slowTools };
		const all = await makePlans(tools);
		// A folder that nothing is planned for is not this run's to clear.
		const plans = all.filter(
			({ jobs, files, copies = [] }) => jobs.length + files.length + copies.length > 0,
		);
		const planned = merge([project, ...all.map((plan) => ({ ...plan, files: [] }))]);
		if (plans.length === 0 && !hasErrors(planned.findings))
			planned.findings.push(nothingToBuild(project));

		this.#destinations = [...new Set(plans.map(({ outputDir }) => this.#destinationAt(outputDir)))];
		for (const destination of this.#destinations)
			Object.assign(destination, { jobs: [], files: [], copies: [] });
		const open = new Map<string, WatchedJob>();
		for (const { outputDir, jobs, files, copies = [] } of plans) {
			const destination = this.#destinationAt(outputDir);
			destination.files.push(
				...files.map((file) => ({ ...file, path: resolve(outputDir, file.path) })),
			);
			destination.copies.push(...copies);
			for (const given of jobs) {
				const job = destination.hot?.prepare(given) ?? given;
				const one: WatchedJob =
					this.#open.get(job.key) ??
					new WatchedJob(job, tools, (record) => destination.recordsBeside(one, record));
				one.job = job;
				open.set(job.key, one);
				destination.jobs.push(one);
			}
		}
		await this.#closeJobs(open);
		// The compilers hear nothing of what changes while the plan has errors.
		if (hasErrors(planned.findings)) results.push(planned);
		else this.#planned = planned;
	}

	async #runJobs(changes: FileChanges, isEdit: boolean): Promise<Partial<Result>[]> {
		const results = await Promise.all(
			[...this.#open.values()].map(async (open) => {
				const { result } = open;
				if (isEdit && result && !result.inputs.some((path) => changes.changed.has(path)))
					return result;
				return open.run(changes, isEdit);
			}),
		);
		return [...results, { findings: unusedBudgets(results, this.#command) }];
	}

	#merged(results: Partial<Result>[]): Result {
		const inputs = [...this.#modules.sources.keys()];
		return { ...merge([...results, { inputs }]), slowTools: [...this.#slowTools].sort() };
	}

	#writable(result: Result, isEdit: boolean): Result {
		const destinations = this.#destinations;
		const write = () => {
			const changes = destinations.map((destination) => destination.write(result, isEdit));
			return {
				written: changes.flatMap(({ written }) => written),
				removed: changes.flatMap(({ removed }) => removed),
				warnings: changes.flatMap(({ warnings }) => warnings),
			};
		};
		return { ...result, outputDirs: destinations.map(({ outputDir }) => outputDir), write };
	}
}
