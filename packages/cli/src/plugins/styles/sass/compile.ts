import type { Finding } from '@wp-assets/core';
import { fail } from '@wp-assets/core/adapter';
import { memoize, messageOf } from '@wp-assets/core/internal';
import { display } from '../../../paths';
import type { SheetContext } from '../context';
import { readStylesheet } from '../encoding';
import type { SassInput, SassNote, SassOutput } from './compilation';
import { findSassFile } from './find';

/** Compiles with our Dart Sass, or with the project's own Sass where ours cannot. */
export async function compileSass(
	file: string,
	context: SheetContext,
): Promise<Pick<SassOutput, 'css' | 'map'>> {
	const { root, sourceMap, trace } = context;
	trace.files.add(file);
	const read = memoize((path: string) => readStylesheet(path, context));
	const input: SassInput = {
		file,
		text: await preprocess(file, read, context),
		sourceMap,
		find: (url, importer, fromImport) => findSassFile(url, importer, fromImport, context),
	};
	const { css, map, files, warnings, debug, error } = await tryCompilers(input, read, context);

	for (const path of files) trace.files.add(path);
	for (const note of warnings)
		trace.warnings.push({ ...describe(note, file, root), severity: 'warning' });
	for (const { file: where = file, line = 1, message } of debug)
		trace.debug.push(`${display(root, where)}:${line} @debug: ${message}`);
	return error ? fail(describe(error, file, root)) : { css, map };
}

/** The text with sass-loader's `additionalData`, if the project has any. */
async function preprocess(
	file: string,
	read: (file: string) => string,
	{ root, settings }: SheetContext,
): Promise<string | undefined> {
	if (!settings.sass.preprocess) return undefined;
	const source = read(file);
	try {
		return await settings.sass.preprocess(source, file);
	} catch (error) {
		return fail({
			code: 'sass',
			message: `The webpack config's additionalData failed for this stylesheet: ${messageOf(error)}`,
			remedies: [],
			file: display(root, file),
		});
	}
}

async function tryCompilers(
	input: SassInput,
	read: (file: string) => string,
	{ root, sass }: SheetContext,
): Promise<SassOutput> {
	const withProjectSass = () =>
		(require('./project-sass') as typeof import('./project-sass')).compileWithProjectSass(
			{ ...input, read },
			root,
		);
	let ours: SassOutput;
	try {
		ours = await sass.compile(input);
		// Handing Sass each file is slower than letting it read them, so only a second try does that.
		if (ours.error?.message.startsWith('Invalid UTF-8'))
			ours = await sass.compile({ ...input, read });
	} catch (reason) {
		return (
			withProjectSass() ??
			fail({
				code: 'sass-unavailable',
				message: `Sass cannot run: ${messageOf(reason)}.`,
				remedies: [
					'Install wp-assets again on this machine, with its optional dependencies.',
					'Or install the package sass, which runs anywhere: npm install --save-dev sass',
				],
				file: 'package.json',
			})
		);
	}
	const theirs = ours.error && withProjectSass();
	return theirs && !theirs.error ? theirs : ours;
}

function describe(
	{ text = '', ...note }: SassNote,
	file: string,
	root: string,
): Omit<Finding, 'severity'> {
	return {
		code: 'sass',
		...note,
		message: /^.{1,120}$/.test(text) ? `${note.message} At: ${text}` : note.message,
		remedies: note.message.startsWith("Can't find stylesheet")
			? ['Fix the path, or install the package.']
			: [],
		file: display(root, note.file ?? file),
		...(note.file &&
			note.file !== file && { chain: [display(root, file), display(root, note.file)] }),
	};
}
