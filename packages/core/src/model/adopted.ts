// Records that are read back from a folder's project-wide files, where it has no others.
import type { Asset } from './asset';
import { type BuildRecord, type BuiltEntry, type BuiltScript, uniqueScripts } from './build-record';
import type { Kind } from './kind';

export function adoptedRecord(
	kind: Kind,
	entries: BuiltEntry[],
	known: Partial<BuildRecord>,
): BuildRecord {
	const scripts = uniqueScripts(entries.flatMap((entry) => entry.scripts));
	const rest = { externalized: [], assets: {}, assetPaths: {}, projectFiles: {}, features: {} };
	return { kind, entries, scripts, isAdopted: true, ...rest, ...known };
}

export function adoptedEntry(name: string, handle: string, known: Partial<BuiltEntry>): BuiltEntry {
	const lists = { scripts: [], styles: [], styleHandles: [], lazyScripts: [], lazyStyles: [] };
	return { name, handle, sources: [], ...lists, ...known };
}

export function adoptedScript(
	file: string,
	handle: string,
	asset: Pick<Asset, 'dependencies' | 'version' | 'script_dependencies'>,
	entry?: string,
): BuiltScript {
	const { dependencies, version, script_dependencies } = asset;
	const handles = script_dependencies ?? dependencies.filter((one) => typeof one === 'string');
	const lists = { modules: [], chunks: [], lazyChunks: [] };
	return { file, handle, version, entry, handles, ...lists, hasStrings: false };
}
