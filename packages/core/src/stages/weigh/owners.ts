// Which package a bundled file belongs to.
import type { Host } from '../../base/host';
import { memoize } from '../../base/memoize';
import { dirname, isInside, join, relative, toPosix, withoutQuery } from '../../base/paths';
import { isText } from '../../base/shapes';
import type { BundledPackage } from '../../model/contents';

export type Owner = Pick<BundledPackage, 'name' | 'version' | 'folder'>;

export interface Origin {
	/** Relative to the project's root. A virtual module keeps its name. */
	file: string;
	/** One object for each folder. Absent from the project's own files. */
	owner?: Owner;
}

/** Up to the last `node_modules` and the name after it. Tools keep their own folders there behind a dot. */
const INSTALLED = /^(?:.*\/)?node_modules\/((?:@[^/]+\/)?[^/.][^/]*)(?=\/)/;
/** What esbuild's plugins put before a path. */
const NAMESPACE = /^[\w()-]{2,}:/;
/** And after it, to load one file in two ways. */
const FRAGMENT = /(?<=\.\w+)#[^/]*$/;

export function createOrigins(host: Host): (module: string) => Origin {
	const root = toPosix(host.root);
	const ownerAt = memoize((folder): Owner | undefined => {
		const file = `${folder}/package.json`;
		const { name, version } = (host.exists(file) && host.packageOf(file)) || {};
		const known = isText(name) ? name : INSTALLED.exec(file)?.[1];
		return known ? { name: known, ...(isText(version) && { version }), folder } : undefined;
	});
	// Bundlers follow the links that a workspace puts into node_modules.
	const ownerAbove = memoize((folder): Owner | undefined => {
		const path = join(root, folder);
		if (isInside(path, root) || dirname(path) === path) return undefined;
		return ownerAt(folder) ?? ownerAbove(dirname(folder));
	});

	return memoize((module) => {
		const path = join(root, withoutQuery(module).replace(NAMESPACE, '').replace(FRAGMENT, ''));
		if (NAMESPACE.test(module) && !host.exists(path)) return { file: module };
		const file = relative(root, path);
		const folder = INSTALLED.exec(file)?.[0];
		return { file, owner: folder ? ownerAt(folder) : ownerAbove(dirname(file)) };
	});
}
