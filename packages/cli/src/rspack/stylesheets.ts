// Which file each stylesheet goes to.
import { readFileSync } from 'node:fs';
import type { Compiler, OptimizationSplitChunksOptions, RspackPluginInstance } from '@rspack/core';
import type { ChunkGraph, Finding } from '@wp-assets/core';
import { escapeRegExp, SPLIT_STYLE, splitPath, withoutQuery } from '@wp-assets/core/adapter';
import { styleChunkName } from '../config/stand-ins/wp-scripts-config';
import { fieldsOf } from '../config/values';
import { display } from '../paths';
import { toError } from './findings';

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

/** An entry named `style-index` has the file that the `style.*` imports of `index` would go to. */
export function findSplitClashes({ entries }: ChunkGraph): Finding[] {
	const names = new Set(entries.map(({ name }) => name));
	const clashing = entries.filter(
		({ name, chunk }) =>
			names.has(splitPath(name)) && chunk.modules.some((module) => SPLIT_STYLE.test(module)),
	);
	return clashing.map(({ name }) => ({
		code: 'output-clash',
		severity: 'error',
		message: `Two stylesheets would be written to ${splitPath(name)}.css: the entry of that name, and the style.* imports of "${name}".`,
		remedies: ['Give one of the entries another name.'],
	}));
}

/** Of two files in `url()` that an asset rule gives one name, Rspack would keep the last in silence. */
export function urlClashesPlugin(root: string): RspackPluginInstance {
	const apply = ({ hooks }: Compiler) =>
		hooks.thisCompilation.tap('wp-assets', (compilation) => {
			const sources = new Map<unknown, string>();
			compilation.hooks.executeModule.tap({ name: 'wp-assets', stage: 1 }, ({ moduleObject }) => {
				const [, source] = /^asset(?:\/resource)?\|(.+)/.exec(moduleObject.id) ?? [];
				if (!source || source.includes('!')) return;
				const file = withoutQuery(source);
				const other = sources.get(moduleObject.exports) ?? file;
				sources.set(moduleObject.exports, other);
				if (other === file || readFileSync(other).equals(readFileSync(file))) return;
				const both = [other, file].map((path) => display(root, path)).sort();
				const message = `${both.join(' and ')} would be copied to one path.`;
				const remedies = ["Rename one of them, or put [hash] into the asset rule's file name."];
				compilation.errors.push(
					toError([{ code: 'output-clash', severity: 'error', message, remedies }]),
				);
			});
		});
	return { apply };
}
