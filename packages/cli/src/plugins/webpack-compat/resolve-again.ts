import type { OnResolveArgs, OnResolveResult, PluginBuild, ResolveResult } from 'esbuild';

export const EMPTY_MODULE = { path: 'empty', namespace: 'empty' };

type Answer = OnResolveResult | undefined;

/** The `takeOver` callbacks that are waiting for a request, and so must let it pass. */
class Waiting extends Set<unknown> {}

/** Resolves another request from the same place, through the other plugins too. */
export function resolveAs(
	build: PluginBuild,
	request: string,
	{ importer, namespace, resolveDir, kind, pluginData, with: attributes }: OnResolveArgs,
): Promise<ResolveResult> {
	const place = { importer, namespace, resolveDir, kind, with: attributes };
	return build.resolve(request, { ...place, pluginData });
}

/** Lets `change` replace what the other plugins and esbuild make of a request. */
export function takeOver(
	build: PluginBuild,
	filter: RegExp,
	change: (args: OnResolveArgs, found: ResolveResult) => Answer | Promise<Answer>,
): void {
	build.onResolve({ filter }, async (given) => {
		const waiting: unknown = given.pluginData;
		// Other data is another plugin's, which is resolving on its own account.
		const isOurs = waiting instanceof Waiting;
		if (isOurs ? waiting.has(change) : typeof waiting === 'symbol') return undefined;
		const args = { ...given, pluginData: new Waiting([...(isOurs ? waiting : []), change]) };
		return change(args, await resolveAs(build, args.path, args));
	});
}
