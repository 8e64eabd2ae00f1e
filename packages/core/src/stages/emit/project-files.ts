import { join, relative } from '../../base/paths';
import { serialize } from '../../base/serialize';
import type { Settings } from '../../config/settings';
import { type BuildRecord, inStableOrder } from '../../model/build-record';
import type { OutputFile } from '../../model/chunk-graph';
import type { FolderBuild } from '../context';
import { createEntryManifest, entryManifestPath } from './entry-manifest';

type Paths = BuildRecord['projectFiles'];

/** Where the settings put the project-wide files that they ask for. */
export function projectFilePaths(settings: Settings): Paths {
	const { externalizedReport: report, combineAssets, combinedOutputFile, outputFormat } = settings;
	return {
		externalizedReport: report === true ? 'externalized-dependencies.json' : report || undefined,
		combinedAssets: combineAssets ? combinedOutputFile || `assets.${outputFormat}` : undefined,
		entryManifest: entryManifestPath(settings),
	};
}

/** The files that a build asks for, each covering every build that asks for the same one. */
export function projectFiles(
	{ record, records, target }: FolderBuild,
	{ outputFormat }: Settings,
): OutputFile[] {
	const { outputDir } = target;
	const file = (name: keyof Paths, content: (sharing: BuildRecord[], path: string) => string) => {
		const path = record.projectFiles[name];
		if (path === undefined) return [];
		const sharing = inStableOrder(records).filter((other) => other.projectFiles[name] === path);
		return [{ path: relative(outputDir, join(outputDir, path)), content: content(sharing, path) }];
	};
	return [
		...file('externalizedReport', (sharing) =>
			JSON.stringify([...new Set(sharing.flatMap(({ externalized }) => externalized))].sort()),
		),
		...file('combinedAssets', (sharing) => {
			const data = Object.fromEntries(sharing.flatMap(({ assets }) => Object.entries(assets)));
			return target.serialize?.(data) ?? serialize(data, outputFormat);
		}),
		...file('entryManifest', (sharing, path) =>
			serialize(createEntryManifest(sharing), path.endsWith('.php') ? 'php' : 'json'),
		),
	];
}
