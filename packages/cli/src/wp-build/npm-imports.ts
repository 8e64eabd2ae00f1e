// Makes a transpiled file's imports such that plain Node can follow them.
import { readFileSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { isInside } from '@wp-assets/core/internal';
import { scriptsAt } from '@wp-assets/core/internal/wp-build';
import type { Loader, OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from 'esbuild';
import { display } from '../paths';
import { STYLE_FILE } from '../plugins/styles/sheet';
import type { WpBuildContext } from './context';
import { resolveOwnPackages } from './package-sources';
import type { Format } from './workers';

export const OUTPUTS = {
	cjs: { folder: 'build', ending: '.cjs' },
	esm: { folder: 'build-module', ending: '.mjs' },
};

const LAZY = 'lazy';

/** `sources` are the files that have a twin in the output. Any other file is bundled into its importer. */
export function npmImportsPlugin(
	sources: Set<string>,
	format: Format,
	context: WpBuildContext,
): Plugin {
	return {
		name: 'wp-assets:npm-imports',
		setup(build) {
			// What the environment is, is for the package's users to say.
			build.initialOptions.define = {};
			const isInlined = (request: string) => STYLE_FILE.test(request) || request.endsWith('.wasm');
			const originals =
				format === 'cjs' ? leaveNodeMode(build, sources, context) : new Map<string, string>();

			const resolveImport = ({
				path,
				importer,
				kind,
				resolveDir,
			}: OnResolveArgs): OnResolveResult | undefined => {
				if (kind === 'entry-point' || isInlined(path)) return undefined;
				if (!/^\.\.?(?:\/|$)/.test(path)) return { path, external: true };

				const file = findSource(path, resolveDir, sources);
				// Node imports JSON only with an attribute, and then gives none of its keys as names.
				const isOwnFile = file && !(format === 'esm' && file.endsWith('.json'));
				if (!isOwnFile || !sources.has(originals.get(importer) ?? importer)) return undefined;

				const way = display(resolveDir, file).replace(/^(?!\.\.\/)/, './');
				const built = way.replace(/(?<=.)\.m?[jt]sx?$/, OUTPUTS[format].ending);
				// A native import() would take all of a CommonJS file for its default export.
				const isLazyRequire = format === 'cjs' && kind === 'dynamic-import';
				return isLazyRequire ? { path: built, namespace: LAZY } : { path: built, external: true };
			};

			build.onResolve({ filter: /^/, namespace: LAZY }, ({ path }) => ({ path, external: true }));
			build.onLoad({ filter: /^/, namespace: LAZY }, ({ path }) => ({
				contents: `module.exports = require(${JSON.stringify(path)});`,
			}));
			build.onResolve({ filter: /^/ }, resolveImport);
			resolveOwnPackages(build, context, isInlined);
			context.workers.serve(build);
		},
	};
}

function findSource(request: string, folder: string, sources: Set<string>): string | undefined {
	const path = resolve(folder, request);
	const isFolder = /(?:^|\/)\.{0,2}$/.test(request);
	// TypeScript has imports name the built file.
	const typed = [path.replace(/js$/, 'ts'), path.replace(/jsx?$/, 'tsx')];
	const candidates = isFolder
		? scriptsAt(join(path, 'index'))
		: [path, ...typed, ...scriptsAt(path), `${path}.json`];
	return candidates.map((file) => resolve(file)).find((file) => sources.has(file));
}

/**
 * In a file that Node reads as an ES module, esbuild takes all of a required file for its default
 * export, which wraps that twice. It tells such a file by its ending, and by its package's `type`
 * unless a plugin has resolved it. Returns the files' real paths by those that esbuild is given.
 */
function leaveNodeMode(
	build: PluginBuild,
	sources: Set<string>,
	{ layout, host }: WpBuildContext,
): Map<string, string> {
	const folders = layout.packages.flatMap(({ manifest, folder }) =>
		manifest.type === 'module' ? join(host.root, folder) : [],
	);
	const disguise = (file: string) => file.replace(/\.m([jt]s)$/, '$&.$1');
	const affected = [...sources].filter(
		(file) => disguise(file) !== file || folders.some((folder) => isInside(folder, file)),
	);
	const originals = new Map(affected.map((file) => [disguise(file), file]));
	if (originals.size === 0) return originals;

	build.onResolve({ filter: /\.m?[jt]sx?$/ }, ({ path, kind }) => {
		const isAffected =
			kind === 'entry-point' && originals.has(disguise(path)) && !path.endsWith('worker-code.ts');
		return isAffected ? { path: disguise(path) } : undefined;
	});
	build.onLoad({ filter: /\.m(?:js\.js|ts\.ts)$/ }, ({ path }) => {
		const loader: Loader = extname(path) === '.ts' ? 'ts' : 'jsx';
		return {
			contents: readFileSync(originals.get(path) ?? path),
			loader,
			resolveDir: dirname(path),
		};
	});
	return originals;
}
