import { basename, join } from 'node:path';
import type { Finding } from '../../base/finding';
import { relative, toPosix } from '../../base/paths';
import type { OutputFile } from '../../model/chunk-graph';
import { realPath } from '../folders';

/** The error for a file that would be written over a source, also by way of a link. Paths are absolute. */
export function findCoveredSource(
	files: OutputFile[],
	sources: string[],
	root: string,
	outputDir: string,
): Finding[] {
	// Few sources have the name of an output.
	const names = new Set(files.map(({ path }) => basename(path)));
	const read = new Set(sources.filter((path) => names.has(basename(path))).map(toPosix));
	const folder = realPath(outputDir) ?? outputDir;
	const covered = files
		.flatMap(({ path }) => [path, join(folder, relative(outputDir, path))].map(toPosix))
		.find((path) => read.has(path));
	if (covered === undefined) return [];
	return [
		{
			code: 'output-covers-source',
			severity: 'error',
			message: 'The build would write over this source file.',
			remedies: ['Build into a folder of its own, such as build.'],
			file: relative(root, covered),
		},
	];
}
