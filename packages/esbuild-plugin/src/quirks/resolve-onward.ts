import type { OnResolveArgs, PluginBuild, ResolveResult } from 'esbuild';

const ONWARD = Symbol('onward');

/** Lets the other plugins and esbuild resolve a request that has reached one of our callbacks. */
export function resolveOnward(build: PluginBuild, args: OnResolveArgs): Promise<ResolveResult> {
	const { path, importer, namespace, resolveDir, kind } = args;
	return build.resolve(path, { importer, namespace, resolveDir, kind, pluginData: ONWARD });
}

export function isOnward(args: OnResolveArgs): boolean {
	return args.pluginData === ONWARD;
}
