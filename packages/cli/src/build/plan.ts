// A plan says what to build. Making one reads the project and changes nothing.
import type { BlockPlan, Finding, Options, OutputFile } from '@wp-assets/core';
import type { LayoutBuild } from '@wp-assets/core/internal/wp-build';
import type { Translation } from '../rspack/options';

/** One Rspack compiler. */
export interface Job extends Translation {
	/** Absolute. */
	outputDir: string;
	/** Watch mode keeps the compiler for as long as this and the project's configs stay the same. */
	key: string;
	/** For the core. They win over those that the config gives the adapter. */
	options: Options;
	/** As the plan found them, which spares the core a second search. */
	blocks?: BlockPlan | undefined;
	/** What it does for the project's packages, pages or fallbacks. */
	layoutBuild?: LayoutBuild;
}

export interface Plan {
	/** Absolute. */
	outputDir: string;
	jobs: Job[];
	/** To be written as they are. Paths are absolute, or relative to the output folder. */
	files: OutputFile[];
	/** Like `files`, but each gives way to a built file of its path, or with `force` replaces that. */
	copies?: (OutputFile & { force: boolean })[];
	/** An error among them keeps the jobs from running. */
	findings: Finding[];
	/** The files, absolute, that it was made from. */
	inputs: string[];
	/** The folders, absolute, in which a new file can change the plan. They are watched at any depth. */
	folders: string[];
}
