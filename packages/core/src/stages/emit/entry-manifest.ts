import type { Settings } from '../../config/settings';
import type { BuiltScript } from '../../model/build-record';
import type { Contribution } from './collector';

/** Raised only when a reader of the older format could misread the newer. */
const FORMAT_VERSION = 1;

export function entryManifestPath({ entryManifest, outputFormat }: Settings): string | undefined {
	if (!entryManifest) return undefined;
	if (entryManifest === true) return `entries.${outputFormat}`;
	return entryManifest.includes('.') ? entryManifest : `entries.${entryManifest}`;
}

/** For each entry, all that a loader written by hand has to enqueue. */
export function createEntryManifest(builds: Contribution[]): unknown {
	const entries = new Map<string, unknown>();
	for (const { kind, assets, ...build } of builds) {
		const describe = ({ file, handle }: BuiltScript) => {
			const { type: _type, ...asset } = assets.get(file) ?? {};
			return { file, ...asset, handle };
		};
		for (const entry of build.entries) {
			// Two builds of one entry, such as a script and a module, differ in their file.
			const file = (entry.scripts.at(-1) ?? entry.styles[0])?.file;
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
