// Vite wraps each `import()` in a helper that preloads the chunk as a module, which a classic one is not.
import type { Plugin } from 'rollup';
import { planOf } from '../output';

const FLAG = '__VITE_IS_MODERN__';

export function isPreloader(plugin: unknown): boolean {
	return Object(plugin).name === 'builtin:vite-build-import-analysis';
}

/** Switches the helper off in a linked output, where the build has modules too and so needs it. */
export const NO_CLASSIC_PRELOADS: Plugin = {
	name: 'wp-assets:no-classic-preloads',
	renderChunk: {
		order: 'pre',
		handler: (code, _, output) =>
			planOf(output).isLinked
				? { code: code.replaceAll(FLAG, 'false'.padEnd(FLAG.length)), map: null }
				: null,
	},
};
