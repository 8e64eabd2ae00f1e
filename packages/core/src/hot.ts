// What an adapter needs to make a dev server of a bundler. All of it is documented and promised.
export { localsOf } from './features/hot/components';
export { HOT_FOLDER, type Reload } from './features/hot/protocol';
export { HotFolder } from './node/hot/hot-folder';
export { removeHotLeftovers } from './node/output/hot-leftovers';
