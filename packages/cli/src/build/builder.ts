import { resolve } from 'node:path';
import { forgetBuilds } from '@wp-assets/core/node/internal';
import { readBrowsers } from '../config/browsers';
import type { CommandOptions } from '../config/command-options';
import type { SassCompiler } from '../plugins/styles/sass/compiler';
import { Sheets } from '../plugins/styles/sheets';
import { withDefaults } from './defaults';
import { checkOutputs } from './guard';
import { OpenJob } from './job';
import { findingsOf } from './messages';
import type { Job, Plan } from './plan';
import { makePlan } from './planners';
import { hasErrors, merge, type Result } from './result';

/** Plans and runs a project's build, as often as asked, and writes nothing. */
export class Builder {
	readonly #command: CommandOptions;
	readonly #sheets: Sheets;
	#open = new Map<string, OpenJob>();
	#last: Result | undefined;
	#folders: Plan['folders'] = [];

	constructor(command: CommandOptions, sass: SassCompiler) {
		this.#command = command;
		this.#sheets = new Sheets(command, sass);
	}

	/** Where a new file can change the result, by the last plan that could be made. */
	get folders(): string[] {
		return [...this.#folders, ...this.#sheets.folders()];
	}

	async run(): Promise<Result> {
		return (this.#last = await this.#runAll());
	}

	/** Builds only the entries that these files are in. `undefined` means that it takes a whole run. */
	async rebuildPartially(changed: string[]): Promise<Result | undefined> {
		const {
			rebuildPartially,
		}: typeof import('../watch/partial-rebuild') = require('../watch/partial-rebuild');
		const jobs = [...this.#open.values()];
		return (this.#last &&= await rebuildPartially(this.#last, changed, jobs, this.#sheets));
	}

	async close(): Promise<void> {
		await Promise.all([...this.#open.values()].map((job) => job.close()));
	}

	async #runAll(): Promise<Result> {
		const { outputDir } = this.#command;
		const results: Partial<Result>[] = [];
		try {
			const { jobs, files, findings, folders } = makePlan(this.#command);
			this.#folders = folders;
			results.push({
				findings,
				files: files.map((file) => ({ ...file, path: resolve(outputDir, file.path) })),
			});
			if (!hasErrors(findings)) results.push(...(await this.#runJobs(jobs)));
			checkOutputs(merge(results), folders, this.#command);
		} catch (error) {
			results.push({ findings: findingsOf(error) });
		}
		return merge(results);
	}

	async #runJobs(jobs: Job[]): Promise<Partial<Result>[]> {
		const browsers = readBrowsers(this.#command.root);
		this.#sheets.refresh(browsers);
		const earlier = this.#open;
		this.#open = new Map();
		for (const job of jobs) {
			const config = withDefaults(job, this.#command, browsers);
			const options = job.options && { ...this.#command.options, ...job.options };
			const key = JSON.stringify([config, options, job.splitStyles, job.splitLazy, job.stamp]);
			const open = earlier.get(key) ?? new OpenJob({ job, config, options, sheets: this.#sheets });
			open.known = job.known;
			this.#open.set(key, open);
			earlier.delete(key);
		}
		if (earlier.size > 0) forgetBuilds();
		await Promise.all([...earlier.values()].map((job) => job.close()));

		const runs = await Promise.all(
			[...this.#open.values()].map(async (job) => ({ job, result: await job.run() })),
		);
		// The project-wide files of the job that ended last are those that cover all jobs.
		const results = runs.sort((a, b) => a.job.endedAs - b.job.endedAs).map(({ result }) => result);
		return [...results, { inputs: this.#sheets.inputs() }];
	}
}
