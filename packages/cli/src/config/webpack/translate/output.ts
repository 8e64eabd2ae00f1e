// `output`: the folder, the names of scripts, and library globals.
import { posix, resolve } from 'node:path';
import { toPosix, withoutQuery } from '@wp-assets/core/adapter';
import { show } from '@wp-assets/core/internal';
import type { Library } from '../../build-config';
import { fillTemplate } from '../../template';
import { type Fields, fieldsOf, isCallback, isObject, textOf, textsOf } from '../values';
import { checkKeys, report, type Translation } from './context';

const READ = [
	'path',
	'filename',
	'publicPath',
	'library',
	'libraryTarget',
	'libraryExport',
	'module',
	'assetModuleFilename',
];

/** These steer webpack's runtime, its lazy chunks and its source maps. Ours differ, and work. */
const PASSED = [
	'asyncChunks',
	'charset',
	'chunkFilename',
	'chunkFormat',
	'chunkLoading',
	'chunkLoadingGlobal',
	'chunkLoadTimeout',
	'clean',
	'compareBeforeEmit',
	'crossOriginLoading',
	'devtoolModuleFilenameTemplate',
	'devtoolNamespace',
	'environment',
	'globalObject',
	'hashDigestLength',
	'hashFunction',
	'hotUpdateChunkFilename',
	'hotUpdateMainFilename',
	'iife',
	'jsonpFunction',
	'pathinfo',
	'scriptType',
	'sourceMapFilename',
	'strictModuleErrorHandling',
	'strictModuleExceptionHandling',
	'umdNamedDefine',
	'uniqueName',
];

export function translateOutput(output: Fields, to: Translation): void {
	checkKeys(to, 'output.', output, [...READ, ...PASSED]);
	to.config.outputDir = resolve(to.root, textOf(output.path) ?? 'dist');
	const { publicPath = 'auto' } = output;
	if (typeof publicPath !== 'string')
		report(to, {
			what: 'a function as output.publicPath',
			severity: 'error',
			place: to.find('publicPath'),
		});
	else if (publicPath !== 'auto') to.config.settings.publicPath = publicPath;
}

/** A chunk's path in the output folder, by a template or a function of webpack's. */
export function chunkFile(
	template: unknown,
	name: string,
	more: Record<string, string> = {},
): string {
	const text = isCallback(template) ? template({ chunk: { name, id: name } }) : template;
	return posix.normalize(
		withoutQuery(toPosix(fillTemplate(String(text), { name, id: name, ...more }))),
	);
}

/** Reports a file name that we cannot give, such as one with a hash. `key` is the setting's path. */
export function checkFileName(file: string, ending: string, key: string, to: Translation): void {
	const [placeholder] = /\[\w+(?::\d+)?\]/.exec(file) ?? [];
	if (!placeholder && file.endsWith(ending)) return;
	report(to, {
		what: placeholder ? `${placeholder} in ${key}` : `the name "${file}" from ${key}`,
		severity: 'error',
		effect: 'PHP would not find the files',
		remedy: `Use a name such as "[name]${ending}". The asset file has a version for the browser's cache.`,
		place: to.find(placeholder ?? 'filename'),
	});
}

const GLOBAL_TYPES = [
	'var',
	'assign',
	'assign-properties',
	'window',
	'self',
	'this',
	'global',
	'umd',
	'umd2',
];

/** What an entry's own `library` asks for, or else the output's. */
export function libraryOf(
	name: string,
	own: unknown,
	output: Fields,
	to: Translation,
): Library | undefined {
	const given = own ?? output.library;
	const options = isObject(given) && 'type' in given ? given : { name: given };
	const type = textOf(options.type ?? output.libraryTarget) ?? (options.name ? 'var' : undefined);
	if (!type || (to.kind === 'module' && /^(?:modern-)?module$/.test(type))) return undefined;
	if (!GLOBAL_TYPES.includes(type)) {
		report(to, {
			what: `the library type ${show(type)}`,
			severity: 'error',
			remedy: 'For a script that WordPress loads, use "window".',
			place: to.find(type),
		});
		return undefined;
	}
	const path = textsOf(fieldsOf(options.name).root ?? options.name);
	const global = path.map((part) => fillTemplate(part, { name }));
	return {
		// The type `assign` takes code, such as `acme.editor`.
		global: type.startsWith('assign') ? global.flatMap((part) => part.split('.')) : global,
		member: textsOf(options.export ?? output.libraryExport),
		merges: global.length === 0 || type === 'assign-properties',
	};
}
