// Plugins that add to the files which Rspack has made.
import { Compilation, type Compiler, type RspackPluginInstance, sources } from '@rspack/core';
import { flipCss, rtlPaths } from '@wp-assets/core/internal/wp-build';

const EMPTY_MAP = JSON.stringify({ version: 3, sources: [], names: [], mappings: '' });

export function assetsPlugin(
	stage: number,
	process: (compilation: Compilation) => unknown,
): RspackPluginInstance {
	const apply = ({ hooks }: Compiler) =>
		hooks.thisCompilation.tap('wp-assets', (compilation) =>
			compilation.hooks.processAssets.tapPromise({ name: 'wp-assets', stage }, async () => {
				await process(compilation);
			}),
		);
	return { apply };
}

/** Rspack makes no source map for a script that only exports again, and @wordpress/build does. */
export const EMPTY_MAPS = assetsPlugin(
	Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE,
	(compilation) => {
		for (const file of [...compilation.chunks].flatMap(({ files }) => [...files]))
			if (!compilation.getAsset(`${file}.map`))
				compilation.emitAsset(`${file}.map`, new sources.RawSource(EMPTY_MAP));
	},
);

/** For a job without the adapter. The others get their twins from the core. */
export const RTL_TWINS = assetsPlugin(Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE, (compilation) => {
	for (const { name, source } of compilation.getAssets()) {
		const [twin] = rtlPaths(name);
		if (twin && !compilation.getAsset(twin))
			compilation.emitAsset(twin, new sources.RawSource(flipCss(String(source.source()), name)));
	}
});
