import { isAbsolute } from 'node:path';
import type { Kind, Project } from '@wp-assets/core';
import type { Plugin } from 'esbuild';
import type { Externals } from '../../config/build-config';

const NAMESPACE = 'external';

/** A webpack config's `externals`, for the requests that the core would bundle. */
export function externalsPlugin({ filter, find }: Externals, project: Project, kind: Kind): Plugin {
	return {
		name: 'wp-assets:externals',
		setup(build) {
			build.onResolve({ filter }, async ({ path, importer, kind: how }) => {
				const isImport = ['import-statement', 'require-call', 'dynamic-import'].includes(how);
				const external = isImport && !isAbsolute(path) ? await find(path, importer) : undefined;
				if (!external) return undefined;
				const lazy = how === 'dynamic-import';
				if (project.resolve(path, { kind, importer, lazy }).type !== 'bundle') return undefined;
				return 'id' in external
					? { path: external.id, external: true }
					: { path, namespace: NAMESPACE, pluginData: external.code };
			});
			build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ pluginData }) => ({
				contents: `module.exports = ${pluginData};`,
			}));
		},
	};
}
