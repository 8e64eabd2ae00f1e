// `module`. The command does the work of the usual loaders. Any other fails the build where it matches.
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { display } from '../../../paths';
import { foreignBabelParts } from '../../babel';
import { BUILT_IN_POSTCSS } from '../stand-ins/stand-ins';
import { type Fields, fieldsOf, isCallback, isObject, itemsOf, textOf, textsOf } from '../values';
import { ASSET_LOADERS, translateAssetRules } from './asset-rules';
import { checkKeys, toFinding, type Translation, type Unsupported } from './context';
import { flattenRules, type Rule } from './rule-set';

/** What a loader's options ask for that the command does not do. */
type Gap = Pick<Unsupported, 'what' | 'severity' | 'remedy'> & { word: string };
type Translate = (options: Fields, rule: Rule, to: Translation) => Gap[];

const PASSED = [
	...ASSET_LOADERS,
	'cache-loader',
	'esbuild-loader',
	'eslint-loader',
	'mini-css-extract-plugin',
	'source-map-loader',
	'swc-loader',
	'thread-loader',
];

export function translateModule(module: Fields, output: Fields, to: Translation): void {
	checkKeys(to, 'module.', module, [
		'rules',
		'noParse',
		'strictExportPresence',
		'unsafeCache',
		'exprContextCritical',
		'unknownContextCritical',
	]);
	const rules = flattenRules(module.rules);
	translateAssetRules(rules, output, to);
	for (const rule of rules) {
		for (const { name, options } of rule.loaders.filter(
			(loader) => !PASSED.includes(loader.name),
		)) {
			const shown = name.includes('/') && !name.startsWith('@') ? display(to.root, name) : name;
			const gaps = LOADERS.get(name)?.(options, rule, to) ?? [
				{ what: `the loader ${shown}`, severity: 'error', word: shown.split('/').at(-1) ?? name },
			];
			for (const { word, ...gap } of gaps) {
				const effect = (file: string) =>
					`${file} ${gap.severity === 'error' ? 'cannot be built' : 'is built without it'}`;
				to.config.foreignLoaders.push({
					matches: rule.matches,
					finding: (file) =>
						toFinding({ ...gap, effect: effect(display(to.root, file)), place: to.find(word) }),
				});
			}
		}
	}
}

function otherOptions(
	loader: string,
	options: unknown,
	known: string[],
	severity: Gap['severity'],
): Gap[] {
	return Object.entries(fieldsOf(options))
		.filter(([key, value]) => value !== undefined && !known.includes(key))
		.map(([key]) => ({ what: `${loader}'s option ${key}`, severity, word: key }));
}

const babel: Translate = (options) =>
	foreignBabelParts(options).map((name) => ({
		what: `${name} in babel-loader's options`,
		severity: 'warning',
		word: name.split(' ')[0] ?? name,
	}));

const typeScript: Translate = ({ getCustomTransformers }) =>
	otherOptions('ts-loader', { getCustomTransformers }, [], 'error');

const css: Translate = (options, rule, { config: { settings } }) => {
	const { url, modules } = options;
	const { filter } = fieldsOf(url);
	if (url === false || isCallback(filter)) {
		const earlier = settings.keepsUrl;
		settings.keepsUrl = (address, file) =>
			rule.matches(file, '')
				? !isCallback(filter) || !filter(address, file)
				: (earlier?.(address, file) ?? false);
	}
	const localIdentName = textOf(fieldsOf(modules).localIdentName);
	const exportLocalsConvention = textOf(fieldsOf(modules).exportLocalsConvention);
	if (localIdentName ?? exportLocalsConvention)
		settings.cssModules = { localIdentName, exportLocalsConvention };
	// Without `auto`, every file that the rule matches is a CSS module.
	const isForAll =
		Boolean(modules) &&
		fieldsOf(modules).auto !== true &&
		!/module/.test(String(fieldsOf(modules).auto ?? rule.fields.test));
	const remedy = 'Name the CSS modules *.module.css or *.module.scss, and remove the option.';
	return [
		...(isForAll
			? [
					{
						what: "css-loader's option modules",
						severity: 'error' as const,
						word: 'modules',
						remedy,
					},
				]
			: []),
		...otherOptions(
			'css-loader',
			modules,
			[
				'auto',
				'mode',
				'namedExport',
				...Object.entries(settings.cssModules ?? {}).flatMap(([key, value]) => (value ? key : [])),
			],
			'warning',
		),
		...otherOptions(
			'css-loader',
			options,
			['url', 'modules', 'importLoaders', 'sourceMap', 'esModule'],
			'warning',
		),
	];
};

const postcss: Translate = ({ postcssOptions }, _, to) => {
	if (isCallback(postcssOptions))
		return [
			{
				what: "a function as postcss-loader's postcssOptions",
				severity: 'error',
				word: 'postcssOptions',
				remedy: 'Move the plugins to postcss.config.js.',
			},
		];
	const { plugins, config, ...others } = fieldsOf(postcssOptions);
	const given = isObject(plugins)
		? Object.entries(plugins).filter(([, options]) => options !== false)
		: itemsOf(plugins);
	const pairs = given.map((item): unknown[] => [item].flat());
	const isBuiltIn = ([plugin]: unknown[]) =>
		BUILT_IN_POSTCSS.has(textOf(plugin) ?? Object(plugin).postcssPlugin);
	if (!pairs.every(isBuiltIn)) {
		const require = createRequire(join(to.root, 'package.json'));
		to.config.settings.postcssPlugins = pairs.map(([plugin, options]) =>
			typeof plugin === 'string' ? require(plugin)(options === true ? undefined : options) : plugin,
		);
	}
	const isUsual =
		typeof config !== 'string' || /^(?:postcss\.config\.\w+|\.)$/.test(display(to.root, config));
	return otherOptions(
		'postcss-loader',
		{ ...others, config: isUsual ? undefined : config },
		['ident', 'sourceMap'],
		'error',
	);
};

const SASS_PASSED = [
	'charset',
	'fiber',
	'indentedSyntax',
	'indentType',
	'indentWidth',
	'logger',
	'outputStyle',
	'precision',
	'quiet',
	'quietDeps',
	'silenceDeprecations',
	'sourceMap',
	'sourceMapContents',
	'style',
	'verbose',
];

const sass: Translate = (options, rule, to) => {
	const settings = to.config.settings.sass;
	const { includePaths, loadPaths, ...others } = fieldsOf(options.sassOptions);
	const folders = [...textsOf(includePaths), ...textsOf(loadPaths)].map((path) =>
		resolve(to.root, path),
	);
	settings.loadPaths = [...new Set([...settings.loadPaths, ...folders])];

	const data = options.additionalData ?? options.prependData;
	if (typeof data === 'string' || isCallback(data)) {
		const earlier = settings.preprocess;
		settings.preprocess = async (source, file) => {
			if (!rule.matches(file, '')) return earlier ? earlier(source, file) : source;
			if (isCallback(data))
				return String(await data(source, { resourcePath: file, rootContext: to.context }));
			// Where the data ends a statement, the source can start on its line and keep its line numbers.
			const isInline = /;\s*$/.test(data) && !data.includes('//') && file.endsWith('.scss');
			return data + (isInline ? ' ' : '\n') + source;
		};
	}
	return otherOptions(
		'sass-loader',
		isCallback(options.sassOptions) ? { sassOptions: true } : others,
		SASS_PASSED,
		'warning',
	);
};

const LOADERS = new Map<string, Translate>([
	['babel-loader', babel],
	['ts-loader', typeScript],
	['css-loader', css],
	['postcss-loader', postcss],
	['sass-loader', sass],
	[
		'resolve-url-loader',
		() => [
			{ what: 'the loader resolve-url-loader', severity: 'warning', word: 'resolve-url-loader' },
		],
	],
]);
