import { join } from 'node:path';
import { escapeRegExp, isInside } from '@wp-assets/core/internal';
import { exportedPath, findOwnPackage, sourceOf } from '@wp-assets/core/node/layout';
import type { OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from 'esbuild';
import type { WpBuildContext } from './context';

const ASKED_ALREADY = Symbol('asked already');

/** Bundles the project's packages from their sources, whether or not node_modules links to them. */
export function ownPackagesPlugin(context: WpBuildContext): Plugin {
	return {
		name: 'wp-assets:own-packages',
		setup(build) {
			context.workers.serve(build, context);
			resolveOwnPackages(build, context, (request, importer) => {
				const kind = build.initialOptions.format === 'esm' ? 'module' : 'script';
				return context.project.resolve(request, { kind, importer, lazy: true }).type === 'bundle';
			});
			keepSideEffects(build, context);
		},
	};
}

export function resolveOwnPackages(
	build: PluginBuild,
	{ layout, host }: WpBuildContext,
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
