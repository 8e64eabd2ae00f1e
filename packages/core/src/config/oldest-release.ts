import type { Host } from '../base/host';
import { isSubpathOf } from '../base/request';
import { BUNDLED_PACKAGES } from '../releases/packages';
import { readHeader } from './header';
import { readSettings } from './settings';
import { readSupportedReleases } from './supported-releases';

export interface OldestRelease {
	release: string;
	/** Where the project says so. */
	where: string;
	/** Whether the project takes a package from WordPress, rather than shipping a copy of its own. */
	isExternal: (name: string) => boolean;
}

/** The oldest release that a project supports, if it says. Throws if its options are invalid. */
export function readOldestRelease(host: Host, options: unknown): OldestRelease | undefined {
	const { settings } = readSettings(host, options);
	const { declared } = readSupportedReleases({ settings, header: readHeader(host) });
	const shipped = [
		...BUNDLED_PACKAGES,
		...settings.bundledPackages,
		...settings.fallbackPackages.map((item) => (typeof item === 'string' ? item : item.name)),
	];
	return (
		declared && {
			...declared,
			isExternal: (name) => !shipped.some((own) => isSubpathOf(name, own)),
		}
	);
}
