import type { BuildOptions } from 'esbuild';
import { esbuildTarget } from '../config/browsers';
import type { CommandOptions } from '../config/command-options';
import { type Compat, DEFAULT_SETTINGS } from '../config/settings';
import { OUTPUT_URL } from '../plugins/media/output-url';
import { NO_DEFINE } from '../plugins/webpack-compat/forms/amd';
import { isPlainDefine } from '../plugins/webpack-compat/forms/free-names';
import { plainAliases } from '../plugins/webpack-compat/resolve';
import type { Job } from './plan';
import { typeScriptConfig } from './tsconfig';

// For an old browser esbuild would refuse these rather than rewrite them, so scripts stop at ES2015.
const NEVER_LOWERED = [
	'array-spread',
	'arrow',
	'class',
	'const-and-let',
	'default-argument',
	'destructuring',
	'dynamic-import',
	'for-of',
	'generator',
	'import-meta',
	'nested-rest-binding',
	'new-target',
	'object-accessors',
	'object-extensions',
	'rest-argument',
	'top-level-await',
];

const EXTENSIONS = ['.jsx', '.ts', '.tsx', '.js', '.mjs', '.mts', '.json', '.cjs', '.cts'];

/** A job's esbuild options, with those that make esbuild read a project as wp-scripts does. */
export function withDefaults(
	{ esbuild, loaders }: Job,
	command: CommandOptions,
	browsers: string[] | undefined,
	settings = DEFAULT_SETTINGS,
): BuildOptions {
	const { root, production } = command;
	const debug = JSON.stringify(!production);
	const mode = production ? 'production' : 'development';
	return {
		absWorkingDir: root,
		outdir: command.outputDir,
		bundle: true,
		format: 'iife',
		minify: production,
		sourcemap: command.sourceMaps,
		target: esbuildTarget(browsers),
		jsx: 'automatic',
		resolveExtensions: settings.extensions ?? EXTENSIONS,
		alias: plainAliases(settings.alias),
		nodePaths: settings.modulePaths,
		tsconfigRaw: typeScriptConfig(root, settings.compat),
		// A job with loaders of its own follows @wordpress/build, which resolves as esbuild does.
		...(!loaders && webpackResolving(mode, settings.compat)),
		...esbuild,
		loader: { '.js': 'jsx', '.mjs': 'jsx', '.cjs': 'jsx', ...esbuild.loader },
		define: {
			'process.env.NODE_ENV': JSON.stringify(mode),
			SCRIPT_DEBUG: debug,
			'globalThis.SCRIPT_DEBUG': debug,
			global: 'globalThis',
			__webpack_public_path__: OUTPUT_URL,
			'module.hot': 'undefined',
			'import.meta.webpackHot': 'undefined',
			'__webpack_require__.p': OUTPUT_URL,
			__webpack_nonce__: 'globalThis.__webpack_nonce__',
			__non_webpack_require__: 'globalThis.require',
			__dirname: '"/"',
			__filename: '"/index.js"',
			define: NO_DEFINE,
			...esbuild.define,
			...Object.fromEntries(Object.entries(settings.define).filter(isPlainDefine)),
		},
		supported: {
			...Object.fromEntries(NEVER_LOWERED.map((feature) => [feature, true])),
			...esbuild.supported,
		},
		write: false,
		metafile: true,
		logLevel: 'silent',
	};
}

function webpackResolving(mode: string, compat: Compat): BuildOptions {
	if (!compat) return { conditions: [mode, 'module'] };
	// Left to itself, esbuild takes a package's `main` for `require()`.
	return { conditions: [mode, 'module', 'webpack'], mainFields: ['browser', 'module', 'main'] };
}
