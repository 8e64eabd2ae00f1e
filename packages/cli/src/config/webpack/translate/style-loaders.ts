// The options of css-loader, postcss-loader and sass-loader.
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { display } from '../../../paths';
import { readBrowsers, WORDPRESS_BROWSERS } from '../../browsers';
import { BUILT_IN_POSTCSS } from '../stand-ins/stand-ins';
import { fieldsOf, isCallback, isObject, itemsOf, textOf, textsOf } from '../values';
import { otherOptions, type Translate } from './loader-options';

export const css: Translate = (options, rule, { config: { settings } }) => {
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

export const postcss: Translate = ({ postcssOptions }, _, to) => {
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
	const nameOf = ([plugin]: unknown[]): string => textOf(plugin) ?? Object(plugin).postcssPlugin;
	const own = pairs.filter((pair) => !BUILT_IN_POSTCSS.has(nameOf(pair)));
	if (own.length > 0) {
		const load = createRequire(join(to.root, 'package.json'));
		const overrideBrowserslist = readBrowsers(to.root) ?? WORDPRESS_BROWSERS;
		// A list of plugins takes the place of the command's own step for prefixes.
		const prefixes = pairs.some((pair) => nameOf(pair) === 'autoprefixer');
		to.config.settings.postcssPlugins = [
			...own.map(([plugin, options]) =>
				typeof plugin === 'string' ? load(plugin)(options === true ? undefined : options) : plugin,
			),
			...(prefixes ? [require('autoprefixer')({ overrideBrowserslist })] : []),
		];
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

export const sass: Translate = (options, rule, to) => {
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
