import type { Settings } from '../../config/settings';
import { type BuildRecord, type BuiltScript, mainFileOf } from '../../model/build-record';

/** Raised only when a reader of the older format could misread the newer. */
const FORMAT_VERSION = 1;

export function entryManifestPath({ entryManifest, outputFormat }: Settings): string | undefined {
	if (!entryManifest) return undefined;
	if (entryManifest === true) return `entries.${outputFormat}`;
	return entryManifest.includes('.') ? entryManifest : `entries.${entryManifest}`;
}

/** For each entry, all that a loader written by hand has to enqueue. */
export function createEntryManifest(records: BuildRecord[]): unknown {
	const entries = new Map<string, unknown>();
	for (const { kind, assets, ...record } of records) {
		const describe = ({ file, handle }: BuiltScript) => {
			const { type: _type, ...asset } = assets[file] ?? {};
			return { file, ...asset, handle };
		};
		for (const entry of record.entries) {
			// Two builds of one entry, such as a script and a module, differ in their file.
			const file = mainFileOf(entry);
			entries.set(entries.has(entry.name) && file ? file : entry.name, {
				kind,
				scripts: entry.scripts.map(describe),
				styles: entry.styles.map((style) => ({ ...style, dependencies: entry.styleHandles })),
				styleDependencies: entry.styleHandles,
				lazy: [...entry.lazyScripts, ...entry.lazyStyles].map((lazy) => lazy.file).sort(),
			});
		}
	}
	const sorted = [...entries].sort(([a], [b]) => (a < b ? -1 : 1));
	return { formatVersion: FORMAT_VERSION, entries: Object.fromEntries(sorted) };
}
