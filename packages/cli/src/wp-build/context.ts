import type { Layout } from '@wp-assets/core/internal/wp-build';
import type { ProjectTools } from '../loaders/loader';
import type { WorkerTexts } from './worker-texts';

/** What the layout's jobs and their plugins share. */
export interface LayoutContext extends ProjectTools {
	layout: Layout;
	workers: WorkerTexts;
}

/** The files in a folder that match these patterns, relative to it and sorted. */
export function expand(patterns: string[], folder: string): string[] {
	// Loaded here because fallbacks do not need it.
	const { globSync }: typeof import('tinyglobby') = require('tinyglobby');
	const options = { cwd: folder, expandDirectories: false, ignore: ['**/node_modules/**'] };
	return globSync(patterns, options).sort();
}
