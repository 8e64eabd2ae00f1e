// Hot reloading, for the command and Vite's dev server. Nothing here is promised.
export { localsOf } from './features/hot/components';
export { withHotLoader } from './features/hot/php';
export {
	HOT_FOLDER,
	type Link,
	type Patch,
	type Reload,
	type Update,
} from './features/hot/protocol';
export { HotFolder } from './node/hot/hot-folder';
