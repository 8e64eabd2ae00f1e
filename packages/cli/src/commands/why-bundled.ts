// The part of `why` that is about packages in the bundles.
import type { EntryReport, Weight } from '@wp-assets/core';
import { packageNameOf, packageOrFile } from '@wp-assets/core/internal';
import { chainTo } from '../report/chains';
import { count, size } from '../report/units';

const MOST_CHAINS = 5;

/** A copy of a package in an entry. */
export interface BundledReason extends Weight {
	entry: string;
	name: string;
	version?: string;
	folder: string;
	/** From the entry's source to each importer. */
	chains: string[][];
}

/** The heaviest first. `subject` may be a path inside the package. */
export function findBundled(entries: EntryReport[], subject: string): BundledReason[] {
	return entries
		.flatMap(({ name: entry, contents }) =>
			(contents?.packages ?? [])
				.filter(({ name }) => name === packageNameOf(subject))
				.map(({ files: _files, importers, ...copy }) => ({
					entry,
					...copy,
					chains: importers.map((file) => chainTo(file, contents?.importedBy ?? {})),
				})),
		)
		.sort((a, b) => b.gzipBytes - a.gzipBytes || b.lazyGzipBytes - a.lazyGzipBytes);
}

export function describeBundled(reason: BundledReason, listsAll: boolean): string[] {
	const { entry, name, version, bytes, gzipBytes, lazyBytes, lazyGzipBytes, chains } = reason;
	const weights = [
		...(bytes > 0 ? [`${size(gzipBytes)} on first load`] : []),
		...(lazyBytes > 0 ? [`${size(lazyGzipBytes)} in lazy chunks`] : []),
	];
	const lines = [...new Set(chains.map((chain) => `  ${[...byPackage(chain), name].join(' > ')}`))];
	const hidden = listsAll ? 0 : Math.max(lines.length - MOST_CHAINS, 0);
	return [
		`${entry} bundles ${name}${version ? ` ${version}` : ''}: ${weights.join(' and ')}, gzipped`,
		...lines.slice(0, lines.length - hidden),
		...(hidden > 0 ? [`  and ${count(hidden, 'more importer')}, which --all lists`] : []),
	];
}

/** The way through a package's own files is of no use to the project. */
function byPackage(chain: string[]): string[] {
	const links = chain.map(packageOrFile);
	return links.filter((link, index) => link !== links[index - 1]);
}
