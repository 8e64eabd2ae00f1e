// Gives the platforms' globals and data stores one shape, so that one check serves both.
import type { MemberPath } from '../../../analysis/member-uses';
import { memoize } from '../../../base/memoize';
import type { SupportedReleases } from '../../../config/supported-releases';
import type { StoreMembers } from '../../../releases/data';
import { PACKAGE_ROOTS } from '../../../releases/platforms';

/** A global, or the selectors or the actions of a store. */
export interface Provider {
	type: 'global' | StoreMembers;
	/** Such as `wp.data` or `core/editor`. */
	id: string;
	/** The script that sets the global, or that exports the store. */
	handle: string | undefined;
	/** Of its platform. */
	supported: SupportedReleases;
	/** The releases that have it. */
	releases: string[];
	/** The releases that are known to lack it. */
	absentOn: string[];
	/** Its members in any release. */
	names(): string[];
	/** The releases that have it, and lack this member. */
	lacking(name: string): string[];
	/** At least the members that one of these releases lacks. */
	unevenNames(releases: string[]): string[];
}

export type Providers = ReturnType<typeof createProviders>;

/** Other scripts add members to these, as jQuery UI adds `jQuery.ui` and wp-date `moment.tz`. */
const EXTENSIBLE = new Set(['jquery', 'moment']);

/** `supportedFor` gives nothing for a platform whose check is off, which then has no providers. */
export function createProviders(supportedFor: (name: string) => SupportedReleases | undefined) {
	/** Those that have been asked for. */
	const found: Provider[] = [];
	const keep = (providers: Provider[]) => (found.push(...providers), providers);
	const ofGlobal = memoize((id) => keep(globalProvider(id, supportedFor(id)))[0]);
	/** The selectors and the actions of a store. Neither for another plugin's. */
	const ofStore = memoize((id) => keep(storeProviders(id, supportedFor(id))));
	return {
		found,
		ofGlobal,
		ofStore,
		/** The provider that a path leads to, and the member if it goes one step further. */
		at({ from, path }: MemberPath): { provider: Provider; name: string | undefined } | undefined {
			const isStore = from === 'selectors' || from === 'actions';
			const depth = !isStore && PACKAGE_ROOTS.includes(path[0] ?? '') ? 2 : 1;
			const id = path.slice(0, depth).join('.');
			const provider = isStore ? ofStore(id).find(({ type }) => type === from) : ofGlobal(id);
			return provider && path.length <= depth + 1 ? { provider, name: path[depth] } : undefined;
		},
	};
}

function globalProvider(id: string, supported: SupportedReleases | undefined): Provider[] {
	const handle = supported?.platform.handleOfGlobal(id);
	if (!supported || !handle) return [];
	const { platform } = supported;
	const script = { type: 'script', id: handle } as const;
	const releases = platform.releasesWith(script);
	const lacking = memoize((name) => {
		// Only a global's own keys were measured.
		const isInherited =
			name in Function.prototype || /^(?:default|__esModule|prototype)$/.test(name);
		const isAdded = EXTENSIBLE.has(handle) && !platform.knownExports(script).includes(name);
		return isInherited || isAdded ? [] : platform.releasesLackingExport(script, name);
	});
	return [
		{
			type: 'global',
			id,
			handle,
			supported,
			releases,
			absentOn: platform.knownReleases().filter((release) => !releases.includes(release)),
			names: () => platform.knownExports(script),
			lacking,
			unevenNames: (among) => platform.unevenExports(script, among),
		},
	];
}

function storeProviders(id: string, supported: SupportedReleases | undefined): Provider[] {
	const releases = supported?.platform.releasesWithStore(id) ?? [];
	if (!supported || releases.length === 0) return [];
	const { platform } = supported;
	const [global = ''] = [...platform.storesByGlobal()].find(([, store]) => store === id) ?? [];
	return (['selectors', 'actions'] as const).map((type) => ({
		type,
		id,
		handle: platform.handleOfGlobal(global.slice(0, global.lastIndexOf('.'))),
		supported,
		releases,
		absentOn: platform.measuredReleases().filter((release) => !releases.includes(release)),
		names: () => platform.knownStoreMembers(id, type),
		lacking: memoize((name) => {
			const having =
				name in Object.prototype ? releases : platform.releasesWithStoreMember(id, type, name);
			return releases.filter((release) => !having.includes(release));
		}),
		unevenNames: (among) => platform.unevenStoreMembers(id, type, among),
	}));
}

/** A word that the output has if the code that uses the provider was kept. */
export function wordOf({ id, type }: Provider): string {
	return id.split(type === 'global' ? '.' : /\W/).at(-1) ?? id;
}
