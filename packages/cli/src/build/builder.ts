import { resolve } from 'node:path';
import {
	type BuildRecord,
	hasErrors,
	memoize,
	type Output,
	OutputFolder,
} from '@wp-assets/core/internal';
import { readBrowsers } from '../config/browsers';
import type { CommandOptions } from '../config/command-options';
import { display } from '../paths';
import type { SassCompiler } from '../plugins/styles/sass/compiler';
import { Sheets } from '../plugins/styles/sheets';
import { withDefaults } from './defaults';
import { checkOutputs } from './guard';
import { OpenJob } from './job';
import { findingsOf } from './messages';
import type { Job, Plan } from './plan';
import { makePlan } from './planners';
import { merge, type Result } from './result';

/** Plans and runs a project's build, as often as asked. Only a result's `write` touches the disk. */
export class Builder {
	readonly #command: CommandOptions;
	readonly #sheets: Sheets;
	readonly #folderAt = memoize((outputDir) => new OutputFolder(this.#command.root, outputDir));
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
		this.#last &&= await rebuildPartially(this.#last, changed, jobs, this.#sheets);
		return this.#last && this.#writable(this.#last, true);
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
			const result = merge(results);
			if (hasErrors(result.findings)) return result;
			const rendered = this.#folderAt(outputDir).render(this.#outputOf(result));
			checkOutputs({ ...result, files: rendered }, folders, this.#command);
			return this.#writable(result, false);
		} catch (error) {
			results.push({ findings: findingsOf(error) });
		}
		return merge(results);
	}

	#writable(result: Result, isPartial: boolean): Result {
		const folder = this.#folderAt(this.#command.outputDir);
		const output = this.#outputOf(result);
		return {
			...result,
			write: () => folder.write(output, { sources: result.inputs, trustsDisk: isPartial }),
		};
	}

	#outputOf({ files }: Result): Output {
		const builds = [...this.#open.values()].flatMap(({ build }) => build ?? []);
		return { owner: ownerOf(this.#command), isCommand: true, builds, files };
	}

	#recordsBeside(key: string, record: BuildRecord): BuildRecord[] {
		const ofJobs = [...this.#open].flatMap(
			([other, { build }]) => (other !== key && build?.record) || [],
		);
		const folder = this.#folderAt(this.#command.outputDir);
		return [...folder.others(ownerOf(this.#command), [...ofJobs, record]), ...ofJobs];
	}

	async #runJobs(jobs: Job[]): Promise<Partial<Result>[]> {
		const browsers = readBrowsers(this.#command.root);
		this.#sheets.refresh(browsers);
		const earlier = this.#open;
		this.#open = new Map();
		for (const job of jobs) {
			const config = withDefaults(job, this.#command, browsers);
			const options = job.options && { ...this.#command.options, ...job.options };
			const key = JSON.stringify([
				config,
				options,
				job.splitStyles,
				job.splitLazy,
				job.layoutBuild,
				job.stamp,
			]);
			const others = (record: BuildRecord) => this.#recordsBeside(key, record);
			const open =
				earlier.get(key) ?? new OpenJob({ job, config, options, others, sheets: this.#sheets });
			open.known = job.known;
			this.#open.set(key, open);
			earlier.delete(key);
		}

		await Promise.all([...earlier.values()].map((job) => job.close()));

		const results = await Promise.all([...this.#open.values()].map((job) => job.run()));
		return [...results, { inputs: this.#sheets.inputs() }];
	}
}

/** A run replaces all that an earlier one with the same entries wrote. Runs with other entries add up. */
function ownerOf({ root, outputDir, entries }: CommandOptions): string {
	return JSON.stringify([display(outputDir, root), ...entries]);
}
