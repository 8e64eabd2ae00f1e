import type { PureProject } from '@wp-assets/core/internal';
import type { CommandOptions } from '../config/command-options';
import type { PackageSources } from './package-sources';
import type { Tokens } from './tokens';
import type { Workers } from './workers';

/** What the layout's jobs and their plugins share. */
export interface WpBuildContext extends PackageSources {
	command: CommandOptions;
	/** Answers as the jobs' own adapters will. */
	project: PureProject;
	tokens: Tokens;
	workers: Workers;
}

/** The files in a folder that match these patterns, relative to it and sorted. */
export function expand(patterns: string[], folder: string): string[] {
	// Loaded here because only packages need it.
	const { globSync }: typeof import('tinyglobby') = require('tinyglobby');
	const options = { cwd: folder, expandDirectories: false, ignore: ['**/node_modules/**'] };
	return globSync(patterns, options).sort();
}
