// What an editor shows for each option in package.json.
import type { Options } from '../model/options';

type OnlyInCode = 'hooks' | `requestTo${string}`;

export const OPTION_DESCRIPTIONS: Record<Exclude<keyof Options, OnlyInCode>, string> = {
	injectPolyfill: "Add wp-polyfill to every script's dependencies. Default false.",
	useDefaults: 'Leave out the packages that WordPress ships. Default true.',
	combineAssets: 'Write one asset file for all scripts instead of one for each. Default false.',
	outputFormat: 'The format of the asset files. Default "php".',
	outputFilename: 'The name of an asset file, such as "[name].deps.php".',
	combinedOutputFile: 'The file that combineAssets writes. Default assets.php or assets.json.',
	externalizedReport:
		'List the requests that were left out, in externalized-dependencies.json or the named file.',
	kind: 'Build classic scripts, script modules or a package for npm. Defaults to what the output format implies.',
	bundledPackages: 'Requests to bundle, with their subpaths, although a rule would leave them out.',
	externalNamespaces:
		'Other npm scopes whose packages are loaded as scripts, by the name of the scope without its "@".',
	externalModules:
		'Ids of script modules that something else registers. Imports of them are left as they are.',
	presets: "Ready rules for other plugins' packages.",
	extraDependencies: 'Handles to add to the dependencies: one list, or lists by entry name.',
	handlePrefix: "The start of the project's own handles. Defaults to what package.json implies.",
	wordpress:
		'The oldest supported release, such as "6.6". What it or a later one lacks fails the build. false turns the checks off.',
	woocommerce:
		'The oldest supported WooCommerce, such as "9.0". What it or a later one lacks fails the build. false turns its checks off.',
	upcoming: 'Also report what is deprecated or about to break. Default false.',
	against: 'The folder of an unpacked WordPress, Gutenberg or WooCommerce to check against too.',
	assumeProvided: 'Handles, requests, globals, stores or "request#name" that need no check.',
	forbiddenHandles: 'Handles that fail the build if they appear: one list, or lists by entry name.',
	budgets:
		'The most that an entry may load at once, gzipped, by entry name or glob: { "**/view": "50 kB" }. More fails the build, except in development.',
	scriptsInModules: 'Let a module read classic packages from their globals. Default false.',
	restoreGettext:
		'In webpack and Rspack: give back the gettext calls and comments that a minifier takes. On by default with register or translations.',
	sharedChunks:
		'With register: what classic entries have in common is one script that runs once. Default false.',
	entryManifest:
		'Write entries.php or entries.json: in outputFormat, in the named format, or to the named file.',
	register: 'Write build.php, which registers all that was built.',
	translations: "Write WordPress's JSON files from the .po files. On by default with register.",
	blocks: 'Build the blocks under this folder. false turns the search for block.json off.',
	fallbackPackages: 'Packages to ship for the releases that lack them.',
	jsxRuntime:
		'"wordpress" lists react-jsx-runtime. "inline" is a few lines on top of the React in WordPress.',
	compat: "Give wp-scripts' values where ours differ, such as CSS module names and image URLs.",
	entries:
		'Classic scripts and stylesheets to build beside the blocks: files by entry name, or a list of files and globs.',
	moduleEntries:
		'Script modules to build beside the blocks: files by entry name, or a list of files and globs.',
	sourcePath: 'Where the sources are. Default "src".',
	outputPath: 'Where to build to. Default "build".',
	alias:
		'For the command: what a request or its first segments stand for. A path, a package, or false for nothing.',
	define: 'For the command: values to put in place of global names. A string is JavaScript code.',
	copy: 'Files, folders and globs to copy into the output folder.',
	rtl: 'Write a right-to-left twin of each stylesheet. Default true for the command, and false for an adapter.',
	webpackConfig:
		'For the command: the webpack config to read, or false for none. Defaults to the one that webpack would find.',
};

/** By option and field, at any depth. */
export const FIELD_DESCRIPTIONS: Record<`${keyof Options}.${string}`, string> = {
	'externalNamespaces.global': 'With "acme", @acme/date-picker is window.acme.datePicker.',
	'externalNamespaces.handlePrefix':
		'With "acme", the handle of @acme/date-picker is acme-date-picker. Defaults to the scope.',
	'register.strategy': 'How a classic script loads.',
	'register.in_footer': 'Print the script in the footer.',
	'register.fetchpriority': "The script's fetchpriority, on the releases that take one.",
	'register.clientNavigation':
		"For modules: load it when the Interactivity API's router navigates to a page that needs it.",
	'register.entries': 'Settings by entry name. They win over those for all entries.',
	'register.textDomain': 'Defaults to the Text Domain header.',
	'translations.from': 'The folder of the .po files. Defaults to the Domain Path header.',
	'translations.bundledPackages':
		"The bundled packages whose strings take the project's text domain: a list, true or false.",
	'blocks.source': 'The folder to search for block.json. Default "src".',
	'blocks.versionStyles': "Add a hash of a block's styles to its version. Default true.",
	'blocks.extensions': "Names of other plugins' blocks that a block.json here attaches assets to.",
	'blocks.copyPhp': 'Copy every PHP file, not only those that the blocks need. Default false.',
	'fallbackPackages.name': 'The package, such as "@wordpress/notices".',
	'fallbackPackages.replaceBelow':
		"Also use it in place of WordPress's own copy on releases below this one.",
	'copy.from': 'A file, a folder or a glob, relative to context.',
	'copy.to': "Relative to the output folder. For one file, it may be the file's new name.",
	'copy.context': "The folder that a glob's matches keep their paths from. Defaults to the root.",
	'copy.ignore': 'Globs of files to leave out.',
};
