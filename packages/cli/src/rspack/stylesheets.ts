// Which file each stylesheet goes to.
import type { Compiler, OptimizationSplitChunksOptions, RspackPluginInstance } from '@rspack/core';
import { escapeRegExp, SPLIT_STYLE, splitPath } from '@wp-assets/core/adapter';
import { styleChunkName } from '../config/stand-ins/wp-scripts-config';
import { fieldsOf } from '../config/values';

type SplitChunks = OptimizationSplitChunksOptions | false | undefined;

/**
 * wp-scripts' one group for `style.*` files gives a stylesheet that two entries import only to the
 * first, and throws on a lazy chunk. So each of these entries gets a group of its own.
 */
export function splitStyles(given: SplitChunks, entries: string[]): SplitChunks {
	const { style, ...others } = (given && given.cacheGroups) || {};
	if (fieldsOf(style).name !== styleChunkName) return given;
	const groups = entries.map((name) => [
		`style-${name}`,
		{
			...fieldsOf(style),
			test: fieldsOf(style).test ?? SPLIT_STYLE,
			chunks: new RegExp(`^${escapeRegExp(name)}$`),
			name: splitPath(name),
		},
	]);
	return { ...given, cacheGroups: { ...Object.fromEntries(groups), ...others } };
}

/** Rspack makes a script for every entry. These get none, and so no asset file either. */
export function withoutScripts(entries: string[]): RspackPluginInstance {
	const apply = ({ hooks, rspack }: Compiler) =>
		hooks.thisCompilation.tap('wp-assets', (compilation) => {
			const stage = rspack.Compilation.PROCESS_ASSETS_STAGE_PRE_PROCESS;
			compilation.hooks.processAssets.tap({ name: 'wp-assets', stage }, () => {
				for (const name of entries) {
					const { files = [] } = compilation.entrypoints.get(name)?.getEntrypointChunk() ?? {};
					for (const file of [...files].filter((one) => /\.m?js(?:\?|$)/.test(one)))
						compilation.deleteAsset(file);
				}
			});
		});
	return { apply };
}
