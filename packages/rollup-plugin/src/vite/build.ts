import { existsSync, readFileSync } from 'node:fs';
import type { Options } from '@wp-assets/core';
import type { Plugin, ResolvedConfig } from 'vite' with { 'resolution-mode': 'import' };
import type { ViteChunk } from '../graph/styles';
import { createPlugin } from '../plugin';
import { isWrapped } from '../render/format';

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
		// Takes back Vite's default, under which a chunk may import its entry.
		options: (config) =>
			isClassic
				? null
				: { ...config, preserveEntrySignatures: build.rolldownOptions.preserveEntrySignatures },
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
