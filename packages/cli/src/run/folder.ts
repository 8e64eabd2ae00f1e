import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { checkBuiltFolder } from '@wp-assets/core/node/internal';
import type { Request } from '../args/request';
import { isFile } from '../disk';
import { findingsOf } from './messages';
import { merge, type Result } from './result';

/** The result of a build that another tool has made, as far as its asset files tell. */
export function readBuiltFolder(folder: string, { root, options }: Request): Result {
	try {
		const { findings, reports } = checkBuiltFolder(root, folder, options);
		const files = reports
			.flatMap(({ entries }) => entries.flatMap((entry) => entry.files))
			.map((file) => resolve(folder, file))
			.filter(isFile)
			.map((path) => ({ path, content: readFileSync(path) }));
		return merge([{ files, findings, reports }]);
	} catch (error) {
		return merge([{ findings: findingsOf(error) }]);
	}
}
