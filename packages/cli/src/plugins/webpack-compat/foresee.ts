import { join } from 'node:path';
import { realPath } from '../../disk';
import { sourceFolders } from '../../source-folders';
import { classFields } from './forms/class-fields';
import type { Sources } from './sources';

/** Listing more folders than this takes longer than a second run. */
const MAX_FOLDERS = 500;

/**
 * The files that a first run would only show the need to rewrite. Bare class fields are common
 * enough in TypeScript to look for them beforehand. A wrong guess costs only time.
 */
export function foresee(sourceDir: string, sources: Sources): string[] {
	if (!sources.reading.hasTsconfig || !sources.forms.includes(classFields)) return [];
	const paths: string[] = [];
	let listed = 0;
	for (const [folder, files] of sourceFolders(realPath(sourceDir))) {
		if (++listed > MAX_FOLDERS) break;
		paths.push(...files.map((file) => join(folder, file)));
	}
	return paths.filter((path) => sources.mayHave(path, classFields));
}
