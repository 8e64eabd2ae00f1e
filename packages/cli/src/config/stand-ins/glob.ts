// `glob` and `fast-glob` come with wp-scripts, so configs use them without having them installed.
import { isAbsolute } from 'node:path';
import { fieldsOf, textOf, textsOf } from '../values';

/** `isNodeGlob` is for `glob` 7, which also matches folders and keeps a pattern's leading `./`. */
export function globStandIn(isNodeGlob: boolean): object {
	const { globSync }: typeof import('tinyglobby') = require('tinyglobby');
	const sync = (patterns: unknown, given: unknown) => {
		const options = fieldsOf(given);
		const [first = ''] = textsOf(patterns);
		const absolute = Boolean(options.absolute) || isAbsolute(first);
		const prefix = !absolute && first.startsWith('./') ? './' : '';
		return globSync(textsOf(patterns), {
			cwd: textOf(options.cwd),
			ignore: textsOf(options.ignore),
			dot: Boolean(options.dot),
			onlyFiles: isNodeGlob ? Boolean(options.nodir) : options.onlyFiles !== false,
			onlyDirectories: Boolean(options.onlyDirectories) || first.endsWith('/'),
			expandDirectories: false,
			absolute,
		})
			.map((path) => prefix + (first.endsWith('/') ? path : path.replace(/\/$/, '')))
			.sort();
	};
	const glob = async (patterns: unknown, options: unknown) => sync(patterns, options);
	return Object.assign(glob, { sync, globSync: sync, glob });
}
