// The data stores that WordPress registers, with their selectors and actions.
import { data, releasesIn, type Span, type StoreFacts } from './data';

export type StoreMembers = 'selectors' | 'actions';

function factsOf(store: string): StoreFacts | undefined {
	return Object.hasOwn(data().stores, store) ? data().stores[store] : undefined;
}

export function knownStores(): string[] {
	return Object.keys(data().stores);
}

/** None for another plugin's store. */
export function releasesWithStore(store: string): string[] {
	return releasesIn(factsOf(store)?.in ?? '');
}

function bySpan(store: string, members: StoreMembers): [Span, string[]][] {
	return Object.entries(factsOf(store)?.[members] ?? {});
}

export function knownStoreMembers(store: string, members: StoreMembers): string[] {
	return bySpan(store, members).flatMap(([, names]) => names);
}

export function releasesWithStoreMember(
	store: string,
	members: StoreMembers,
	name: string,
): string[] {
	return releasesIn(bySpan(store, members).find(([, names]) => names.includes(name))?.[0] ?? '');
}

/** The members that one of these releases lacks, although it has the store. */
export function unevenStoreMembers(
	store: string,
	members: StoreMembers,
	releases: string[],
): string[] {
	const having = releasesWithStore(store).filter((release) => releases.includes(release));
	return bySpan(store, members).flatMap(([span, names]) =>
		having.every((release) => releasesIn(span).includes(release)) ? [] : names,
	);
}

/** The name of the store that a handle's package exports as `store`. */
export function storeOf(handle: string): string | undefined {
	const { scripts } = data();
	return Object.hasOwn(scripts, handle)
		? Object.values(scripts[handle]?.store ?? {})[0]
		: undefined;
}

export function handleOfStore(store: string): string | undefined {
	return Object.keys(data().scripts).find((handle) => storeOf(handle) === store);
}
