// Answers for `wp-assets releases`.
import { closest } from '../base/suggest';
import { handleOfGlobal } from './globals';
import { defaultScript, knownRequests } from './packages';
import {
	knownExports,
	knownIds,
	knownReleases,
	npmVersionsOf,
	type Provided,
	releasesLackingExport,
	releasesWith,
	shippedVersion,
} from './releases';
import {
	knownStoreMembers,
	knownStores,
	releasesWithStore,
	releasesWithStoreMember,
} from './stores';

export interface ReleaseVersions {
	release: string;
	react: string | undefined;
	/** The `@wordpress/*` packages by name. `null` if the release did not take them from npm. */
	packages: Record<string, string> | null;
}

/** Oldest first. */
export function listReleases(): ReleaseVersions[] {
	return knownReleases().map((release) => ({
		release,
		react: versionOn(release, 'react', { type: 'script', id: 'react' }),
		packages: npmVersionsOf(release) ?? null,
	}));
}

/** WordPress adds a fourth number to a vendor's version when it has patched the file. */
function versionOn(release: string, name: string, provided: Provided): string | undefined {
	return shippedVersion(name, provided, release)?.replace(/^(\d+\.\d+\.\d+)\.\d+$/, '$1');
}

/** One form in which WordPress provides what was asked for. */
export interface Availability {
	type: Provided['type'] | 'store';
	id: string;
	/** The releases that have it, and the name if one was asked for. */
	releases: string[];
	/** Its npm version by release, where that is known. */
	versions: Record<string, string>;
}

export interface Lookup {
	found: Availability[];
	/** If nothing was found, what may have been meant. */
	suggestion?: string;
	/** Set if a name was asked of a script whose exports were not measured. */
	isUnmeasured?: true;
}

const STORE_MEMBERS = ['selectors', 'actions'] as const;

/** `subject` is a request, a handle, a module id, a global or a store, and `name` a member of it. */
export function lookUp(subject: string, name?: string): Lookup {
	const handle = defaultScript(subject)?.handle ?? handleOfGlobal(subject) ?? subject;
	const candidates: Provided[] = [
		{ type: 'script', id: handle },
		{ type: 'module', id: subject },
	];
	const provided = candidates.filter((one) => releasesWith(one).length > 0);
	const isStore = releasesWithStore(subject).length > 0;
	if (provided.length === 0 && !isStore) {
		const known = [...knownRequests(), ...knownIds('script'), ...knownStores()];
		const prefixed = known.find((id) => id === `@wordpress/${subject}`);
		return { found: [], suggestion: prefixed ?? closest(subject, known) };
	}

	const names = isStore
		? STORE_MEMBERS.flatMap((members) => knownStoreMembers(subject, members))
		: provided.flatMap(knownExports);
	if (name !== undefined && names.length === 0) return { found: [], isUnmeasured: true };
	const measured = provided.filter((one) => name === undefined || knownExports(one).length > 0);
	const found = (
		isStore ? [ofStore(subject, name)] : measured.map((one) => ofCode(one, name))
	).filter(({ releases }) => releases.length > 0);
	const meant = found.length === 0 && name !== undefined && closest(name, names);
	return { found, ...(meant && { suggestion: `${subject}#${meant}` }) };
}

function ofCode(provided: Provided, name: string | undefined): Availability {
	const lacking = name === undefined ? [] : releasesLackingExport(provided, name);
	const releases = releasesWith(provided).filter((release) => !lacking.includes(release));
	const request = provided.id.replace(/^wp-/, '@wordpress/');
	const versions = releases.flatMap((release) => {
		const version = versionOn(release, request, provided);
		return version ? [[release, version] as const] : [];
	});
	return { ...provided, releases, versions: Object.fromEntries(versions) };
}

function ofStore(id: string, name: string | undefined): Availability {
	const has = (release: string) =>
		name === undefined ||
		STORE_MEMBERS.some((members) => releasesWithStoreMember(id, members, name).includes(release));
	return { type: 'store', id, releases: releasesWithStore(id).filter(has), versions: {} };
}
