// Gives WordPress's globals and data stores one shape, so that one check serves both.
import type { MemberPath } from '../../../analysis/member-uses';
import { memoize } from '../../../base/memoize';
import { handleOfGlobal } from '../../../releases/globals';
import {
	knownExports,
	releasesLackingExport,
	releasesWith,
	unevenExports,
} from '../../../releases/releases';
import {
	handleOfStore,
	knownStoreMembers,
	releasesWithStore,
	releasesWithStoreMember,
	type StoreMembers,
	unevenStoreMembers,
} from '../../../releases/stores';

/** A global, or the selectors or the actions of a store. */
export interface Provider {
	type: 'global' | StoreMembers;
	/** Such as `wp.data` or `core/editor`. */
	id: string;
	/** The script that sets the global, or that exports the store. */
	handle: string | undefined;
	releases: string[];
	/** Its members in any release. */
	names(): string[];
	/** The releases that have it, and lack this member. */
	lacking(name: string): string[];
	/** At least the members that one of these releases lacks. */
	unevenNames(releases: string[]): string[];
}

/** Other scripts add members to these, as jQuery UI adds `jQuery.ui` and wp-date `moment.tz`. */
const EXTENSIBLE = new Set(['jquery', 'moment']);

export const globalProvider = memoize((id): Provider | undefined => {
	const handle = handleOfGlobal(id);
	if (!handle) return undefined;
	const script = { type: 'script', id: handle } as const;
	const lacking = memoize((name) => {
		// Only a global's own keys were measured.
		const isInherited =
			name in Function.prototype || /^(?:default|__esModule|prototype)$/.test(name);
		const isAdded = EXTENSIBLE.has(handle) && !knownExports(script).includes(name);
		return isInherited || isAdded ? [] : releasesLackingExport(script, name);
	});
	return {
		type: 'global',
		id,
		handle,
		releases: releasesWith(script),
		names: () => knownExports(script),
		lacking,
		unevenNames: (releases) => unevenExports(script, releases),
	};
});

/** The selectors and the actions of a store. Neither for another plugin's. */
export const storeProviders = memoize((id): Provider[] => {
	const releases = releasesWithStore(id);
	if (releases.length === 0) return [];
	const handle = handleOfStore(id);
	return (['selectors', 'actions'] as const).map((type) => ({
		type,
		id,
		handle,
		releases,
		names: () => knownStoreMembers(id, type),
		lacking: memoize((name) => {
			const having = name in Object.prototype ? releases : releasesWithStoreMember(id, type, name);
			return releases.filter((release) => !having.includes(release));
		}),
		unevenNames: (among) => unevenStoreMembers(id, type, among),
	}));
});

/** The provider that a path leads to, and the member if it goes one step further. */
export function providerAt({
	from,
	path,
}: MemberPath): { provider: Provider; name: string | undefined } | undefined {
	const isStore = from === 'selectors' || from === 'actions';
	const depth = !isStore && path[0] === 'wp' ? 2 : 1;
	const id = path.slice(0, depth).join('.');
	const provider = isStore
		? storeProviders(id).find(({ type }) => type === from)
		: globalProvider(id);
	return provider && path.length <= depth + 1 ? { provider, name: path[depth] } : undefined;
}

/** A word that the output has if the code that uses the provider was kept. */
export function wordOf({ id, type }: Provider): string {
	if (type === 'global') return id.replace(/^wp\./, '');
	return id.split(/\W/).at(-1) ?? id;
}
