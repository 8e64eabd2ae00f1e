import { escapeRegExp } from '@wp-assets/core/adapter';
import type { PluginBuild } from 'esbuild';
import { listEntryPoints } from './entry-names';
import { isOnward, resolveOnward } from './resolve-onward';

/** esbuild takes files to watch only along with a resolved path, so they ride on the first entry. */
export function watchFiles(build: PluginBuild, files: () => string[]): void {
	const [first] = listEntryPoints(build.initialOptions);
	if (!first) return;
	// esbuild may put `./` before it. Each import that a looser filter matched would cost a round trip.
	const filter = new RegExp(`^(?:\\./)?${escapeRegExp(first.in)}$`);
	build.onResolve({ filter }, async (args) => {
		if (args.kind !== 'entry-point' || isOnward(args)) return undefined;
		const found = await resolveOnward(build, args);
		return found.errors.length > 0 ? undefined : { ...found, watchFiles: files() };
	});
}
