import {
	type BuildRecord,
	type Changes,
	type Output,
	OutputFolder,
	removeHotLeftovers,
} from '@wp-assets/core/internal';
import type { CommandOptions } from '../config/command-options';
import { display } from '../paths';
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
	readonly #root: string;
	readonly #folder: OutputFolder;
	readonly #owner: string;
	readonly #isHot: boolean;

	constructor({ root, entries, sourceDir, webpack, hot }: CommandOptions, outputDir: string) {
		this.outputDir = outputDir;
		this.#root = root;
		this.#isHot = hot;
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

	/** Throws if two files claim one path, or if one would be written over a source. Returns their paths. */
	check(result: Result, sourceDirs: string[]): string[] {
		const files = this.#folder.render(this.#output());
		checkOutputs({ ...result, files }, sourceDirs, this.outputDir, this.#root);
		return files.map(({ path }) => path);
	}

	write(result: Result, isEdit: boolean): Changes {
		const changes = this.#folder.write(this.#output(), {
			sources: result.inputs,
			trustsDisk: isEdit,
		});
		if (!this.#isHot) removeHotLeftovers(this.outputDir);
		return changes;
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
