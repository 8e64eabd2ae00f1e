import { basename, dirname, join } from 'node:path';
import { fail } from '@wp-assets/core/internal';
import type { Request } from '../args/request';
import { display, isWithin, realPath } from '../paths';
import type { Result } from '../run/result';

const REMEDY = 'Give --output-path a folder of its own, such as build.';

/** Refuses an output folder that is the folder of the sources or holds it, also by way of a link. */
export function checkOutputFolder(sourceDir: string, { root, outputDir }: Request): void {
	if (![sourceDir, root].some((folder) => isWithin(realPath(outputDir), realPath(folder)))) return;
	fail({
		code: 'output-covers-source',
		message: `The output folder "${display(root, outputDir)}" would cover the sources.`,
		remedies: [REMEDY],
	});
}

/** Refuses to write over a file that the build has read. */
export function checkOutputs({ files, inputs }: Result, { root }: Request): void {
	const folders = new Map<string, string>();
	const real = (path: string) => {
		const folder = folders.get(dirname(path)) ?? realPath(dirname(path));
		folders.set(dirname(path), folder);
		return join(folder, basename(path));
	};
	const outputs = new Set(files.map(({ path }) => real(path)));
	const covered = inputs.find((input) => outputs.has(real(input)));
	if (covered === undefined) return;
	fail({
		code: 'output-covers-source',
		message: 'The build would write over this source file.',
		remedies: [REMEDY],
		file: display(root, covered),
	});
}
