import { dirname } from 'node:path';
import type { OnLoadResult, Plugin, PluginBuild } from 'esbuild';
import { toMessages } from '../../build/messages';
import { amd } from './forms/amd';
import { withoutExports } from './forms/missing-exports';
import type { Needs } from './needs';
import type { Sources } from './sources';

/** Gives esbuild the files that it would read in another way than wp-scripts does. */
export function rewritingPlugin(needs: Needs, sources: Sources): Plugin {
	return {
		name: 'wp-assets:rewriting',
		setup(build) {
			const filter = needs.rewritten;
			if (filter) build.onLoad({ filter, namespace: 'file' }, ({ path }) => load(path, build));
		},
	};

	async function load(path: string, build: PluginBuild): Promise<OnLoadResult | undefined> {
		const missing = needs.missingExports.get(path);
		let source = missing
			? sources.loadWith(path, [withoutExports(missing), ...sources.forms])
			: sources.load(path);
		const from = { kind: 'require-call', importer: path, resolveDir: dirname(path) } as const;
		const resolved = await Promise.all(
			(source?.optionalRequests ?? []).map((request) => build.resolve(request, from)),
		);
		// A UMD file's AMD branch may name packages by what only its author's loader calls them.
		if (resolved.some(({ errors }) => errors.length > 0)) {
			source = sources.loadWith(
				path,
				sources.forms.filter((form) => form !== amd),
			);
		}
		if (!source) return undefined;
		if (source.asksForAddress) needs.anyFileAddress = true;
		const messages = toMessages(source.findings);
		return source.isChanged ? { contents: source.code, loader: 'default', ...messages } : messages;
	}
}
