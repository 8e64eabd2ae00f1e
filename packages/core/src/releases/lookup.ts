// Answers for `wp-assets releases`.
import { fail, show } from '../base/finding';
import { closest } from '../base/suggest';
import type { Provided } from './data';
import type { Platform } from './platform';
import { platformOf, PLATFORMS, wordpress } from './platforms';

export interface ReleaseVersions {
	release: string;
	react: string | undefined;
	/** The `@wordpress/*` packages by name. `null` if the release did not take them from npm. */
	packages: Record<string, string> | null;
}

/** One form in which a platform provides what was asked for. */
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

/** The platform with this id, or else the one that would provide the subject. */
export function choosePlatform(id: string | undefined, subject = ''): Platform {
	if (id === undefined) return platformOf(subject);
	const ids = PLATFORMS.map((platform) => platform.id);
	const meant = closest(id, ids);
	return (
		PLATFORMS.find((platform) => platform.id === id.toLowerCase()) ??
		fail({
			code: 'invalid-option',
			message: `There is no host ${show(id)}.${meant ? ` Did you mean ${meant}?` : ''}`,
			remedies: [`Use one of: ${ids.join(', ')}.`],
		})
	);
}

/** Oldest first. */
export function listReleases(platform = wordpress): ReleaseVersions[] {
	return platform.knownReleases().map((release) => ({
		release,
		react: versionOn(platform, release, 'react', { type: 'script', id: 'react' }),
		packages: platform.npmVersionsOf(release) ?? null,
	}));
}

/** WordPress adds a fourth number to a vendor's version when it has patched the file. */
function versionOn(platform: Platform, release: string, name: string, provided: Provided) {
	return platform.shippedVersion(name, provided, release)?.replace(/^(\d+\.\d+\.\d+)\.\d+$/, '$1');
}

/** `subject` is a request, a handle, a module id, a global or a store, and `name` a member of it. */
export function lookUp(subject: string, name?: string, platform = platformOf(subject)): Lookup {
	const { knownExports, knownIds } = platform;
	const handle = platform.scriptOf(subject)?.handle ?? platform.handleOfGlobal(subject) ?? subject;
	const candidates: Provided[] = [
		{ type: 'script', id: handle },
		{ type: 'module', id: subject },
	];
	const provided = candidates.filter((one) => platform.releasesWith(one).length > 0);
	const isStore = platform.releasesWithStore(subject).length > 0;
	if (provided.length === 0 && !isStore) {
		const ids = [...knownIds('script'), ...knownIds('module'), ...platform.knownStores()];
		const known = [...platform.requests(), ...ids];
		const prefixed = known.find((id) => id === platform.scope + subject);
		return { found: [], suggestion: prefixed ?? closest(subject, known) };
	}

	const names = isStore
		? STORE_MEMBERS.flatMap((members) => platform.knownStoreMembers(subject, members))
		: provided.flatMap(knownExports);
	if (name !== undefined && names.length === 0) return { found: [], isUnmeasured: true };
	const measured = provided.filter((one) => name === undefined || knownExports(one).length > 0);
	const found = (
		isStore
			? [ofStore(platform, subject, name)]
			: measured.map((one) => ofCode(platform, one, name))
	).filter(({ releases }) => releases.length > 0);
	const meant = found.length === 0 && name !== undefined && closest(name, names);
	return { found, ...(meant && { suggestion: `${subject}#${meant}` }) };
}

function ofCode(platform: Platform, provided: Provided, name: string | undefined): Availability {
	const lacking = name === undefined ? [] : platform.releasesLackingExport(provided, name);
	const releases = platform.releasesWith(provided).filter((release) => !lacking.includes(release));
	const request = platform.requestOfHandle(provided.id);
	const versions = releases.flatMap((release) => {
		const version = versionOn(platform, release, request, provided);
		return version ? [[release, version] as const] : [];
	});
	return { ...provided, releases, versions: Object.fromEntries(versions) };
}

function ofStore(platform: Platform, id: string, name: string | undefined): Availability {
	const has = (release: string) =>
		name === undefined ||
		STORE_MEMBERS.some((members) =>
			platform.releasesWithStoreMember(id, members, name).includes(release),
		);
	return { type: 'store', id, releases: platform.releasesWithStore(id).filter(has), versions: {} };
}
