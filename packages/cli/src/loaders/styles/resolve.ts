import type { LoaderContext } from '@rspack/core';
import { withoutMarks } from '../../paths';

export const SASS_FILE = /\.s[ac]ss$/;
/** The stylesheets that export values to scripts. */
export const CSS_MODULE = /\.(?:modules?|icss)\.\w+$/i;

/**
 * The stylesheet that a request leads to by Rspack's resolver, which knows the aliases and the packages.
 * `fields` are the package.json fields and export conditions to follow.
 */
export function resolveStyle(
	requests: string[],
	folder: string,
	{ fields, extensions }: { fields: string[]; extensions: string[] },
	{ _compiler: compiler }: LoaderContext,
): string | undefined {
	const options = {
		dependencyType: 'style',
		conditionNames: fields,
		mainFields: [...fields, 'main'],
		mainFiles: ['_index', 'index'],
		aliasFields: [],
		extensions,
		restrictions: [],
		preferRelative: true,
	};
	// Many packages export only their scripts, and expect their styles to be found by path.
	for (const exportsFields of [['exports'], []]) {
		const resolver = compiler.resolverFactory.get('normal', { ...options, exportsFields });
		// The `~` may be webpack's mark for a package, or the start of an alias's name.
		for (const request of requests.flatMap((one) => [...new Set([one.replace(/^~/, ''), one])])) {
			try {
				const file = resolver.resolveSync({}, folder, request);
				if (file && extensions.some((ending) => file.endsWith(ending))) return withoutMarks(file);
			} catch {
				// The resolver throws for what it does not find.
			}
		}
	}
	return undefined;
}

/** A URL's path as a file's. A `%` that starts no escape is the file's own. */
export function decodeUrl(path: string): string {
	try {
		return decodeURIComponent(path);
	} catch {
		return path;
	}
}
