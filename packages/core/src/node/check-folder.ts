import { checkFolder } from '../check/folder';
import { join } from '../paths';
import { createContext } from '../project/project';
import { createHost } from './host';

/** Checks the asset files in `folder` against what the project in `root` says it supports. */
export function checkBuiltFolder(root: string, folder: string, options: unknown) {
	const { context, warnings } = createContext({ host: createHost(root), options });
	const { findings, reports } = checkFolder(join(root, folder), context);
	return { findings: [...warnings, ...findings], reports };
}
