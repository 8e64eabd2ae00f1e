// The data stores that a platform registers, with their selectors and actions.
import type { Data, Span, StoreFacts, StoreMembers } from './data';

export function createStores(data: () => Data, releasesIn: (span: Span) => string[]) {
	const factsOf = (store: string): StoreFacts | undefined =>
		Object.hasOwn(data().stores, store) ? data().stores[store] : undefined;
	const bySpan = (store: string, members: StoreMembers) =>
		Object.entries(factsOf(store)?.[members] ?? {});
	const releasesWithStore = (store: string) => releasesIn(factsOf(store)?.in ?? '');

	let exported: Map<string, string> | undefined;
	const storesByGlobal = () =>
		(exported ??= new Map(
			Object.entries(data().stores).flatMap(([store, { exportedAs }]) =>
				Object.values(exportedAs).flatMap((paths) => paths.map((path) => [path, store] as const)),
			),
		));

	return {
		knownStores: () => Object.keys(data().stores),
		/** None for another plugin's store. */
		releasesWithStore,
		knownStoreMembers: (store: string, members: StoreMembers) =>
			bySpan(store, members).flatMap(([, names]) => names),
		releasesWithStoreMember: (store: string, members: StoreMembers, name: string) =>
			releasesIn(bySpan(store, members).find(([, names]) => names.includes(name))?.[0] ?? ''),
		/** The members that one of these releases lacks, although it has the store. */
		unevenStoreMembers: (store: string, members: StoreMembers, releases: string[]) => {
			const having = releasesWithStore(store).filter((release) => releases.includes(release));
			return bySpan(store, members).flatMap(([span, names]) =>
				having.every((release) => releasesIn(span).includes(release)) ? [] : names,
			);
		},
		/** Each store's name, by the globals that stand for it, such as `wp.editor.store`. */
		storesByGlobal,
	};
}
