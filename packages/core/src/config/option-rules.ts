import {
	either,
	fields,
	isBoolean,
	isFunction,
	isNumber,
	isText,
	listOf,
	matching,
	oneOf,
	recordOf,
	type Test,
} from '../base/shapes';
import { SIZE } from '../base/sizes';
import type { Options } from '../model/options';

export interface Rule {
	accepts: Test;
	/** Completes "Set it to …". */
	expected: string;
	/** For an object with keys of the user's choice: the rule for each value, to name the wrong one. */
	each?: Rule;
	/** What DEWP makes of a value that is not accepted. Without this, such a value is an error. */
	coerce?: (value: unknown) => unknown;
}

const isRelease = matching(/^\d{1,3}(\.\d{1,3}){0,2}$/);
const isUnset = oneOf(null, false, '', 0);
const texts = listOf(isText);

const flag: Rule = { accepts: isBoolean, expected: 'true or false' };
const looseFlag: Rule = { ...flag, coerce: Boolean };
const callback: Rule = { accepts: isFunction, expected: 'a function', coerce: () => undefined };
const handleLists: Rule = {
	accepts: either(texts, recordOf(texts)),
	expected: 'a list of handles, such as ["jquery"], or such lists by entry name',
};

const entryList: Rule = {
	accepts: either(texts, recordOf(either(isText, listOf(isText, 1)))),
	expected:
		'files by entry name, such as { "admin": "src/admin.js" }, or a list of files and globs',
};

const size: Rule = {
	accepts: matching(SIZE),
	expected: 'a size with its unit, such as "900 B", "50 kB" or "1.5 MB"',
};

const loading = {
	strategy: oneOf('defer', 'async'),
	in_footer: isBoolean,
	fetchpriority: oneOf('auto', 'low', 'high'),
	clientNavigation: isBoolean,
};

const isNamespace = fields({ global: isText, handlePrefix: isText }, ['global']);

export const RULES: Record<keyof Options, Rule> = {
	injectPolyfill: looseFlag,
	useDefaults: looseFlag,
	combineAssets: looseFlag,
	outputFormat: {
		accepts: oneOf('php', 'json'),
		expected: '"php" or "json"',
		coerce: () => 'json',
	},
	outputFilename: {
		accepts: either(isText, isFunction, isUnset),
		expected: 'a file name, such as "[name].asset.php", or a function that returns one',
	},
	combinedOutputFile: {
		accepts: either(isText, isUnset),
		expected: 'a file name, such as "assets.php"',
	},
	externalizedReport: {
		accepts: either(isBoolean, isText),
		expected: 'true, false or a file name',
		coerce: Boolean,
	},
	requestToExternal: callback,
	requestToExternalModule: callback,
	requestToHandle: callback,
	kind: {
		accepts: oneOf('script', 'module', 'library'),
		expected: '"script", "module" or "library"',
	},
	bundledPackages: { accepts: texts, expected: 'a list of package names, such as ["lodash"]' },
	externalNamespaces: {
		accepts: recordOf(isNamespace, matching(/^[^@/]+$/)),
		expected:
			'scopes without their "@", such as { "acme": { "global": "acme", "handlePrefix": "acme" } }',
	},
	externalModules: { accepts: texts, expected: 'a list of module ids, such as ["@acme/store"]' },
	presets: { accepts: listOf(oneOf('woocommerce')), expected: '["woocommerce"], the only preset' },
	extraDependencies: handleLists,
	handlePrefix: { accepts: isText, expected: 'a name, such as "my-plugin"' },
	wordpress: {
		accepts: either(isRelease, oneOf(false)),
		expected: 'a release as a string, such as "6.6", or false',
	},
	woocommerce: {
		accepts: either(isRelease, oneOf(false)),
		expected: 'a release as a string, such as "9.0", or false',
	},
	upcoming: flag,
	against: { accepts: isText, expected: 'a folder, such as "../wordpress-beta"' },
	assumeProvided: {
		accepts: texts,
		expected:
			'a list of handles, requests or "request#name", such as ["@wordpress/components#Tabs"]',
	},
	forbiddenHandles: handleLists,
	budgets: {
		accepts: recordOf(size.accepts, isText),
		expected: 'sizes by entry name or glob, such as { "admin": "200 kB", "**/view": "20 kB" }',
		each: size,
	},
	scriptsInModules: flag,
	restoreGettext: flag,
	sharedChunks: flag,
	entryManifest: {
		accepts: either(isBoolean, matching(/(^|.\.)(php|json)$/)),
		expected: 'true, "php", "json", or a file name that ends in .php or .json',
	},
	register: {
		accepts: either(
			isBoolean,
			fields({ ...loading, entries: recordOf(fields(loading)), textDomain: isText }),
		),
		expected:
			'true, or { "entries": { "<entry>": settings }, "textDomain": "…" }. Settings are strategy ("defer" or "async"), ' +
			'in_footer (true or false), fetchpriority ("auto", "low" or "high") and clientNavigation (true or false)',
	},
	translations: {
		accepts: either(isBoolean, fields({ from: isText, bundledPackages: either(isBoolean, texts) })),
		expected:
			'true, false, or { "from": "languages", "bundledPackages": ["@wordpress/dataviews"] }',
	},
	blocks: {
		accepts: either(
			isText,
			oneOf(false),
			fields({ source: isText, versionStyles: isBoolean, extensions: texts, copyPhp: isBoolean }),
		),
		expected:
			'a folder, such as "src", or { "source": "src", "versionStyles": true, "extensions": [], "copyPhp": false }',
	},
	fallbackPackages: {
		accepts: listOf(either(isText, fields({ name: isText, replaceBelow: isRelease }, ['name']))),
		expected:
			'a list of package names, or of { "name": "@wordpress/notices", "replaceBelow": "7.0" }',
	},
	jsxRuntime: { accepts: oneOf('wordpress', 'inline'), expected: '"wordpress" or "inline"' },
	compat: { accepts: oneOf('wp-scripts', false), expected: '"wp-scripts" or false' },
	hooks: { accepts: isFunction, expected: 'a function that receives the hooks' },
	entries: entryList,
	moduleEntries: entryList,
	sourcePath: { accepts: isText, expected: 'a folder, such as "src"' },
	outputPath: { accepts: isText, expected: 'a folder, such as "build"' },
	alias: {
		accepts: recordOf(either(isText, oneOf(false))),
		expected: 'paths, packages or false by request, such as { "@": "./src" }',
	},
	define: {
		accepts: recordOf(either(isText, isBoolean, isNumber, oneOf(null))),
		expected: `JavaScript code by name, such as { "process.env.API_URL": "'/api'" }`,
	},
	copy: {
		accepts: listOf(
			either(
				isText,
				fields({ from: isText, to: isText, context: isText, ignore: texts }, ['from']),
			),
		),
		expected: 'a list of files, folders and globs, or of { "from": "src/fonts", "to": "fonts" }',
	},
	rtl: flag,
	webpackConfig: {
		accepts: either(isText, oneOf(false)),
		expected: 'a file, such as "webpack.config.js", or false',
	},
};

export function isOption(key: string): boolean {
	return Object.hasOwn(RULES, key);
}
