import type { FolderItem, Host } from './host';
import { join } from './paths';

export interface Search {
	wants(name: string): boolean;
	skips(name: string, path: string): boolean;
	/** Of folders and wanted files. It keeps a build quick in a folder as large as a whole site. */
	mostReads: number;
}

/** The project's files, the nearest first. An `undefined` stands for those that were not seen. */
export function* findFiles(host: Host, search: Search): Generator<string | undefined> {
	const folders = ['.'];
	let reads = 0;
	for (const folder of folders) {
		const items = tryToList(host, folder);
		if (!items) yield undefined;
		for (const { name, type } of items ?? []) {
			const path = join(folder, name);
			const isWanted = type === 'file' && search.wants(name);
			const isSearched = type === 'folder' && !search.skips(name, path);
			if ((isWanted || isSearched) && ++reads > search.mostReads) return yield undefined;
			if (isSearched) folders.push(path);
			else if (isWanted) yield path;
		}
	}
}

/** A folder that cannot be read is no reason to fail the build. */
function tryToList(host: Host, folder: string): FolderItem[] | undefined {
	try {
		return host.listFolder(folder);
	} catch {
		return undefined;
	}
}
