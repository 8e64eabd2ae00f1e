import type { OutputFile, Project } from '@wp-assets/core';
import type { PreparedBuild } from '@wp-assets/core/internal';
import type { BuildOptions, Metafile, Plugin } from 'esbuild';

/** What `--hot` changes about a job. The code behind it is loaded only with that flag. */
export interface JobHooks {
	/** For the plugins before the adapter. `project` gives the one of the current run. */
	plugins(plugins: Plugin[], project: () => Project | undefined): Plugin[];
	build(build: PreparedBuild): PreparedBuild;
	file(file: OutputFile): OutputFile;
	/** Called after each run of the whole job that esbuild got through. */
	ran(metafile: Metafile): void;
	closed(): void;
}

/** `hasAdapter` is false for a job that makes only stylesheets, or files for npm. */
export type HookJob = (outputDir: string, config: BuildOptions, hasAdapter: boolean) => JobHooks;
