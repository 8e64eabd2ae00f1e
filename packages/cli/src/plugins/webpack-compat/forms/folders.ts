import { dirname, isAbsolute, join, resolve } from 'node:path';
import { applyAlias } from '../../../config/settings';
import { isFolder, realPath } from '../../../disk';
import type { Script } from '../script';

/** The folder that a script means by a request. esbuild's resolver answers only for files. */
export function findFolder(request: string, { file, reading }: Script): string | undefined {
	const { root, settings } = reading;
	const placesOf = (name: string): string[] => {
		if (/^\.\.?(?:\/|$)/.test(name)) return [resolve(dirname(file), name)];
		if (isAbsolute(name)) return [join(root, name), name];
		const packages = foldersAbove(file).map((folder) => join(folder, 'node_modules'));
		return [...packages, ...settings.modulePaths].map((folder) => join(folder, name));
	};
	const names = applyAlias(settings.alias, request.replace(/(?<=.)\/$/, '')) ?? [request];
	const folder = (names || []).flatMap(placesOf).find(isFolder);
	return folder && realPath(folder);
}

function foldersAbove(path: string): string[] {
	const folder = dirname(path);
	return folder === path ? [] : [folder, ...foldersAbove(folder)];
}
