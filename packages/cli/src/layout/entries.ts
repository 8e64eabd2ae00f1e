// Bundles that start from generated code: to set a global, or to gather a route's components.
import { join, parse } from 'node:path';
import { type Bundle, entryCode } from '@wp-assets/core/node/layout';
import type { Finding } from '@wp-assets/core';
import type { Plugin } from 'esbuild';

const NAMESPACE = 'entry';

export function entryPointOf(bundle: Bundle, root: string): { in: string; out: string } {
	const { name, sources } = bundle;
	return { in: entryCode(bundle) ? `${NAMESPACE}:${name}.js` : join(root, ...sources), out: name };
}

export function entriesPlugin(bundles: Bundle[], root: string): Plugin {
	const byInput = new Map(bundles.map((bundle) => [entryPointOf(bundle, root).in, bundle]));
	return {
		name: 'wp-assets:entries',
		setup(build) {
			build.onResolve({ filter: new RegExp(`^${NAMESPACE}:`) }, ({ path }) => ({
				path: path.slice(NAMESPACE.length + 1),
				namespace: NAMESPACE,
			}));
			build.onLoad({ filter: /^/, namespace: NAMESPACE }, ({ path }) => {
				const bundle = byInput.get(`${NAMESPACE}:${path}`);
				return { contents: bundle && entryCode(bundle), resolveDir: root };
			});

			// esbuild would point at the generated code, which has one line for each source.
			build.onEnd(({ errors }) => {
				for (const error of errors) {
					const { file = '', line = 0 } = error.location ?? {};
					const source = byInput.get(file)?.sources[line - 1];
					if (source && error.text.startsWith('No matching export'))
						error.detail = missingExport(source);
				}
			});
		},
	};
}

function missingExport(file: string): Finding {
	const { name } = parse(file);
	return {
		code: 'missing-route-export',
		severity: 'error',
		message: `This file does not export ${name}, so the route has nothing to show for it.`,
		remedies: [`Export the component by that name: export const ${name} = …`],
		file,
	};
}
