import { existsSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import type { Options } from '@wp-assets/core';
import type { InputOption } from 'rollup';
import type { Output, ViteChunk } from '../build';
import { createPlugin } from '../plugin';
import { isWrapped } from '../quirks/formats';
import { isOutDirPreparer, type OutDirConfig, takeOverOutDir } from './out-dir';
import { isPreloader, NO_CLASSIC_PRELOADS } from './preloading';
import type { Plugin } from 'vite' with { 'resolution-mode': 'import' };

/** The plugins for one environment of `vite build`. */
export function buildPlugins(
	resolved: OutDirConfig,
	environment: string,
	options: Options | undefined,
): Plugin[] {
	const { root, build } = resolved;
	const { outDir, reset } = takeOverOutDir(resolved, environment);
	const chunks = new Map<string, ViteChunk>();
	const outputs = [build.rolldownOptions.output ?? {}].flat();
	const isClassic = outputs.every(({ format }) => isWrapped(format));

	const companion: Plugin = {
		name: 'wp-assets:vite',
		options: (config) => ({
			...config,
			// A classic script loads its chunks itself, and Vite's helper needs `import.meta`.
			plugins: [config.plugins]
				.flat()
				.filter((plugin) => !(isClassic && isPreloader(plugin)) && !isOutDirPreparer(plugin)),
			// Takes back Vite's default, under which a chunk may import its entry.
			preserveEntrySignatures: build.rolldownOptions.preserveEntrySignatures,
			// Unminified code names its modules from there, and a version must not depend on that.
			...(isFoundFrom(root, config.input, outputs) && { cwd: config.cwd ?? root }),
		}),
		watchChange: reset,
		// Vite shows a chunk's styles only to the plugins that it was given itself.
		generateBundle: {
			order: 'pre',
			handler(_, bundle) {
				chunks.clear();
				for (const chunk of Object.values(bundle)) {
					if (chunk.type !== 'chunk' || !chunk.viteMetadata) continue;
					const { name, isEntry, facadeModuleId } = chunk;
					const { importedCss, importedAssets } = chunk.viteMetadata;
					// Vite goes on to add those of the chunks it removes, and to take a CSS entry's own out.
					const own = [...importedCss];
					const styles = () => [
						...new Set([...[...importedCss].filter((file) => !own.includes(file)), ...own]),
					];
					chunks.set(chunk.fileName, {
						name,
						isEntry,
						facadeModuleId,
						styles,
						assets: importedAssets,
					});
				}
			},
		},
	};
	// Rolldown takes Rollup's plugins, but has types of its own.
	const main = createPlugin(options, {
		root,
		chunks,
		outDir,
		outputs: outputs as Output[],
	}) as Plugin;
	return [companion, ...(isClassic ? [] : [NO_CLASSIC_PRELOADS as Plugin]), main];
}

/** Whether the paths in a config mean the same with the root as the working directory. */
function isFoundFrom(root: string, input: InputOption = [], outputs: { dir?: string }[]): boolean {
	const files = typeof input === 'string' ? [input] : Object.values(input);
	return (
		outputs.every(({ dir = root }) => isAbsolute(dir)) &&
		files.every((file) => existsSync(resolve(root, file)))
	);
}
