import { isStylePath, SCRIPT_EXTENSIONS } from '../../base/file-types';
import { dirname, join, withoutQuery } from '../../base/paths';
import { packageNameOf } from '../../base/request';
import type { Configuration } from '../../config/configuration';
import { defaultScript } from '../../releases/packages';
import type { Tree } from './search';

/**
 * The stylesheets that a script imports at once, in their order: an absolute path where the file is
 * found, else the request. The bundler has not run, so a path alias is looked for among the sources.
 */
export function importedStyles(
	script: string,
	tree: Tree,
	{ host, sources }: Configuration,
): string[] {
	const follow = (request: string, importer: string): string[] => {
		if (/^\.\.?(?:\/|$)/.test(request)) {
			const path = join(dirname(importer), withoutQuery(request));
			return isStylePath(path)
				? [path]
				: scriptsAt(path)
						.filter((file) => host.exists(file))
						.slice(0, 1);
		}
		const isPackage = defaultScript(request) ?? host.findPackage(packageNameOf(request), importer);
		const found = isPackage ? [] : behindAlias(withoutQuery(request), tree);
		return found.length === 0 && isStylePath(request) ? [request] : found;
	};

	const styles: string[] = [];
	const seen = new Set<string>();
	const stack = [script];
	for (let module = stack.pop(); module !== undefined; module = stack.pop()) {
		if (seen.has(module)) continue;
		seen.add(module);
		if (isStylePath(module)) {
			styles.push(module);
			continue;
		}
		for (const { request, lazy } of (sources.imports(module)?.sites ?? []).toReversed()) {
			if (!lazy) stack.push(...follow(request, module));
		}
	}
	return styles;
}

/** The sources that `@/parts/card` or `@card` may stand for: those whose paths end as it does. */
function behindAlias(request: string, { files }: Tree): string[] {
	const rest = `/${request.replace(/^[^/]*\/|^\W+/, '')}`;
	const endings = isStylePath(rest) ? [rest] : scriptsAt(rest);
	return [...files].filter((file) => endings.some((ending) => file.endsWith(ending)));
}

function scriptsAt(path: string): string[] {
	// TypeScript has `./x.js` stand for `x.ts`.
	const stem = path.replace(/\.[cm]?[jt]sx?$/, '');
	const stems = stem === path ? [path, `${path}/index`] : [stem];
	const guesses = stems.flatMap((start) => SCRIPT_EXTENSIONS.map((end) => start + end));
	return stem === path ? guesses : [path, ...guesses];
}
