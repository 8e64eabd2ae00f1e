// Which releases have each script, module and export: by the shipped data, and by an unpacked release.
import { compareReleases } from './release-number';
import type { Provided } from './data';

export interface Exports {
	/** The releases on which the exports are known. */
	measured: string[];
	/** The releases that have each name. */
	names: Map<string, string[]>;
}

export interface Inventory {
	/** Oldest first, as every list of releases is. */
	releases(): string[];
	releasesWith(provided: Provided): string[];
	exportsOf(provided: Provided): Exports;
}

/** A release that was read from a folder. Its answers are `undefined` where the files do not tell. */
export interface Unpacked {
	/** The id of its host. */
	host: string;
	/** Such as `7.2`. */
	release: string;
	/** Such as `WordPress 7.2-beta1`. */
	title: string;
	has(provided: Provided): boolean | undefined;
	exportsOf(provided: Provided): string[] | undefined;
	/** The handles and modules whose exports were asked for, and whose files could not be understood. */
	unread: Set<string>;
}

/** The unpacked release takes its place among the others, or the place of the one with its number. */
export function withUnpacked(shipped: Inventory, unpacked: Unpacked): Inventory {
	const { release } = unpacked;
	const set = (releases: string[], isIn: boolean) =>
		[...releases.filter((one) => one !== release), ...(isIn ? [release] : [])].sort(
			compareReleases,
		);
	// What the files do not tell is taken to be as in the release before.
	const before = shipped.releases().findLast((one) => compareReleases(one, release) <= 0) ?? '';
	const all = set(shipped.releases(), true);
	return {
		releases: () => all,
		releasesWith(provided) {
			const having = shipped.releasesWith(provided);
			return set(having, unpacked.has(provided) ?? having.includes(before));
		},
		exportsOf(provided) {
			const { measured, names } = shipped.exportsOf(provided);
			const found = unpacked.exportsOf(provided);
			if (!found) return { measured, names };
			const every = new Set([...names.keys(), ...found]);
			return {
				measured: set(measured, true),
				names: new Map(
					[...every].map((name) => [name, set(names.get(name) ?? [], found.includes(name))]),
				),
			};
		},
	};
}
