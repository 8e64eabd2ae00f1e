// Most Babel configs ask only for what SWC does. Babel runs for the others, ahead of SWC.
import { dirname, resolve } from 'node:path';
import type { LoaderContext } from '@rspack/core';
import { fail, toPosix } from '@wp-assets/core/adapter';
import { fromPackageName, isInside, messageOf, packageNameOf } from '@wp-assets/core/internal';
import { configFinder, configIn, configNames, rcNames } from '../config/load/find-config';
import { loadConfig } from '../config/load/load-config';
import { ENV_OPTIONS, isStandIn, JSX_OPTIONS } from '../config/stand-ins/babel-preset';
import { type Fields, fieldsOf, isCallback, itemsOf, textOf, unknownKey } from '../config/values';
import { display } from '../paths';
import { type Jsx, type Tools, transformLoader, type Use } from './loader';
import { jsxOf } from './swc';

/** The options of babel-loader itself, which change no output. Source maps follow the build. */
const OF_LOADER = ['cacheDirectory', 'cacheCompression', 'cacheIdentifier', 'sourceMap'];
const PLAIN = [
	'presets',
	'plugins',
	'env',
	'babelrc',
	'configFile',
	'compact',
	'comments',
	'sourceMaps',
];

/** The presets and plugins whose work SWC does, with the options that are carried over. */
const BUILT_IN: [name: RegExp, options: string[]][] = [
	[/^@wordpress\/(?:babel-preset-)?default$|\/stand-ins\/babel-preset\.js$/, []],
	[/^@babel\/(?:preset-)?env$/, ENV_OPTIONS],
	[/^@babel\/(?:preset-react|react|(?:plugin-)?transform-react-jsx)$/, JSX_OPTIONS],
	[/^@babel\/(?:preset-)?typescript$|^react-refresh$/, []],
	[/^@babel\/(?:plugin-)?(?:syntax-(?!flow)|transform-runtime$)/, ['helpers', 'useESModules']],
	[
		/^@babel\/(?:plugin-)?(?:transform|proposal)-(?:class-prop|private-|object-rest|optional-ch|nullish-|logical-|numeric-)/,
		[],
	],
];

export interface BabelPlan {
	jsx: Jsx;
	/** Whether Babel has to run for a file. `undefined` if it never has. */
	isNeeded: ((file: string) => boolean) | undefined;
	loader: Use;
}

/** `options` are babel-loader's. */
export function planBabel(options: Fields, tools: Tools): BabelPlan {
	const { root } = tools;
	const { configFile, babelrc } = options;
	const own = Object.fromEntries(
		Object.entries(options).filter(([key]) => !OF_LOADER.includes(key)),
	);
	const files = [
		configFile === false
			? undefined
			: (textOf(configFile) ?? configIn(root, '', configNames('babel'))),
		babelrc === false ? undefined : configIn(root, 'babel', rcNames('babel')),
	].flatMap((file) => (file ? resolve(root, file) : []));

	const jsx: Jsx = {};
	const reasons = foreignParts(own, jsx).map((part) => `babel-loader's options have ${part}`);
	for (const file of files) {
		let parts = ['code that only Babel can run'];
		try {
			parts = foreignParts(readConfig(file, tools), jsx);
		} catch {
			// Babel either runs it, or says what is wrong with it.
		}
		reasons.push(...parts.map((part) => `${display(root, file)} has ${part}`));
	}

	const findRc = configFinder('babel', rcNames('babel'));
	const reasonFor = (file: string) => {
		const nearest = reasons[0] || babelrc === false ? undefined : findRc(dirname(file));
		const isNested = nearest && dirname(nearest) !== root && isInside(root, nearest);
		return isNested ? `there is ${display(root, nearest)}` : reasons[0];
	};
	return {
		jsx,
		isNeeded:
			reasons.length > 0 || babelrc !== false ? (file) => Boolean(reasonFor(file)) : undefined,
		loader: transformLoader(tools, (code, trace, loader) => {
			tools.slowTools.add(`Babel, since ${reasonFor(loader.resourcePath)}`);
			return runBabel(code, { options: own, configFile: files[0] }, loader, tools, trace.files);
		}),
	};
}

/** What a config asks for beyond SWC. Its settings for JSX are added to `jsx`. */
function foreignParts(config: unknown, jsx: Jsx): string[] {
	const { presets, plugins, env } = fieldsOf(config);
	const parts = [...itemsOf(presets), ...itemsOf(plugins)].flatMap((item) => {
		const [target, settings]: unknown[] = [item].flat();
		if (isStandIn(target)) return [];
		const path = toPosix(textOf(target) ?? 'a plugin that is given as code');
		const isOwn = path.startsWith('.') || path.endsWith('babel-preset.js');
		const name = isOwn ? path : packageNameOf(fromPackageName(path)) || path;
		const [, known] = BUILT_IN.find(([pattern]) => pattern.test(name)) ?? [];
		const option = known && unknownKey(settings, known);
		if (!known || option) return option ? `${name} with ${option}` : name;
		const { pragma, pragmaFrag, importSource } = fieldsOf(settings);
		Object.assign(jsx, jsxOf(pragma, pragmaFrag, importSource));
		return [];
	});
	const ofMode = fieldsOf(env)[process.env.BABEL_ENV ?? process.env.NODE_ENV ?? ''];
	return [
		...itemsOf(unknownKey(config, PLAIN)).map(String),
		...parts,
		...(ofMode ? foreignParts(ofMode, jsx) : []),
	];
}

function readConfig(file: string, { modules }: Tools): unknown {
	const config = loadConfig(file, 'babel', modules);
	const mode = process.env.BABEL_ENV ?? process.env.NODE_ENV;
	const pass = () => {};
	const api = {
		cache: Object.assign(() => {}, { forever: pass, never: pass, using: pass, invalidate: pass }),
		env: (test?: unknown) =>
			isCallback(test) ? test(mode) : test ? itemsOf(test).includes(mode) : mode,
		caller: (test: (caller: object) => unknown) => test(CALLER),
		assertVersion: pass,
	};
	const value = isCallback(config) ? config(api) : config;
	return value instanceof Promise ? { promise: value } : value;
}

/** With these, Babel's presets leave imports to the bundler. */
const CALLER = {
	name: 'babel-loader',
	target: 'web',
	supportsStaticESM: true,
	supportsDynamicImport: true,
	supportsTopLevelAwait: true,
};

interface Babel {
	transformAsync(
		code: string,
		options: object,
	): Promise<{ code: string; map?: object; externalDependencies?: Set<string> } | null>;
}

async function runBabel(
	{ text, map }: { text: string; map?: object | undefined },
	{ options, configFile }: { options: Fields; configFile: string | undefined },
	{ resourcePath, sourceMap }: LoaderContext,
	{ root, modules }: Tools,
	files: Set<string>,
) {
	const babel = (modules.requireInstalled('@babel/core') ?? require('@babel/core')) as Babel;
	try {
		const result = await babel.transformAsync(text, {
			cwd: root,
			highlightCode: false,
			// Without source maps, this keeps the lines of later messages true.
			retainLines: !sourceMap,
			...options,
			filename: resourcePath,
			sourceFileName: resourcePath,
			sourceMaps: sourceMap,
			inputSourceMap: map ?? undefined,
			caller: { ...CALLER, ...fieldsOf(options.caller) },
		});
		for (const file of result?.externalDependencies ?? []) files.add(file);
		return result ? { text: result.code, map: result.map ?? undefined } : { text, map };
	} catch (error) {
		const { line, column } = fieldsOf(fieldsOf(error).loc) as { line?: number; column?: number };
		const [first = ''] = messageOf(error).split('\n');
		const message = first
			.replace(/^\[BABEL\] | \(While processing: .*/g, '')
			.replace(`${resourcePath}: `, '');
		const isMissing = message.includes('Cannot find');
		return fail({
			code: 'babel',
			message: `Babel failed: ${message}`,
			remedies: isMissing ? ['Install it, or take it out of the Babel config.'] : [],
			// A fault of the config is the same for every source, and is reported once.
			...(!isMissing && first.startsWith(resourcePath)
				? { file: display(root, resourcePath), line, column }
				: configFile && { file: display(root, configFile) }),
		});
	}
}
