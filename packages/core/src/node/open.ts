import { resolve } from 'node:path';
import type { Options } from '../model/options';
import { createProject, type Project, type ProjectWithSettings } from '../project';
import { Collector } from '../stages/emit/collector';
import { createHost } from './host';

const collectors = new Map<string, Collector>();

function collectorFor(outputDir: string): Collector {
	const key = resolve(outputDir);
	const collector = collectors.get(key) ?? new Collector();
	collectors.set(key, collector);
	return collector;
}

/** For a caller that runs all builds itself, and so knows when one of them is no more. */
export function forgetBuilds(): void {
	collectors.clear();
}

/**
 * Reads the project in `root` and validates the options. Throws a `WpAssetsError` that holds every
 * problem. Within a process, builds into one folder share their project-wide files.
 */
export function openProject(root: string, options?: Options): Project {
	return createProject({ host: createHost(root), options, collectorFor });
}

/** The same for the webpack plugin, which gives DEWP's bytes also where others would be better. */
export function openDropIn(root: string, options: unknown): ProjectWithSettings {
	return createProject({ host: createHost(root), options, dropIn: true, collectorFor });
}
