import { dirname } from 'node:path';
import type { Project } from '@wp-assets/core';
import { copyInputs, escapeRegExp } from '@wp-assets/core/adapter';
import type { PluginBuild } from 'esbuild';
import { listEntryPoints } from './entry-names';
import { isOnward, resolveOnward } from './resolve-onward';

export interface Watched {
	watchFiles: string[];
	watchDirs: string[];
}

/** What the project reads besides the bundled files and the blocks. */
export function watchedBy(project: Project, root: string, outputDir: string): Watched {
	const copied = copyInputs(project.settings.copy, root, outputDir);
	return {
		watchFiles: [...project.watchFiles, ...copied.files],
		// esbuild does not look below a folder.
		watchDirs: [
			...project.watchFolders,
			...copied.folders,
			...copied.files.map((file) => dirname(file)),
		],
	};
}

/** esbuild takes files to watch only along with a resolved path, so they ride on the first entry. */
export function watchFiles(build: PluginBuild, watched: () => Watched): void {
	const [first] = listEntryPoints(build.initialOptions);
	if (!first) return;
	// esbuild may put `./` before it. Each import that a looser filter matched would cost a round trip.
	const filter = new RegExp(`^(?:\\./)?${escapeRegExp(first.in)}$`);
	build.onResolve({ filter }, async (args) => {
		if (args.kind !== 'entry-point' || isOnward(args)) return undefined;
		const found = await resolveOnward(build, args);
		return found.errors.length > 0 ? undefined : { ...found, ...watched() };
	});
}
