import { join } from 'node:path';
import { createHost, findFiles } from '@wp-assets/core/internal';
import { HOLDS_NO_SOURCES, realPath } from '../../disk';
import { classFields } from './forms/class-fields';
import type { Sources } from './sources';

/** Of folders and TypeScript files. What lies beyond is left to the first run. */
const MOST_READS = 500;

/**
 * The files that a first run would only show the need to rewrite. Bare class fields are common
 * enough in TypeScript to look for them beforehand. A wrong guess costs only time.
 */
export function foresee(sourceDir: string, sources: Sources): string[] {
	if (!sources.reading.hasTsconfig || !sources.forms.includes(classFields)) return [];
	const host = createHost(realPath(sourceDir));
	const files = findFiles(host, {
		wants: (name) => classFields.appliesTo?.(name) ?? true,
		skips: (name) => HOLDS_NO_SOURCES.test(name),
		mostReads: MOST_READS,
	});
	return [...files]
		.flatMap((file) => (file ? join(host.root, file) : []))
		.filter((path) => sources.mayHave(path, classFields));
}
