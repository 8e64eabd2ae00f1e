import { join, relative } from '../../base/paths';
import { serialize } from '../../base/serialize';
import type { Settings } from '../../config/settings';
import type { OutputFile, Target } from '../../model/chunk-graph';
import type { Contribution } from './collector';
import { createEntryManifest, entryManifestPath } from './entry-manifest';

interface ProjectFile {
	/** Where these settings put it, if they ask for it. */
	path(settings: Settings): string | undefined;
	content(builds: Contribution[], settings: Settings, target: Target): string;
}

const PROJECT_FILES: ProjectFile[] = [
	{
		path: ({ externalizedReport: name }) =>
			name === true ? 'externalized-dependencies.json' : name || undefined,
		content: (builds) =>
			JSON.stringify([...new Set(builds.flatMap((build) => build.externalized))].sort()),
	},
	{
		path: ({ combineAssets, combinedOutputFile, outputFormat }) =>
			combineAssets ? combinedOutputFile || `assets.${outputFormat}` : undefined,
		content(builds, settings, target) {
			const data = Object.fromEntries(builds.flatMap((build) => [...build.assets]));
			return target.serialize?.(data) ?? serialize(data, settings.outputFormat);
		},
	},
	{
		path: entryManifestPath,
		content: (builds, settings) =>
			serialize(
				createEntryManifest(builds),
				entryManifestPath(settings)?.endsWith('.php') ? 'php' : 'json',
			),
	},
];

/** The files that these settings ask for, each covering every build that asks for the same one. */
export function projectFiles(
	builds: Contribution[],
	settings: Settings,
	target: Target,
): OutputFile[] {
	const { outputDir } = target;
	return PROJECT_FILES.flatMap((file) => {
		const path = file.path(settings);
		if (path === undefined) return [];
		const sharing = builds.filter((build) => file.path(build.settings) === path);
		return {
			path: relative(outputDir, join(outputDir, path)),
			content: file.content(sharing, settings, target),
		};
	});
}
