import { join } from 'node:path';
import { isInside } from '@wp-assets/core/internal';
import type { OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from 'esbuild';
import type { WpBuildContext } from './context';
import { resolveOwnPackages } from './package-sources';

const ASKED_ALREADY = Symbol('asked already');

/** Bundles the project's packages from their sources, whether or not node_modules links to them. */
export function ownPackagesPlugin(context: WpBuildContext): Plugin {
	return {
		name: 'wp-assets:own-packages',
		setup(build) {
			context.workers.serve(build);
			resolveOwnPackages(build, context, (request, importer) => {
				const kind = build.initialOptions.format === 'esm' ? 'module' : 'script';
				return context.project.resolve(request, { kind, importer, lazy: true }).type === 'bundle';
			});
			keepSideEffects(build, context);
		},
	};
}

/** A list in `sideEffects` names built files, so esbuild would take their sources to have none. */
function keepSideEffects(build: PluginBuild, { layout, host }: WpBuildContext): void {
	const folders = layout.packages
		.filter(({ manifest }) => Array.isArray(manifest.sideEffects))
		.map(({ folder }) => join(host.root, folder, 'src'));
	if (folders.length === 0) return;
	build.onResolve({ filter: /^\./ }, (args) =>
		folders.some((folder) => isInside(folder, args.importer))
			? withSideEffects(build, args)
			: undefined,
	);
}

/** Resolves as the build would, but so that the import is kept even if nothing of it is used. */
export async function withSideEffects(
	build: PluginBuild,
	args: OnResolveArgs,
): Promise<OnResolveResult | undefined> {
	const { path, importer, resolveDir, kind, pluginData } = args;
	if (pluginData === ASKED_ALREADY) return undefined;
	const found = await build.resolve(path, {
		importer,
		resolveDir,
		kind,
		pluginData: ASKED_ALREADY,
	});
	return { ...found, sideEffects: true };
}
