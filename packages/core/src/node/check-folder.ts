import { checkFolder } from '../check/folder';
import { fallbacksBuiltInto } from '../layout/fallbacks';
import { join } from '../paths';
import type { Options } from '../project/options';
import { createContext } from '../project/project';
import { readSettings } from '../project/settings';
import { runtimesBuiltInto } from '../register/react';
import { createHost } from './host';

/** Checks the asset files in `folder` against what the project in `root` says it supports. */
export function checkBuiltFolder(root: string, folder: string, options: Options) {
	const host = createHost(root);
	const { assumeProvided } = readSettings(host, options, false).settings;
	const built = join(root, folder);
	// What the folder supplies counts, whatever the options would have a new build supply.
	const supplied = [...fallbacksBuiltInto(built, host), ...runtimesBuiltInto(built, host)];
	const { context, warnings } = createContext({
		host,
		options: { ...options, register: false, assumeProvided: [...assumeProvided, ...supplied] },
	});
	const { findings, reports } = checkFolder(built, context);
	return { findings: [...warnings, ...findings], reports };
}
