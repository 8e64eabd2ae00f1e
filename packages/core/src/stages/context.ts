import type { Finding } from '../base/finding';
import type { PackageJson } from '../base/host';
import type { Configuration } from '../config/configuration';
import type { SupportedReleases } from '../config/supported-releases';
import type { Asset } from '../model/asset';
import type { BuildRecord, Built, BuiltScript } from '../model/build-record';
import type { Chunk, OutputFile, Target } from '../model/chunk-graph';
import type { ProvidedAs } from '../model/resolution';

/** What every stage is given. */
export interface Context extends Configuration {
	features: Feature[];
}

/** What a feature adds to the stages, in the order in which a build reaches them. */
export interface Feature {
	/** The absolute paths of the files that it reads, for watch mode. */
	watchFiles?: string[];
	/** Likewise the folders in which it would read a new file. */
	watchFolders?: string[];
	/** The npm scopes, without `@`, that `resolve` answers for. */
	scopes?: string[];
	/** How a site provides a request, ahead of the standing rules. */
	resolve?(request: string): ProvidedAs | undefined;
	/** The package.json of a package that need not be in node_modules. */
	findPackage?(name: string): PackageJson | undefined;
	/** An entry's handle or module id, in place of the one that `handlePrefix` gives. */
	entryHandle?(entry: string): string | undefined;
	/** The scripts whose asset files must name their handles. */
	namedScripts?(built: Built, target: Target): BuiltScript[];
	/** The record with what the feature keeps in it. */
	record?(record: BuildRecord, target: Target, context: Context): BuildRecord;
	/** Those of the supported WordPress releases on which the build's code can be loaded at all. */
	releases?(supported: SupportedReleases): string[];
	/** The handles and module ids that the project registers itself. */
	ownHandles?(records: BuildRecord[]): string[];
	/** The fallback that the project ships for a handle or module id. */
	fallbackFor?(id: string): { replaceBelow?: string } | undefined;
	/** What it makes from the scripts' code, which no record keeps. */
	derive?(scripts: Map<BuiltScript, Chunk>, build: FolderBuild): Derived | undefined;
	/** The findings so far, with the feature's own. */
	check?(findings: Finding[], build: FolderBuild): Finding[];
	/** Who loads the entries, by name, as far as the feature knows. */
	audiences?(built: Built, target: Target): [entry: string, audience: 'visitors' | 'editors'][];
	/** The block.json files that the feature has found, as absolute paths. */
	metadataFiles?(built: Built, target: Target): string[];
	/** What an asset file holds, where that is not the record's data as it is. */
	asset?(asset: Asset): Asset;
	files?(build: FolderBuild): OutputFile[];
	/** About what its files name and no build has made. */
	findUnbuilt?(build: FolderBuild): Finding[];
}

/** Paths are relative to the output folder, and `records` are those of all builds into it. */
export interface Derived {
	findings: Finding[];
	files(records: BuildRecord[]): OutputFile[];
	/** The files of earlier builds that are to be removed. */
	stale(records: BuildRecord[]): string[];
}

/** A build among those into its folder. */
export interface FolderBuild {
	record: BuildRecord;
	/** Its own too, oldest first. */
	records: BuildRecord[];
	target: Target;
}

/** The first answer that a feature gives. */
export function askFeatures<T>(
	{ features }: Context,
	ask: (feature: Feature) => T | undefined,
): T | undefined {
	return features.map(ask).find((answer) => answer !== undefined);
}
