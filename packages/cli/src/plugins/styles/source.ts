import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Finding } from '@wp-assets/core';
import { fail, messageOf } from '@wp-assets/core/internal';
import { readText } from '@wp-assets/core/node/internal';
import { display } from '../../paths';
import type { SheetContext } from './compile';
import { findInPackage } from './packages';
import type { SassNote } from './sass/compiler';

export interface Source {
	css: string;
	map?: string;
}

/** A stylesheet as CSS. */
export async function readSource(file: string, context: SheetContext): Promise<Source> {
	const { root, sass, sourceMap, trace } = context;
	trace.files.add(file);
	if (!/\.s[ac]ss$/.test(file)) return { css: readText(file, display(root, file)) ?? '' };

	const find = (url: string, importer: string) =>
		findInPackage(url, dirname(importer), ['sass', 'style']) ?? inBaseStyles(url, root);
	const { css, map, files, warnings, error } = await sass
		.compile({ file, sourceMap, find })
		.catch((reason: unknown) =>
			fail({
				code: 'sass-unavailable',
				message: `Sass cannot run: ${messageOf(reason)}.`,
				remedies: ['Install wp-assets again on this machine, with its optional dependencies.'],
				file: 'package.json',
			}),
		);

	const describe = ({ text = '', ...note }: SassNote): Omit<Finding, 'severity'> => ({
		code: 'sass',
		...note,
		message: /^.{1,120}$/.test(text) ? `${note.message} At: ${text}` : note.message,
		remedies: note.message.startsWith("Can't find stylesheet")
			? ['Fix the path, or install the package.']
			: [],
		file: display(root, note.file ?? file),
		...(note.file &&
			note.file !== file && { chain: [display(root, file), display(root, note.file)] }),
	});
	for (const path of files) trace.files.add(path);
	trace.warnings.push(
		...warnings.map((note): Finding => ({ ...describe(note), severity: 'warning' })),
	);
	return error ? fail(describe(error)) : { css, map };
}

/** Under `@wordpress/build`, the package `base-styles` is on Sass's load path. */
function inBaseStyles(url: string, root: string): string | undefined {
	const folder = join(root, 'packages/base-styles');
	return existsSync(folder) ? join(folder, url) : undefined;
}
