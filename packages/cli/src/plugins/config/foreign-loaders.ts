import { isAbsolute } from 'node:path';
import { isStylePath } from '@wp-assets/core/adapter';
import type { Plugin } from 'esbuild';
import { addFindings } from '../../build/messages';
import type { ForeignLoader } from '../../config/build-config';

/** Reports each loader that we cannot stand in for once, with the first bundled file that it matches. */
export function foreignLoadersPlugin(loaders: ForeignLoader[]): Plugin {
	return {
		name: 'wp-assets:foreign-loaders',
		setup(build) {
			const matched = new Map<ForeignLoader, string>();
			build.onStart(() => matched.clear());
			build.onLoad({ filter: /./ }, ({ path, suffix }) => {
				const own = isAbsolute(path) ? loaders.filter(({ matches }) => matches(path, suffix)) : [];
				for (const loader of own) {
					// Files load in any order, and the message should not change with that.
					if (path <= (matched.get(loader) ?? path)) matched.set(loader, path);
				}
				// esbuild's own errors about a file that was meant for a loader would only mislead.
				const isLost = own.some(({ finding }) => finding(path).severity === 'error');
				if (!isLost) return undefined;
				return isStylePath(path)
					? { contents: '', loader: 'css' }
					: { contents: 'module.exports = {};', loader: 'js' };
			});
			build.onEnd((result) =>
				addFindings(
					result,
					[...matched].map(([{ finding }, file]) => finding(file)),
				),
			);
		},
	};
}
