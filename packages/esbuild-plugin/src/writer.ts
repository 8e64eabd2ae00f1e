import { rmSync } from 'node:fs';
import { relative } from 'node:path';
import { fail, toPosix } from '@wp-assets/core/internal';
import { writeFiles } from '@wp-assets/core/node';
import type { BuildOptions, Metafile, OutputFile } from 'esbuild';

/** Writes as esbuild would have: never over an input, and removing what a rebuild no longer makes. */
export function createWriter(outputDir: string, root: string, { allowOverwrite }: BuildOptions) {
	let earlier = new Set<string>();
	return (files: OutputFile[], metafile: Metafile): void => {
		const paths = new Set(files.map(({ path }) => path));
		const input = [...paths]
			.map((path) => toPosix(relative(root, path)))
			.find((path) => Object.hasOwn(metafile.inputs, path));
		if (input !== undefined && !allowOverwrite) {
			fail({
				code: 'output-covers-source',
				message: 'The build would write over this input file.',
				remedies: ['Choose another output folder, or set allowOverwrite.'],
				file: input,
			});
		}

		writeFiles(
			outputDir,
			files.map(({ path, contents }) => ({ path, content: contents })),
		);
		for (const path of earlier) if (!paths.has(path)) rmSync(path, { force: true });
		earlier = paths;
	};
}
