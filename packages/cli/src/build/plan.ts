// A plan says what to build. Making one reads the project and changes nothing.
import type { BlockPlan, Finding, Options, OutputFile } from '@wp-assets/core';
import type { LayoutBuild } from '@wp-assets/core/internal/wp-build';
import type { BuildOptions, Plugin } from 'esbuild';
import type { CommandOptions } from '../config/command-options';
import type { BuildSettings } from '../config/settings';
import type { Sheets } from '../plugins/styles/sheets';

/** One esbuild build. */
export interface Job {
	/**
	 * Laid over the command's defaults; `define`, `loader` and `supported` are merged with them.
	 * Watch mode keeps a job's build, with its plugins, for as long as the job's JSON stays the same.
	 */
	esbuild: BuildOptions;
	/** For the esbuild adapter. With `false` the job runs without it. */
	options: Options | false;
	/** Absolute. Where most of its sources are. */
	sourceDir?: string;
	/** How it reads its sources. */
	settings?: BuildSettings;
	/** What it does for the project's packages, pages or fallbacks. */
	layoutBuild?: LayoutBuild;
	/** Whether a script's `style.*` imports go to `style-<entry>.css`, apart from `<entry>.css`. */
	splitStyles?: boolean;
	/** Whether an `import()` makes a chunk. Without any, modules share no chunks either. */
	splitLazy?: boolean;
	/** Plugins to use in place of the command's own for styles and media. */
	loaders?: (sheets: Sheets) => Plugin[];
	/** JSON data that its plugins depend on. */
	stamp?: unknown;
	/**
	 * Set if the plan depends on scripts and styles only through their imports. Watch mode may then
	 * build an edited entry alone. The job lists these blocks' entries.
	 */
	known?: { blocks: BlockPlan | undefined };
}

export interface Plan {
	/** Absolute. */
	outputDir: string;
	jobs: Job[];
	/** To be written as they are. Paths are absolute, or relative to the output folder. */
	files: OutputFile[];
	/** An error among them keeps the jobs from running. */
	findings: Finding[];
	/** The files, absolute, that it was made from. */
	inputs: string[];
	/** JSON data that stands for the functions in its jobs' settings. */
	stamp?: unknown;
	/** The folders, absolute, in which a new file can change the plan. They are watched at any depth. */
	folders: string[];
}

/** Plans the packages and pages of a project. It may throw a `WpAssetsError`. */
export type Planner = (command: CommandOptions) => Partial<Plan> & {
	/** Changes each of the other jobs into the same folder. */
	adapt?: (job: Job) => Job;
};
