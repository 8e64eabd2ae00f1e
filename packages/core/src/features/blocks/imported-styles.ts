import { isStylePath } from '../../base/file-types';
import { dirname, join, withoutQuery } from '../../base/paths';
import type { Context } from '../../stages/context';

/** In the order in which wp-scripts prefers them. */
export const SCRIPT_EXTENSIONS = ['.js', '.jsx', '.mjs', '.mts', '.ts', '.tsx', '.cjs', '.cts'];

/**
 * The stylesheets that a script imports at once, in their order: an absolute path where the import
 * is relative, else the request. Only relative imports are followed, since the bundler has not run.
 */
export function importedStyles(script: string, { host, sources }: Context): string[] {
	const styles = new Set<string>();
	const seen = new Set<string>();
	const stack = [script];
	for (let module = stack.pop(); module !== undefined; module = stack.pop()) {
		if (seen.has(module)) continue;
		seen.add(module);
		if (isStylePath(module)) {
			styles.add(module);
			continue;
		}
		for (const { request, lazy } of (sources.imports(module)?.sites ?? []).toReversed()) {
			if (lazy) continue;
			const path = /^\.\.?(?:\/|$)/.test(request) && join(dirname(module), withoutQuery(request));
			const found = isStylePath(request)
				? path || request
				: path && scriptsAt(path).find((file) => host.exists(file));
			if (found) stack.push(found);
		}
	}
	return [...styles];
}

function scriptsAt(path: string): string[] {
	// TypeScript has `./x.js` stand for `x.ts`.
	const stem = path.replace(/\.[cm]?[jt]sx?$/, '');
	const stems = stem === path ? [path, `${path}/index`] : [stem];
	const guesses = stems.flatMap((start) => SCRIPT_EXTENSIONS.map((end) => start + end));
	return stem === path ? guesses : [path, ...guesses];
}
