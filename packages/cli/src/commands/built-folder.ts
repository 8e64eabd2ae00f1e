import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { toPosix } from '@wp-assets/core/adapter';
import { checkBuiltFolder, createHost } from '@wp-assets/core/internal';
import { findingsOf } from '../build/messages';
import { merge, type Result } from '../build/result';
import type { CommandOptions } from '../config/command-options';
import { isFile } from '../disk';

/** The result of a build that another tool has made, as far as its asset files tell. */
export function readBuiltFolder(folder: string, { root, options }: CommandOptions): Result {
	try {
		const { findings, reports } = checkBuiltFolder(createHost(root), toPosix(folder), options);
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
