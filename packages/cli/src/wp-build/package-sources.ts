import { join } from 'node:path';
import { escapeRegExp } from '@wp-assets/core/adapter';
import { createHost } from '@wp-assets/core/internal';
import {
	exportedPath,
	findOwnPackage,
	type Layout,
	sourceOf,
} from '@wp-assets/core/internal/wp-build';
import type { PluginBuild } from 'esbuild';

export interface PackageSources {
	layout: Layout;
	host: ReturnType<typeof createHost>;
}

/** What esbuild does by itself, as under `@wordpress/build`: each file has its nearest tsconfig.json. */
export const READING = {
	tsconfigRaw: undefined,
	resolveExtensions: ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts', '.css', '.json'],
};

export function resolveOwnPackages(
	build: PluginBuild,
	{ layout, host }: PackageSources,
	isBundled: (request: string, importer: string) => boolean,
): void {
	if (layout.packages.length === 0) return;
	const names = layout.packages.map(({ name }) => escapeRegExp(name));
	build.onResolve(
		{ filter: new RegExp(`^(?:${names.join('|')})(?:/|$)`) },
		({ path, importer }) => {
			const own = findOwnPackage(path, layout);
			if (!own || !isBundled(path, importer)) return undefined;
			const exported = exportedPath(own.manifest, `.${path.slice(own.name.length)}`);
			const source = exported && sourceOf(own.folder, exported, host);
			return source
				? { path: join(host.root, source), sideEffects: own.manifest.sideEffects !== false }
				: undefined;
		},
	);
}
