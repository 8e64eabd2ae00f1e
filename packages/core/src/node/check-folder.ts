import { checkFolder } from '../check/folder';
import { fallbacksBuiltInto } from '../layout/fallbacks';
import { join } from '../paths';
import type { Options } from '../project/options';
import { createContext } from '../project/project';
import { readSettings } from '../project/settings';
import { createHost } from './host';

/** Checks the asset files in `folder` against what the project in `root` says it supports. */
export function checkBuiltFolder(root: string, folder: string, options: Options) {
	const host = createHost(root);
	const { assumeProvided } = readSettings(host, options, false).settings;
	const provided = [...assumeProvided, ...fallbacksBuiltInto(join(root, folder), host)];
	const { context, warnings } = createContext({
		host,
		options: { ...options, assumeProvided: provided },
	});
	const { findings, reports } = checkFolder(join(root, folder), context);
	return { findings: [...warnings, ...findings], reports };
}
