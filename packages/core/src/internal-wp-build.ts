// What the command needs to build packages, pages and fallbacks. Nothing here is promised.
export { rtlPaths } from './base/style-names';
export { copyFiles } from './features/wp-build/copies';
export { entryCode, injectedStyleCode } from './features/wp-build/entry-code';
export { exportedPath, scriptsAt, SOURCE_ENDINGS, sourceOf } from './features/wp-build/entry-files';
export { layoutFiles } from './features/wp-build/files';
export type { Bundle, Layout, LayoutPackage, Stylesheet, Worker } from './features/wp-build/layout';
export { bundlesOf, hasOwnCode } from './features/wp-build/layout';
export { openLayout } from './features/wp-build/open';
export { findOwnPackage } from './features/wp-build/own-packages';
export type { BuildRole, LayoutBuild } from './features/wp-build/role';
export { flipCss } from './stages/styles/rtl';
