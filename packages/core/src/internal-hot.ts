// Hot reloading, for the command and Vite's dev server. Nothing here is promised.
export { localsOf } from './features/hot/components';
export { withHotLoader } from './features/hot/php';
export type { Link, Patch, Reload, Update } from './features/hot/protocol';
export { HotFolder } from './node/hot/hot-folder';
