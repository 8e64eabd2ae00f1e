import { join } from '../base/paths';
import { checkFolder } from '../check-folder';
import { readSettings } from '../config/settings';
import { runtimesBuiltInto } from '../features/register/react';
import { fallbacksBuiltInto } from '../features/wp-build/fallbacks';
import type { Options } from '../model/options';
import { createContext } from '../project';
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
