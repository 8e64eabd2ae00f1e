// What the command needs to build a layout. Nothing here is promised.
export { copyFiles } from '../layout/copies';
export { entryCode, injectedStyleCode } from '../layout/entry-code';
export { exportedPath, scriptsAt, SOURCE_ENDINGS, sourceOf } from '../layout/entry-files';
export { layoutFiles } from '../layout/files';
export type { Bundle, Layout, LayoutPackage, Stylesheet, Worker } from '../layout/layout';
export { bundlesOf, hasOwnCode } from '../layout/layout';
export { findOwnPackage } from '../layout/offer';
export { openLayout } from '../layout/open';
export { SHARE, type Share } from '../layout/share';
export { createHost } from './host';
