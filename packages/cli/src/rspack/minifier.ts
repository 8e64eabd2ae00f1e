// SWC minifies in Terser's place, for the options that mean the same to both.
import {
	experiments,
	SwcJsMinimizerRspackPlugin,
	type SwcJsMinimizerRspackPluginOptions,
} from '@rspack/core';
import { type Fields, fieldsOf, unknownKey } from '../config/values';

/** Options of old releases, and others that change no output. */
const IDLE = ['parallel', 'cache', 'sourceMap', 'warnings'];
const OF_PLUGIN = [
	'test',
	'include',
	'exclude',
	'extractComments',
	'terserOptions',
	'minimizer',
	...IDLE,
];
const KEEPS = ['keep_classnames', 'keep_fnames'];
const OF_TERSER = [
	'compress',
	'mangle',
	'format',
	'output',
	'ecma',
	'module',
	'safari10',
	'parse',
	'ie8',
	...IDLE,
	...KEEPS,
];
const COMPRESS = [
	'passes',
	'drop_console',
	'drop_debugger',
	'pure_funcs',
	'pure_getters',
	'global_defs',
	'dead_code',
	'unused',
	'conditionals',
	'booleans',
	'comparisons',
	'evaluate',
	'sequences',
	'inline',
	'keep_fargs',
	'ecma',
	...KEEPS,
];
const FORMAT = ['comments', 'ascii_only', 'preamble', 'ecma'];

export interface Minifying {
	/** webpack minifies the scripts that it copies too. The command copies them outside of Rspack. */
	minifyCopy?: (code: string) => Promise<string>;
}

/** With the options of terser-webpack-plugin. Gives the name of one that SWC lacks, if there is any. */
export function swcMinifier(
	given: Fields,
	keepsLicences: boolean,
	work: Minifying,
): SwcMinifier | string {
	const { test, include, exclude, extractComments = true } = given;
	const terser = fieldsOf(given.terserOptions);
	const { compress = {}, mangle = {}, keep_classnames, keep_fnames, safari10 } = terser;
	const { comments, ...format } = fieldsOf(terser.format ?? terser.output);
	const { warnings: _, ...steps } = fieldsOf(compress);
	const keeps = JSON.parse(JSON.stringify({ keep_classnames, keep_fnames })) as Fields;
	// The adapter puts the translators' comments back, each beside its own call.
	const isTranslators = comments instanceof RegExp && /^translators:?$/i.test(comments.source);
	const kept = comments === true ? 'all' : isTranslators ? undefined : comments;
	const unknown =
		unknownKey(given, OF_PLUGIN) ??
		unknownKey(terser, OF_TERSER) ??
		unknownKey(terser.parse, ['ecma']) ??
		(terser.ie8 ? 'ie8' : undefined) ??
		unknownKey(steps, COMPRESS) ??
		unknownKey(mangle, ['reserved', 'safari10', ...KEEPS]) ??
		unknownKey(format, FORMAT) ??
		Object.entries({
			...keeps,
			...fieldsOf(mangle),
			drop_console: steps.drop_console ?? false,
		}).find(([key, value]) => key !== 'reserved' && typeof value !== 'boolean')?.[0] ??
		(typeof kept === 'object' || typeof kept === 'function'
			? 'a pattern for comments'
			: undefined) ??
		(typeof extractComments === 'boolean' ? undefined : 'extractComments');
	if (unknown) return unknown;

	const options = {
		test,
		include,
		exclude,
		extractComments,
		minimizerOptions: {
			...(terser.module !== undefined && { module: terser.module }),
			compress: compress && { passes: 2, ...keeps, ...steps },
			mangle: mangle && { ...keeps, ...(safari10 ? { safari10 } : {}), ...fieldsOf(mangle) },
			format: {
				comments: kept ?? (keepsLicences && !extractComments && 'some'),
				ascii_only: false,
				...format,
			},
		},
	};
	const { minimizerOptions: own } = options;
	// A copy is somebody else's work, so it keeps its licence.
	const ofCopies = { ...own, module: false, format: { ...own.format, comments: 'some' } };
	if (!test && !include && !exclude)
		work.minifyCopy = async (code) => (await experiments.swc.minify(code, ofCopies as never)).code;
	return new SwcJsMinimizerRspackPlugin(options as SwcJsMinimizerRspackPluginOptions);
}

type SwcMinifier = InstanceType<typeof SwcJsMinimizerRspackPlugin>;
