// What wp-scripts gives postcss-loader. These only hold the places in its list, which configs
// change. `postcss.ts` puts the real plugins there for the few stylesheets that need them.

export const IMPORT = { postcssPlugin: 'postcss-import' };
export const PREFIX = { postcssPlugin: 'autoprefixer' };
export const DEFAULT_PLUGINS = [IMPORT, PREFIX];

export const MINIFIER = { postcssPlugin: 'cssnano' };
/** Stands in for cssnano. */
export const MINIFY = Object.assign(() => MINIFIER, { postcss: true });
