// esbuild gives an entry one stylesheet, with all that it leads to. Any other is built from a list of inputs.
import { relative, resolve } from 'node:path';
import { toPosix } from '@wp-assets/core/adapter';
import type { PluginBuild } from 'esbuild';

const NAMESPACE = 'wp-assets-sheet';

/** The entries that make these stylesheets, given as lists of inputs by path, and the hooks that they take. */
export function stylesheetEntries(sheets: Map<string, string[]>, root: string) {
	const entryPoints = [...sheets.keys()].map((path) => ({
		in: `${NAMESPACE}:${path}`,
		out: path.replace(/\.[^./]+$/, ''),
	}));
	const setUp = (build: PluginBuild) => {
		build.onResolve({ filter: new RegExp(`^${NAMESPACE}:`) }, ({ path }) => ({
			path: path.slice(NAMESPACE.length + 1),
			namespace: NAMESPACE,
		}));
		build.onLoad({ filter: /^/, namespace: NAMESPACE }, ({ path }) => ({
			contents: (sheets.get(path) ?? [])
				.map((sheet) => `./${toPosix(relative(root, resolve(root, sheet)))}`)
				.map((sheet) => `@import ${JSON.stringify(sheet)};`)
				.join('\n'),
			loader: 'css',
			resolveDir: root,
		}));
	};
	return { entryPoints, setUp };
}
