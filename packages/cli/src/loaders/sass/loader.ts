// The work of sass-loader.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Compilation, LoaderContext } from '@rspack/core';
import type { Finding } from '@wp-assets/core';
import { fail } from '@wp-assets/core/adapter';
import { messageOf } from '@wp-assets/core/internal';
import { type Fields, fieldsOf, isCallback, textsOf, unknownKey } from '../../config/values';
import { display } from '../../paths';
import { once, textOf, type Tools, transformLoader, type Use } from '../loader';
import { withAbsoluteSources } from '../styles/postcss';
import type { SassInput, SassNote, SassOutput } from './compilation';
import { sassFinder } from './find';

const OPTIONS = [
	'sassOptions',
	'additionalData',
	'prependData',
	'sourceMap',
	'implementation',
	'api',
	'warnRuleAsWarning',
];
/** Besides the load paths, these change only white space and what is printed. */
const SASS_OPTIONS = [
	'loadPaths',
	'includePaths',
	'charset',
	'style',
	'outputStyle',
	'quietDeps',
	'silenceDeprecations',
	'verbose',
	'logger',
	'sourceMap',
	'fiber',
];

/** The first of sass-loader's options that is not carried over. */
export function unknownSassOption(options: Fields): string | undefined {
	if (isCallback(options.sassOptions)) return 'sassOptions as a function';
	return unknownKey(options, OPTIONS) ?? unknownKey(options.sassOptions, SASS_OPTIONS);
}

export function sassLoader(options: Fields, tools: Tools): Use {
	const { root } = tools;
	const { loadPaths, includePaths } = fieldsOf(options.sassOptions);
	// Hundreds of stylesheets may load the same partials.
	const found = new WeakMap<Compilation, Map<string, string | undefined>>();

	const transform = once(async ({ text }, trace, loader) => {
		const { resourcePath: file, _compilation: compilation } = loader;
		const known = found.get(compilation) ?? new Map();
		found.set(compilation, known);
		const search = sassFinder(loader, root, [...textsOf(loadPaths), ...textsOf(includePaths)]);
		const input: SassInput = {
			file,
			text: await withData(text, options.additionalData ?? options.prependData, loader, root),
			sourceMap: loader.sourceMap,
			find(url, importer, fromImport) {
				const key = `${fromImport} ${dirname(importer)}\0${url}`;
				if (!known.has(key)) known.set(key, search(url, importer, fromImport));
				return known.get(key);
			},
		};
		const compiling = compile(input, tools);
		// The next loader needs PostCSS, which can load while Sass works.
		require('postcss');
		const { css, map, files, warnings, debug, error } = await compiling;

		for (const path of files) trace.files.add(path);
		for (const note of warnings)
			trace.warnings.push({ ...describe(note, file, root), severity: 'warning' });
		for (const { file: where = file, line = 1, message } of debug)
			console.error(`${display(root, where)}:${line} @debug: ${message}`);
		if (error) fail(describe(error, file, root));
		return { text: css, map: map ? withAbsoluteSources(JSON.parse(map), file) : undefined };
	});
	return transformLoader(tools, transform);
}

/** The text with sass-loader's `additionalData`, if the project has any. */
async function withData(text: string, data: unknown, loader: LoaderContext, root: string) {
	if (!isCallback(data)) return typeof data === 'string' ? `${data}\n${text}` : text;
	try {
		return String(await data(text, loader));
	} catch (error) {
		return fail({
			code: 'sass',
			message: `The webpack config's additionalData failed for this stylesheet: ${messageOf(error)}`,
			remedies: [],
			file: display(root, loader.resourcePath),
		});
	}
}

/** Compiles with our Dart Sass, or with the project's own Sass where ours cannot. */
async function compile(input: SassInput, { root, sass, modules }: Tools): Promise<SassOutput> {
	const withProjectSass = () =>
		(require('./project-sass') as typeof import('./project-sass')).compileWithProjectSass(
			input,
			modules,
		);
	let ours: SassOutput;
	let unreadable: unknown;
	const read = (file: string) => {
		try {
			return textOf(readFileSync(file), file, root);
		} catch (error) {
			throw (unreadable = error);
		}
	};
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
	if (unreadable) throw unreadable;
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
