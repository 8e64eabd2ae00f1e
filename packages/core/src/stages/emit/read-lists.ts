// The way back from the combined asset file and the entry manifest to records. Both throw on data of another shape.
import { withoutScriptExtension } from '../../base/file-types';
import type { Asset } from '../../model/asset';
import { adoptedEntry, adoptedRecord, adoptedScript } from '../../model/adopted';
import type { BuildRecord, BuiltStyle } from '../../model/build-record';
import type { Kind } from '../../model/kind';

export function recordsOfCombinedAssets(data: unknown, path: string): BuildRecord[] {
	return Object.entries(data as Record<string, Asset>).map(([file, asset]) => {
		const name = withoutScriptExtension(file);
		const entry = adoptedEntry(name, '', { scripts: [adoptedScript(file, '', asset, name)] });
		return adoptedRecord(asset.type ?? 'script', [entry], {
			assets: { [file]: asset },
			projectFiles: { combinedAssets: path },
		});
	});
}

interface ListedEntry {
	kind: Kind;
	scripts: (Asset & { file: string; handle: string })[];
	styles: (BuiltStyle & { dependencies: string[] })[];
	styleDependencies: string[];
	lazy: string[];
}

export function recordsOfEntryManifest(data: unknown, path: string): BuildRecord[] {
	const { entries } = data as { entries: Record<string, ListedEntry> };
	return Object.entries(entries).map(([name, { kind, scripts, styles, ...listed }]) => {
		const entry = adoptedEntry(name, '', {
			scripts: scripts.map((asset) => adoptedScript(asset.file, asset.handle, asset, name)),
			styles: styles.map(({ dependencies: _dependencies, ...style }) => style),
			styleHandles: listed.styleDependencies,
			// The manifest lists lazy scripts and stylesheets alike.
			lazyStyles: listed.lazy.map((file) => ({ file, version: '' })),
		});
		return adoptedRecord(kind, [entry], {
			assets: Object.fromEntries(scripts.map(({ file, ...asset }) => [file, asset])),
			projectFiles: { entryManifest: path },
		});
	});
}
