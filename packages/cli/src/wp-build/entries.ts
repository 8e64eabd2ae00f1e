// Bundles that start from generated code: to set a global, or to gather a route's components.
import { join, parse } from 'node:path';
import type { Finding } from '@wp-assets/core';
import { type Bundle, entryCode } from '@wp-assets/core/internal/wp-build';
import type { Plugin } from 'esbuild';
import { toMessages } from '../build/messages';

const NAMESPACE = 'entry';

export function entryPointOf(bundle: Bundle, root: string): { in: string; out: string } {
	const { name, sources } = bundle;
	return { in: entryCode(bundle) ? `${NAMESPACE}:${name}.js` : join(root, ...sources), out: name };
}

/** `initIds` are the modules that pages start with. */
export function entriesPlugin(bundles: Bundle[], initIds: string[], root: string): Plugin {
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

			build.onEnd(({ errors, metafile }) => {
				// esbuild would point at the generated code, which has one line for each source.
				for (const error of errors) {
					const { file = '', line = 0 } = error.location ?? {};
					const source = byInput.get(file)?.sources[line - 1];
					if (source && error.text.startsWith('No matching export'))
						error.detail = missingExport(source);
				}

				const starts = bundles.flatMap(({ id, sources }) => (initIds.includes(id) ? sources : []));
				const idle = Object.values(metafile?.outputs ?? {}).flatMap(
					({ entryPoint = '', exports }) =>
						starts.includes(entryPoint) && !exports.includes('init') ? entryPoint : [],
				);
				return toMessages(idle.map(missingInit));
			});
		},
	};
}

/** A warning, since it may come by way of `export *` from a module that is not bundled. */
function missingInit(file: string): Finding {
	return {
		code: 'missing-init-export',
		severity: 'warning',
		message: 'This init module does not export init, so its page will stay blank.',
		remedies: ['Add it: export async function init() {}'],
		file,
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
