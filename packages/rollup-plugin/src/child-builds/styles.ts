// Stylesheets that are entries themselves, and a block's `style-<entry>.css`.
import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { ChunkGraph } from '@wp-assets/core';
import { SPLIT_STYLE, toPosix } from '@wp-assets/core/adapter';
import type { Plugin, PluginContext } from 'rollup';
import { virtualModules } from './input';

export const STYLES_ENTRY = '\0wp-assets-styles';

/** Loads an entry that imports these stylesheets. Plain CSS that no plugin takes is copied. */
export function stylesEntry(name: string, sources: string[]): Plugin {
	const copied = new Map<string, string>();
	// In use, so that neither a CSS module nor the chunk is dropped.
	const code = sources
		.map((source, n) => `import * as s${n} from ${JSON.stringify(source)}; console.log(s${n});`)
		.join('\n');
	return {
		...virtualModules(new Map([[STYLES_ENTRY, code]])),
		transform: {
			order: 'post',
			handler(text, id) {
				const isPlain = sources.includes(toPosix(id)) && extname(id) === '.css';
				if (!isPlain || text.trim() !== readFileSync(id, 'utf8').trim()) return null;
				copied.set(toPosix(id), text);
				return { code: '', map: null, moduleType: 'js' };
			},
		},
		generateBundle(_, bundle) {
			const fileName = `${name}.css`;
			if (copied.size === 0 || Object.keys(bundle).some((file) => file.endsWith('.css'))) return;
			const source = sources.flatMap((id) => copied.get(id) ?? []).join('\n');
			this.emitFile({ type: 'asset', fileName, source });
		},
	};
}

/** For a build that is to give only the styles which an entry needs at once. */
export const skippingLazyImports: Plugin = {
	name: 'wp-assets:skipping-lazy-imports',
	resolveDynamicImport: () => false,
};

/** Empties the `style.*` files of a build. A CSS module stays, since the script needs its names. */
export function movingStyles(isWanted: () => boolean): Plugin {
	return {
		name: 'wp-assets:moving-styles',
		load: {
			order: 'pre',
			filter: { id: SPLIT_STYLE },
			handler: (id) =>
				SPLIT_STYLE.test(id) && !/\.module\.\w+$/.test(id) && isWanted() ? '' : null,
		},
	};
}

/** The sources of each `style-<entry>.css` that is wanted of this build. */
export function findSplits(
	context: PluginContext,
	{ entries }: ChunkGraph,
	splitOf: (entry: string) => string | undefined,
	withLazy: boolean,
): Map<string, string[]> {
	const splits = new Map<string, string[]>();
	for (const { name, sources } of entries) {
		const sheet = splitOf(name);
		if (sheet === undefined) continue;
		const found = sources.flatMap((source) => splitSources(context, source, withLazy));
		if (found.length > 0) splits.set(sheet, found);
	}
	return splits;
}

/** The `style.*` files that a module leads to, in the order of their imports. */
function splitSources(context: PluginContext, start: string, withLazy: boolean): string[] {
	const seen = new Set<string>();
	const stack = [start];
	for (let id = stack.pop(); id !== undefined; id = stack.pop()) {
		if (seen.has(id)) continue;
		seen.add(id);
		const { importedIds = [], dynamicallyImportedIds = [] } = context.getModuleInfo(id) ?? {};
		stack.push(...[...importedIds, ...(withLazy ? dynamicallyImportedIds : [])].toReversed());
	}
	return [...seen].filter((id) => SPLIT_STYLE.test(id));
}
