import type { Project } from '@wp-assets/core';
import type { createHost, Layout } from '@wp-assets/core/node/layout';
import type { CommandOptions } from '../config/command-options';
import type { Tokens } from './tokens';
import type { Workers } from './workers';

/** What the layout's jobs and their plugins share. */
export interface WpBuildContext {
	command: CommandOptions;
	layout: Layout;
	host: ReturnType<typeof createHost>;
	/** Answers as the jobs' own adapters will. */
	project: Project;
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

/** What esbuild does by itself, as under `@wordpress/build`: each file has its nearest tsconfig.json. */
export const READING = {
	tsconfigRaw: undefined,
	resolveExtensions: ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts', '.css', '.json'],
};
