// Hot reloading, for the command. Nothing here is promised.
export { withHotLoader } from './features/hot/php';
export { HOT_FOLDER, type Reload, type Update } from './features/hot/protocol';
export { HotFolder } from './node/hot/hot-folder';
