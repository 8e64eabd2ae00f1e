/**
 * Drivers that build a folder with each real bundler, so that one test can run through them all.
 *
 * `build(root, job)` gives `{ errors, warnings }`, as text. `watch(root, job)` gives `{ next, close }`,
 * where `next()` waits for the next build to end, the first included. A job has:
 *
 * - `entries`: name to path. Default `{ index: './src/index.js' }`.
 * - `kind`: `'script'` (default), `'module'` or `'library'`.
 * - `options`: for wp-assets.
 * - `minify`, `sourcemap`: default `false`.
 * - `splitting`: gives classic scripts lazy chunks, where that takes a setting. Default `false`.
 * - `outdir`: default `'build'`. `extension`: of the entries' files, default `'.js'`.
 * - `isDeep`: gives Rollup the larger stack that it needs for thousands of nested imports, and
 *   spares webpack and Rspack a loader for each of them, so the sources must be plain JavaScript.
 * - `jsx`: `'automatic'` (default) or `'classic'`. JSX may stand in `.js` files.
 * - `concatenate`: default `true`. For webpack and Rspack, some of which overflow their stack on it.
 */
import { esbuild, oldestEsbuild } from './esbuild.js';
import { rolldown, rollup4, rollup5 } from './rollup.js';
import { vite } from './vite.js';
import { olderWebpack, oldestWebpack, rspack1, rspack2, webpack } from './webpack.js';

export { esbuild, olderWebpack, rolldown, rollup4, rollup5, rspack1, rspack2, vite, webpack };

/** One for each adapter. */
export const adapters = [webpack, esbuild, rollup4];

export const bundlers = [
	webpack,
	olderWebpack,
	rspack1,
	rspack2,
	esbuild,
	rollup4,
	rollup5,
	vite,
	rolldown,
];

/** The lowest releases that the adapters' peer dependencies allow. */
export { oldestEsbuild, oldestWebpack };
