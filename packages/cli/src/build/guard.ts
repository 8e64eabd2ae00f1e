import { readdirSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { fail } from '@wp-assets/core/adapter';
import { isInside, memoize, OutputFolder } from '@wp-assets/core/internal';
import { isFolder, realPath } from '../disk';
import { display } from '../paths';
import type { Result } from './result';

const REMEDY = 'Give --output-path a folder of its own, such as build.';

/** Refuses an output folder that holds the sources or some of them, also by way of a link. */
export function checkOutputFolder(sourceDir: string, outputDir: string, root: string): void {
	const output = realPath(outputDir);
	const coversAll = [sourceDir, root].some((folder) => isInside(output, realPath(folder)));
	if (!coversAll && !(isInside(realPath(sourceDir), output) && mayHoldSources(outputDir, root)))
		return;
	fail({
		code: 'output-covers-source',
		message: `The output folder "${display(root, outputDir)}" would cover the sources.`,
		remedies: [REMEDY],
	});
}

/** Among the sources, only its name, its emptiness or an earlier build tells an output folder. */
function mayHoldSources(outputDir: string, root: string): boolean {
	if (['build', 'dist'].includes(basename(outputDir)) || !isFolder(outputDir)) return false;
	return readdirSync(outputDir).length > 0 && !new OutputFolder(root, outputDir).isKnown;
}

/** Refuses to write over a file that the build has read, or through a link into a source folder. */
export function checkOutputs(
	{ files, inputs }: Result,
	sourceDirs: string[],
	outputDir: string,
	root: string,
): void {
	const realFolder = memoize(realPath);
	const real = (path: string) => join(realFolder(dirname(path)), basename(path));
	const read = new Set(inputs.map(real));
	const output = realPath(outputDir);
	const isSource = (path: string) => {
		const target = real(path);
		if (read.has(target)) return true;
		const leaves = !target.startsWith(output + sep) && isInside(outputDir, path);
		return leaves && sourceDirs.some((folder) => isInside(realFolder(folder), target));
	};

	const covering = files.find(({ path }) => isSource(path));
	if (!covering) return;
	fail({
		code: 'output-covers-source',
		message: 'The build would write over this source file.',
		remedies: [REMEDY],
		file: display(root, real(covering.path)),
	});
}
