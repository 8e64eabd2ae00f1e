// What a path tells of the installed package that it lies in.
import { packageNameOf } from './request';

/** A bundler's plugin may put its namespace and a colon before a path. */
const NODE_MODULES = /(?:^|[\\/:])node_modules[\\/]/;
const UP_TO_PACKAGE = /^(?:.*[\\/:])?node_modules[\\/]/;
const PACKAGE_FOLDER = new RegExp(
	String.raw`${UP_TO_PACKAGE.source}(?:@[^\\/]+[\\/])?[^\\/]+[\\/]`,
);

export function isInstalled(path: string): boolean {
	return NODE_MODULES.test(path);
}

/** From the package's name on, as in `react/index.js`. Any other path stays whole. */
export function fromPackageName(path: string): string {
	return path.replace(UP_TO_PACKAGE, '');
}

/** The name of an installed file's package, and the path of any other file. */
export function packageOrFile(path: string): string {
	return isInstalled(path) ? packageNameOf(fromPackageName(path)) : path;
}

/** With a separator at its end. */
export function packageFolderOf(path: string): string | undefined {
	return PACKAGE_FOLDER.exec(path)?.[0];
}
