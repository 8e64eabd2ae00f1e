import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { BuildOptions } from 'esbuild';
import { esbuildTarget } from '../config/browsers';
import type { CommandOptions } from '../config/command-options';
import { OUTPUT_URL } from '../plugins/media/output-url';
import type { Job } from './plan';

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

/** A job's esbuild options, with those that make esbuild read a project as wp-scripts does. */
export function withDefaults(
	{ esbuild }: Job,
	command: CommandOptions,
	browsers: string[] | undefined,
): BuildOptions {
	const { root, production } = command;
	const debug = JSON.stringify(!production);
	return {
		absWorkingDir: root,
		outdir: command.outputDir,
		bundle: true,
		format: 'iife',
		minify: production,
		sourcemap: command.sourceMaps,
		target: esbuildTarget(browsers),
		jsx: 'automatic',
		resolveExtensions: ['.jsx', '.ts', '.tsx', '.js', '.mjs', '.mts', '.json'],
		tsconfigRaw: typeScriptConfig(root),
		...esbuild,
		loader: { '.js': 'jsx', '.mjs': 'jsx', ...esbuild.loader },
		define: {
			'process.env.NODE_ENV': JSON.stringify(production ? 'production' : 'development'),
			SCRIPT_DEBUG: debug,
			'globalThis.SCRIPT_DEBUG': debug,
			global: 'globalThis',
			__webpack_public_path__: OUTPUT_URL,
			'module.hot': 'undefined',
			'import.meta.webpackHot': 'undefined',
			...esbuild.define,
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

/** The project's `paths` apply. Its `jsx` does not: that is set for the type checker, as Babel never read it. */
function typeScriptConfig(root: string): string {
	const file = ['tsconfig.json', 'jsconfig.json'].find((name) => existsSync(join(root, name)));
	return JSON.stringify({
		extends: file && `./${file}`,
		compilerOptions: { jsx: 'react-jsx', alwaysStrict: false },
	});
}
