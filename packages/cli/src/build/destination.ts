import { join } from 'node:path';
import type { Finding } from '@wp-assets/core';
import {
	type BuildRecord,
	type Changes,
	isInside,
	type Output,
	OutputFolder,
	removeHotLeftovers,
} from '@wp-assets/core/internal';
import { HOT_FOLDER } from '@wp-assets/core/internal/hot';
import type { CommandOptions } from '../config/command-options';
import { display } from '../paths';
import type { HotOutput } from '../watch/hot-output';
import { checkOutputs } from './guard';
import type { OpenJob } from './job';
import type { Plan } from './plan';
import type { Result } from './result';

/** One output folder of a run: the jobs that build into it, and the files that are its own. */
export class Destination {
	readonly outputDir: string;
	jobs: OpenJob[] = [];
	/** The plan's. Their paths are absolute, and may lie outside the folder. */
	files: Plan['files'] = [];
	copies: Required<Plan>['copies'] = [];
	/** Under --hot. */
	readonly hot: HotOutput | undefined;
	readonly #root: string;
	readonly #folder: OutputFolder;
	readonly #owner: string;

	constructor({ root, entries, sourceDir, webpack, hot }: CommandOptions, outputDir: string) {
		this.outputDir = outputDir;
		this.#root = root;
		if (hot) {
			const { HotOutput }: typeof import('../watch/hot-output') = require('../watch/hot-output');
			this.hot = new HotOutput(outputDir);
		}
		this.#folder = new OutputFolder(root, outputDir);
		// A run replaces all that an earlier one with these arguments wrote. Runs with others add up.
		const config = webpack.config ? [`--config=${display(root, webpack.config)}`] : [];
		const env = Object.entries(webpack.env).filter(([name]) => !name.startsWith('WEBPACK_'));
		this.#owner = JSON.stringify([
			display(outputDir, root),
			...entries,
			...(sourceDir ? [`--source-path=${display(root, sourceDir)}`] : []),
			...config,
			...webpack.names,
			...env,
		]);
	}

	/** The records of the folder's other builds, in this run and in earlier ones. */
	recordsBeside(job: OpenJob | undefined, record: BuildRecord): BuildRecord[] {
		const ofJobs = this.jobs.flatMap((other) => (other !== job && other.build?.record) || []);
		return [...this.#folder.others(this.#owner, [...ofJobs, record]), ...ofJobs];
	}

	/** Whether only builds write to this path. `sourceDirs` may lie in the output folder. */
	owns(path: string, sourceDirs: string[]): boolean {
		const { outputDir } = this;
		if (!sourceDirs.some((folder) => isInside(outputDir, folder))) return isInside(outputDir, path);
		return isInside(join(outputDir, HOT_FOLDER), path);
	}

	/** Throws if two files claim one path, or if one would be written over a source. Returns their paths. */
	check(result: Result, sourceDirs: string[]): string[] {
		const files = this.#folder.render(this.#output());
		checkOutputs({ ...result, files }, sourceDirs, this.outputDir, this.#root);
		return files.map(({ path }) => path);
	}

	write(result: Result, isEdit: boolean): Changes {
		const output = this.#output();
		const changes = this.#folder.write(this.hot?.decorate(output) ?? output, {
			sources: result.inputs,
			trustsDisk: isEdit,
		});
		if (this.hot) this.hot.noteWritten(changes, output);
		else removeHotLeftovers(this.outputDir);
		return { ...changes, warnings: [...changes.warnings, ...(isEdit ? [] : this.#unbuilt())] };
	}

	/** A webpack config may list other entries than the scripts of the blocks that it copies. */
	#unbuilt(): Finding[] {
		const found = this.jobs.flatMap((job) => {
			const { build } = job;
			return build?.findUnbuilt([...this.recordsBeside(job, build.record), build.record]) ?? [];
		});
		const remedies = [
			"Add the blocks' scripts to the webpack config: entry: { ...defaultConfig.entry(), …yours }",
			'If another build makes that file later, there is nothing to fix.',
		];
		return found.map((finding) => ({ ...finding, remedies }));
	}

	#output(): Output {
		const built = [...this.files, ...this.jobs.flatMap(({ result }) => result?.files ?? [])];
		const forced = new Set(this.copies.flatMap(({ path, force }) => (force ? path : [])));
		const kept = built.filter(({ path }) => !forced.has(path));
		const taken = new Set(kept.map(({ path }) => path));
		return {
			owner: this.#owner,
			isCommand: true,
			builds: this.jobs.flatMap(({ build }) => build ?? []),
			files: [...kept, ...this.copies.filter(({ path }) => !taken.has(path))],
		};
	}
}
