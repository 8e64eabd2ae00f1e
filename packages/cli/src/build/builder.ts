import { resolve } from 'node:path';
import { type BuildRecord, hasErrors, isInside, memoize } from '@wp-assets/core/internal';
import { readBrowsers } from '../config/browsers';
import type { CommandOptions } from '../config/command-options';
import { readProjectConfig } from '../config/project-config';
import { DEFAULT_SETTINGS } from '../config/settings';
import { changedAt, fileTimeNow } from '../disk';
import type { SassCompiler } from '../plugins/styles/sass/compiler';
import { Sheets } from '../plugins/styles/sheets';
import { unusedBudgets } from './budgets';
import { withDefaults } from './defaults';
import { Destination } from './destination';
import { OpenJob } from './job';
import type { HookJob } from './job-hooks';
import { findingsOf } from './messages';
import type { Job, Plan } from './plan';
import { makePlans } from './planners';
import { merge, type Result } from './result';

/** Plans and runs a project's build, as often as asked. Only a result's `write` touches the disk. */
export class Builder {
	readonly #command: CommandOptions;
	readonly #sass: SassCompiler;
	readonly #hookJob: HookJob | undefined;
	readonly #destinationAt = memoize((outputDir) => new Destination(this.#command, outputDir));
	#destinations: Destination[] = [];
	#open = new Map<string, OpenJob>();
	/** One for each set of settings. */
	#sheets = new Map<string, Sheets>();
	#last: Result | undefined;
	#folders: string[] = [];
	/** The files that the plan was made from, rather than the jobs. */
	#planInputs: string[] = [];
	/** From when to when the webpack config last ran. */
	#configRan: [number, number] = [0, 0];
	#outputs = new Set<string>();

	constructor(command: CommandOptions, sass: SassCompiler, hookJob?: HookJob) {
		this.#command = command;
		this.#sass = sass;
		this.#hookJob = hookJob;
	}

	/** Where a new file can change the result, by the last plan that could be made. */
	get folders(): string[] {
		return [...this.#folders, ...[...this.#sheets.values()].flatMap((sheets) => sheets.folders())];
	}

	/** The files of the last whole build that had no error. */
	get outputs(): Iterable<string> {
		return this.#outputs;
	}

	/** Whether a change at this path is the build's own. */
	isOutput(path: string): boolean {
		const isOwn = ({ outputDir }: Destination) =>
			isInside(outputDir, path) &&
			![this.#command.root, ...this.#folders].some((folder) => isInside(outputDir, folder));
		return this.#outputs.has(path) || this.#destinations.some(isOwn);
	}

	/** Whether a file changed while the webpack config ran. A config that writes files would else be run for ever. */
	isFromConfig(path: string): boolean {
		const [from, to] = this.#configRan;
		return changedAt(path) >= from && changedAt(path) <= to && !this.#planInputs.includes(path);
	}

	async run(): Promise<Result> {
		const results: Partial<Result>[] = [];
		try {
			const plans = await this.#plan(results);
			if (!hasErrors(merge(results).findings)) results.push(...(await this.#runJobs(plans)));
			const result = merge(results);
			if (hasErrors(result.findings)) return (this.#last = result);
			this.#outputs = new Set(this.#destinations.flatMap((to) => to.check(result, this.#folders)));
			return (this.#last = this.#writable(result, false));
		} catch (error) {
			return (this.#last = merge([...results, { findings: findingsOf(error) }]));
		}
	}

	/** Builds only the entries that these files are in. `undefined` means that it takes a whole run. */
	async rebuildPartially(changed: string[]): Promise<Result | undefined> {
		if (changed.some((file) => this.#planInputs.includes(file))) return undefined;
		const {
			rebuildPartially,
		}: typeof import('../watch/partial-rebuild') = require('../watch/partial-rebuild');
		this.#last &&= await rebuildPartially(this.#last, changed, this.#destinations, [
			...this.#sheets.values(),
		]);
		return this.#last && this.#writable(this.#last, true);
	}

	async close(): Promise<void> {
		const jobs = [...this.#open.values()];
		this.#open = new Map();
		await Promise.all(jobs.map((job) => job.close()));
	}

	/** Adds to `results` as it goes, so that a later failure loses none of the findings. */
	async #plan(results: Partial<Result>[]): Promise<Plan[]> {
		const started = fileTimeNow();
		const project = await readProjectConfig(this.#command);
		this.#configRan = project.sources.size > 0 ? [started, Date.now() + 1] : [0, 0];
		this.#planInputs = [...project.sources.keys()];
		results.push({ findings: project.findings, inputs: this.#planInputs });
		if (hasErrors(project.findings)) return [];

		const all = await makePlans(this.#command, project);
		// A folder that nothing is planned for is not this run's to clear.
		const plans = all.filter(({ jobs, files }) => jobs.length + files.length > 0);
		this.#folders = [...project.folders, ...all.flatMap(({ folders }) => folders)];
		this.#planInputs = [...this.#planInputs, ...all.flatMap(({ inputs }) => inputs)];
		this.#destinations = [...new Set(plans.map(({ outputDir }) => this.#destinationAt(outputDir)))];
		for (const destination of this.#destinations)
			Object.assign(destination, { jobs: [], paths: new Set() });
		for (const { outputDir, files, findings, inputs } of all) {
			const placed = files.map((file) => ({ ...file, path: resolve(outputDir, file.path) }));
			for (const { path } of placed) this.#destinationAt(outputDir).paths.add(path);
			results.push({ findings, inputs, files: placed });
		}
		return plans;
	}

	async #runJobs(plans: Plan[]): Promise<Partial<Result>[]> {
		const browsers = readBrowsers(this.#command.root);
		const earlier = { jobs: this.#open, sheets: this.#sheets };
		this.#open = new Map();
		this.#sheets = new Map();
		for (const { outputDir, jobs, stamp } of plans) {
			const command = { ...this.#command, outputDir };
			const destination = this.#destinationAt(outputDir);
			for (const job of jobs) {
				const { settings = DEFAULT_SETTINGS } = job;
				const styleKey = JSON.stringify([
					outputDir,
					settings,
					stamp,
					settings.stylePath && job.esbuild.entryPoints,
				]);
				const sheets =
					this.#sheets.get(styleKey) ??
					earlier.sheets.get(styleKey) ??
					new Sheets(command, this.#sass, settings);
				if (!this.#sheets.has(styleKey)) sheets.refresh(browsers);
				this.#sheets.set(styleKey, sheets);

				const config = withDefaults(job, command, browsers, settings);
				const key = keyOf(job, [config, styleKey]);
				const others = (record: BuildRecord) =>
					destination.recordsBeside(this.#open.get(key), record);
				const open =
					earlier.jobs.get(key) ??
					new OpenJob({
						job,
						config,
						options: job.options,
						others,
						sheets,
						hooks: this.#hookJob?.(outputDir, config, Boolean(job.options)),
					});
				open.known = job.known;
				this.#open.set(key, open);
				destination.jobs.push(open);
				earlier.jobs.delete(key);
			}
		}
		await Promise.all([...earlier.jobs.values()].map((job) => job.close()));

		const runs = this.#destinations.flatMap(({ jobs, paths, outputDir }) =>
			jobs.map(async (job) => {
				const result = await job.run();
				for (const { path } of result.files) paths.add(path);
				return { ...result, reports: result.reports.map((report) => ({ ...report, outputDir })) };
			}),
		);
		const results = await Promise.all(runs);
		return [
			...results,
			{ findings: unusedBudgets(results, this.#command) },
			{ inputs: [...this.#sheets.values()].flatMap((sheets) => sheets.inputs()) },
		];
	}

	#writable(result: Result, isPartial: boolean): Result {
		const destinations = this.#destinations;
		const write = () => {
			const changes = destinations.map((destination) => destination.write(result, isPartial));
			return {
				written: changes.flatMap(({ written }) => written),
				removed: changes.flatMap(({ removed }) => removed),
				warnings: changes.flatMap(({ warnings }) => warnings),
			};
		};
		return { ...result, outputDirs: destinations.map(({ outputDir }) => outputDir), write };
	}
}

/** A job stays open for as long as this stays the same. */
function keyOf(
	{ options, splitStyles, splitLazy, layoutBuild, stamp }: Job,
	more: unknown[],
): string {
	return JSON.stringify([options, splitStyles, splitLazy, layoutBuild, stamp, ...more]);
}
