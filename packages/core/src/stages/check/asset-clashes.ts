import type { Finding } from '../../base/finding';
import { withoutQuery } from '../../base/paths';
import { inStableOrder } from '../../model/build-record';
import type { FolderBuild } from '../context';

/** Scripts whose asset files have one name, so that one of them is described wrongly. */
export function findAssetClashes({ record, records }: FolderBuild): Finding[] {
	const own = new Set(Object.values(record.assetPaths).map(withoutQuery));
	const scripts = new Map<string, string[]>();
	// The CommonJS and the ES build of a library need the same things.
	for (const other of record.kind === 'library' ? [record] : inStableOrder(records)) {
		for (const [file, name] of Object.entries(other.assetPaths)) {
			const path = withoutQuery(name);
			if (own.has(path)) scripts.set(path, [...(scripts.get(path) ?? []), file]);
		}
	}
	return [...scripts]
		.filter(([, files]) => files.length > 1)
		.map(([path, files]) => ({
			code: 'asset-file-clash',
			severity: 'warning',
			message: `${files.join(' and ')} both have the asset file ${path}, which can describe only one of them.`,
			remedies: [
				'Give the scripts different names or folders, or set outputFilename to "[file].asset.php".',
			],
		}));
}
