import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import type { Options } from '@wp-assets/core';
import type { InputOption } from 'rollup';
import type { ViteChunk } from '../build';
import { createPlugin } from '../plugin';
import { isWrapped } from '../quirks/formats';
import type { Plugin, ResolvedConfig } from 'vite' with { 'resolution-mode': 'import' };

/** The plugins for one environment of `vite build`. */
export function buildPlugins(
	{ root, build }: Pick<ResolvedConfig, 'root' | 'build'>,
	options: Options | undefined,
): Plugin[] {
	const chunks = new Map<string, ViteChunk>();
	const outputs = [build.rolldownOptions.output ?? {}].flat();
	const isClassic = outputs.every(({ format }) => isWrapped(format));

	const companion: Plugin = {
		name: 'wp-assets:vite',
		options: (config) => ({
			...config,
			// Takes back Vite's default, under which a chunk may import its entry.
			...(!isClassic && { preserveEntrySignatures: build.rolldownOptions.preserveEntrySignatures }),
			// Unminified code names its modules from there, and a version must not depend on that.
			...(isFoundFrom(root, config.input, outputs) && { cwd: config.cwd ?? root }),
		}),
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
	const main = createPlugin(options, { root, chunks }) as Plugin;
	return [companion, ...(isClassic ? [NO_PRELOADING] : []), main];
}

/** Whether the paths in a config mean the same with the root as the working directory. */
function isFoundFrom(root: string, input: InputOption = [], outputs: { dir?: string }[]): boolean {
	const files = typeof input === 'string' ? [input] : Object.values(input);
	return (
		outputs.every(({ dir = root }) => isAbsolute(dir)) &&
		files.every((file) => existsSync(resolve(root, file)))
	);
}

/** A classic script has no chunks to preload, and Vite's helper needs `import.meta`. */
const NO_PRELOADING: Plugin = {
	name: 'wp-assets:no-preloading',
	load: {
		order: 'pre',
		filter: { id: /^\Wvite\/preload-helper\.js$/ },
		handler: () => 'export const __vitePreload = (load) => load();',
	},
	// Vite still passes `import.meta.url` to the helper, and would warn of what it wrote itself.
	onLog: (_, { code, id = '' }) =>
		code !== 'EMPTY_IMPORT_META' || !existsSync(id) || readFileSync(id).includes('import.meta'),
};
