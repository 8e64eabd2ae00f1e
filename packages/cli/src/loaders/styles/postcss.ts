// The work of postcss-loader.
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { LoaderContext } from '@rspack/core';
import { WpAssetsError } from '@wp-assets/core';
import { fail } from '@wp-assets/core/adapter';
import { isInside, messageOf } from '@wp-assets/core/internal';
import type { AcceptedPlugin, CssSyntaxError, Message, ProcessOptions } from 'postcss';
import { configFinder } from '../../config/load/find-config';
import { loadConfig } from '../../config/load/load-config';
import { type Fields, fieldsOf, isCallback, isObject, itemsOf } from '../../config/values';
import { isFile } from '../../disk';
import { display } from '../../paths';
import { type Code, once, type Tools, type Trace, transformLoader, type Use } from '../loader';
import { IMPORT, MINIFIER, PREFIX } from './default-plugins';
import { addPrefixes, mayNeedPrefixes } from './prefixes';
import { CSS_MODULE, SASS_FILE } from './resolve';

export const POSTCSS_OPTIONS = ['postcssOptions', 'sourceMap', 'implementation'];

export function postcssLoader({ postcssOptions }: Fields, tools: Tools): Use {
	const findConfig = configFinder('postcss');
	const transform = once(async (code, trace, loader) => {
		const { config, ...inline } = fieldsOf(
			isCallback(postcssOptions) ? postcssOptions(loader) : postcssOptions,
		);
		const start =
			typeof config === 'string' ? resolve(tools.root, config) : dirname(loader.resourcePath);
		const file = config === false ? undefined : isFile(start) ? start : findConfig(start);
		const { plugins, ...options } = await readOptions(file, inline, loader, tools);
		const needed = plugins.flatMap((plugin) => expand(plugin, code.text, loader, tools));
		if (needed.length === 0 && !options.parser && !options.syntax) return code;
		return runPostcss(needed, code, loader, tools, trace, options);
	});
	return transformLoader(tools, transform);
}

/** The config file's options under those of the rule, and the plugins of both. */
async function readOptions(
	file: string | undefined,
	inline: Fields,
	loader: LoaderContext,
	{ root, modules }: Tools,
): Promise<ProcessOptions & { plugins: unknown[] }> {
	const { mode, resourcePath } = loader;
	const api = {
		mode,
		env: mode,
		file: resourcePath,
		cwd: root,
		options: inline,
		webpackLoaderContext: loader,
	};
	try {
		const loaded = file && (await loadConfig(file, 'postcss', modules));
		const own = fieldsOf(isCallback(loaded) ? await loaded(api) : loaded);
		const require = createRequire(file ?? join(root, 'package.json'));
		const load = (given: unknown): unknown => {
			const exports: unknown = typeof given === 'string' ? require(given) : given;
			return (Object(exports) as Fields).default ?? exports;
		};
		const { parser, syntax, stringifier } = { ...own, ...inline };
		return {
			...({
				parser: load(parser),
				syntax: load(syntax),
				stringifier: load(stringifier),
			} as ProcessOptions),
			plugins: [...new Map([...pluginsOf(own.plugins), ...pluginsOf(inline.plugins)])].flatMap(
				([given, options]) => {
					const plugin = options === false ? [] : load(given);
					return isCallback(plugin) && 'postcss' in plugin ? plugin(options ?? undefined) : plugin;
				},
			),
		};
	} catch (error) {
		return fail({
			code: 'invalid-postcss-config',
			message: `The PostCSS config cannot be loaded: ${messageOf(error).split('\n')[0]}`,
			remedies: [
				'Fix it, and install the plugins that it names. Some may have come with wp-scripts.',
			],
			...(file && { file: display(root, file) }),
		});
	}
}

/** Each plugin or name with its options, from an object of names or from a list. */
function pluginsOf(plugins: unknown): [plugin: unknown, options: unknown][] {
	if (isObject(plugins)) return Object.entries(plugins);
	return itemsOf(plugins).flatMap((item): [unknown, unknown][] => {
		if (Array.isArray(item)) return [[item[0], item[1]]];
		const isNamed =
			isObject(item) &&
			!['postcssPlugin', 'plugins', 'postcss', 'default'].some((key) => key in item);
		return isNamed ? Object.entries(item) : [[item, undefined]];
	});
}

/** wp-scripts' own plugins are loaded only for a stylesheet that needs them. */
function expand(
	plugin: unknown,
	css: string,
	loader: LoaderContext,
	tools: Tools,
): AcceptedPlugin[] {
	const { browsers, compat, root } = tools;
	const hasImports = /@import/i.test(css);
	if (plugin === IMPORT) {
		if (!hasImports) return [];
		return [(require('./imports') as typeof import('./imports')).inlineImports(loader, root)];
	}
	if (plugin === PREFIX)
		return hasImports || mayNeedPrefixes(css, browsers) ? [addPrefixes(browsers)] : [];
	if (plugin !== MINIFIER) return [plugin as AcceptedPlugin];
	if (!compat || !CSS_MODULE.test(loader.resourcePath)) return [];
	return [(require('./minified-exports') as typeof import('./minified-exports')).minifiedExports];
}

export async function runPostcss(
	plugins: AcceptedPlugin[],
	{ text, map }: Code,
	{ resourcePath: file, sourceMap }: LoaderContext,
	{ root }: Tools,
	trace: Trace,
	options: ProcessOptions = {},
): Promise<Code> {
	const postcss: typeof import('postcss').default = require('postcss');
	// Without a source map, a line number in Sass's output is not that of the Sass file.
	const placeOf = (path = file, line?: number) => ({
		file: display(root, path),
		...(line && (sourceMap || !SASS_FILE.test(path)) && { line }),
	});
	try {
		const result = await postcss(plugins).process(text, {
			...options,
			from: file,
			to: file,
			map: sourceMap && { prev: map ?? false, inline: false, annotation: false },
		});
		traceDependencies(result.messages, trace);
		for (const { text: message, line, plugin, node } of result.warnings()) {
			const place = placeOf(node?.source?.input.file, line);
			trace.warnings.push({
				code: 'postcss',
				severity: 'warning',
				message: `${plugin}: ${message}`,
				remedies: [],
				...place,
			});
		}
		const made = result.map?.toJSON();
		return { text: result.css, map: made && withAbsoluteSources(made, file) };
	} catch (error) {
		if (error instanceof WpAssetsError) throw error;
		// The project's plugins may bring their own copy of PostCSS, and so of this class.
		const fault = fieldsOf(error).name === 'CssSyntaxError' ? (error as CssSyntaxError) : undefined;
		const message = fault?.reason ?? messageOf(error);
		return fail(
			{ code: 'invalid-stylesheet', message, remedies: [], ...placeOf(fault?.file, fault?.line) },
			error,
		);
	}
}

/** Sass and PostCSS name a map's sources by URL, and Rspack by path. */
export function withAbsoluteSources(map: { sources: string[] }, file: string): object {
	const urls = map.sources.map((source) => new URL(source, pathToFileURL(file)));
	const sources = urls.map((url) => (url.protocol === 'file:' ? fileURLToPath(url) : file));
	return { ...map, sources, file: undefined, sourceRoot: '' };
}

/**
 * Tailwind reports each file that it has searched for class names, the last build's among them.
 * Those are no sources, and watching their folder covers them.
 */
function traceDependencies(messages: Message[], { files, folders }: Trace): void {
	for (const { type, dir } of messages) if (type === 'dir-dependency') folders.add(resolve(dir));
	const searched = [...folders];
	for (const { type, file } of messages) {
		if (type !== 'dependency') continue;
		const path = resolve(file);
		if (!searched.some((folder) => isInside(folder, path))) files.add(path);
	}
}
