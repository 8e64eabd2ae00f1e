import type { Host } from '../../base/host';
import { basename, join } from '../../base/paths';
import { memberName } from '../../base/request';
import { either, fields, isBoolean, isText, listOf, recordOf, type Test } from '../../base/shapes';
import { exportedPath, sourceOf } from './entry-files';
import type { Bundle, Copy, LayoutPackage, PhpTransform, Stylesheet, Worker } from './layout';
import type { Field, Manifest } from './manifest';

/** What `wpPlugin` says about packages. */
export interface Naming {
	handlePrefix: string;
	namespace?: string;
	scriptGlobal?: string | false;
}

/** The files in a folder that match these patterns, relative to it and sorted. */
export type ExpandGlob = (patterns: string[], folder: string) => string[];

const texts = listOf(isText);
/** Output paths are made from these, so they may not lead out of their folder. */
const isInnerPath: Test = (value) =>
	isText(value) && !/^[\\/]|^\w:|(^|[\\/])\.\.([\\/]|$)/.test(value);
const keyedByPath =
	(test: Test): Test =>
	(value) =>
		recordOf(test)(value) && Object.keys(value as object).every(isInnerPath);

const NAME: Field<string> = { accepts: isText, expected: 'a name, such as "@my-plugin/store"' };
const FLAG: Field<boolean> = { accepts: isBoolean, expected: 'true or false' };
const HANDLES: Field<string[]> = { accepts: texts, expected: 'a list of handles' };
const MODULES: Field<string | Record<string, string>> = {
	accepts: either(isText, keyedByPath(isText)),
	expected: 'a file, or files by subpath, such as { "./view": "./build-module/view.mjs" }',
};
const STYLES: Field<string[] | Record<string, string>> = {
	accepts: either(listOf(isInnerPath), keyedByPath(isText)),
	expected: 'patterns inside the package, such as ["src/*.scss"]',
};
const WORKERS: Field<Record<string, string | { entry: string; resolve?: Worker['redirects'] }>> = {
	accepts: keyedByPath(
		either(isText, fields({ entry: isText, resolve: recordOf(isText) }, ['entry'])),
	),
	expected: 'entries by name, such as { "./worker": "./src/worker.ts" }',
};
const isPhpTransform = fields({
	functionPrefix: (value) => typeof value === 'string',
	classSuffix: (value) => typeof value === 'string',
	prefixFunctions: texts,
	suffixClasses: texts,
	addActionPriority: Number.isInteger,
	filenameSuffix: (value) => typeof value === 'string' && !/[\\/]/.test(value),
	flattenIndexFiles: isBoolean,
});
const COPIES: Field<
	{ files: string[]; transforms?: { php?: PhpTransform } } | { from: string; to: string }[]
> = {
	accepts: either(
		fields({ files: listOf(isInnerPath), transforms: fields({ php: isPhpTransform }) }, ['files']),
		listOf(fields({ from: isInnerPath, to: isInnerPath, transform: isText }, ['from', 'to'])),
	),
	expected: 'patterns inside the package, such as { "files": ["src/**/*.php"] }',
};

const FIELDS = [
	'wpScript',
	'wpScriptDefaultExport',
	'wpScriptExtraDependencies',
	'wpScriptModuleExports',
	'wpStyleEntryPoints',
	'wpCopyFiles',
	'wpWorkers',
];

export function readPackage(
	manifest: Manifest,
	naming: Naming,
	host: Host,
	expand: ExpandGlob,
): LayoutPackage {
	const { data, file } = manifest;
	const folder = join(file, '..');
	const short = basename(folder);
	const take = <T>(key: string, field: Field<T>) => manifest.take(key, data[key], field);
	const ours = Object.keys(data).filter((key) => /^wp[A-Z]/.test(key));
	manifest.warnOfOthers('', ours, FIELDS);

	const name = take('name', NAME) ?? short;
	const isInNamespace = name.startsWith(`@${naming.namespace}/`);
	const workers = readWorkers(take('wpWorkers', WORKERS), folder, manifest, host);
	const sourcesFor = (key: string, path: string) => {
		const isWorker = workers.some((worker) => join(path) === `build-module/${worker.name}.mjs`);
		const source = isWorker ? join(folder, path) : sourceOf(folder, path, host);
		if (!source) manifest.error(key, noSource(key, path));
		return source ? [source] : [];
	};

	const { handlePrefix, scriptGlobal } = naming;
	const script: Bundle | undefined = take('wpScript', FLAG)
		? {
				kind: 'script',
				id: `${handlePrefix}-${short}`,
				name: `scripts/${short}/index`,
				sources: sourcesFor('wpScript', exportedPath(data, '.') ?? ''),
				manifest: file,
				global:
					isInNamespace && scriptGlobal
						? [...scriptGlobal.split('.'), memberName(short)]
						: undefined,
				exposesDefault: take('wpScriptDefaultExport', FLAG),
				extraDependencies: take('wpScriptExtraDependencies', HANDLES),
			}
		: undefined;

	const rootId = naming.namespace ? `@${naming.namespace}/${short}` : name;
	const modules: LayoutPackage['modules'] = {};
	for (const [subpath, path] of moduleExports(take('wpScriptModuleExports', MODULES))) {
		const stem = subpath === '.' ? 'index' : join(subpath);
		modules[subpath] = {
			kind: 'module',
			id: rootId + subpath.slice(1),
			name: `modules/${short}/${stem}`,
			sources: sourcesFor('wpScriptModuleExports', path),
			manifest: file,
			isMinifiedOnly: workers.some((worker) => worker.name === stem),
		};
	}

	return {
		name,
		folder,
		manifest: data,
		formats: [...(data.main ? (['cjs'] as const) : []), ...(data.module ? (['esm'] as const) : [])],
		script,
		modules,
		isInNamespace,
		sharesModules: isInNamespace && scriptGlobal !== false,
		styles: readStyles(
			take('wpStyleEntryPoints', STYLES) ?? ['src/*.scss'],
			folder,
			script,
			expand,
		),
		copies: readCopies(take('wpCopyFiles', COPIES) ?? [], folder, expand),
		workers,
	};
}

/** `wpScriptModuleExports` as pairs of subpath and file. */
export function moduleExports(declared: (typeof MODULES)['type'] = {}): [string, string][] {
	if (typeof declared === 'string') return [['.', declared]];
	return Object.entries(declared).map(([key, path]) => [
		key === '.' ? key : `./${join(key)}`,
		path,
	]);
}

function readStyles(
	declared: string[] | Record<string, string>,
	folder: string,
	script: Bundle | undefined,
	expand: ExpandGlob,
): Stylesheet[] {
	const stemOf = (file: string) => file.replace(/^src\//, '').replace(/\.\w+$/, '');
	// Sass's partials and CSS modules are for other files to import.
	const isEntry = (file: string) => !/^_|\.module\.\w+$/.test(basename(file));
	const files = Array.isArray(declared)
		? expand(declared, folder)
				.filter(isEntry)
				.map((file) => [stemOf(file), file] as const)
		: Object.entries(declared);
	return files.map(([stem, file]) => ({
		source: join(folder, file),
		npmName: join(folder, 'build-style', stem),
		name: script && join('styles', basename(folder), stem),
		id: stem === 'style' ? script?.id : undefined,
	}));
}

function readCopies(
	declared: NonNullable<(typeof COPIES)['type']>,
	folder: string,
	expand: ExpandGlob,
): Copy[] {
	if (Array.isArray(declared))
		return declared.map(({ from, to }) => ({ source: join(folder, from), to }));
	const php = declared.transforms?.php;
	return expand(declared.files, folder).map((file) => ({ source: join(folder, file), php }));
}

function readWorkers(
	declared: (typeof WORKERS)['type'],
	folder: string,
	manifest: Manifest,
	host: Host,
): Worker[] {
	return Object.entries(declared ?? {}).map(([name, worker]) => {
		const { entry, resolve = {} } = typeof worker === 'string' ? { entry: worker } : worker;
		const source = sourceOf(folder, entry, host);
		if (!source) manifest.error(entry, noSource('wpWorkers', entry));
		return { name: join(name), source: source ?? '', redirects: resolve };
	});
}

function noSource(key: string, path: string) {
	return {
		code: 'missing-entry',
		message: `${key} needs ${path}, but there is neither that file nor a source for it in src.`,
		remedies: [
			'Add the source, or fix the path. build-module/index.mjs is built from src/index.*.',
		],
	};
}
