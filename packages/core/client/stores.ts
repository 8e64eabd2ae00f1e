// A store stays the one that was first registered, with its state and its subscribers. Its
// functions call those of the module's latest version.
import { currentOwner, isUpdating, noteEffect } from './effects';
import { reload } from './reload';
import type { Data, Named, StoreFunction, StoreGroup, StoreOptions } from './wordpress';

interface Store {
	/** The latest version's. */
	options: StoreOptions;
	/** What WordPress made of the first version. */
	value?: unknown;
}

const GROUPS: StoreGroup[] = ['actions', 'selectors', 'resolvers', 'controls'];

/** By name. */
const stores = new Map<string, Store>();

export const data = {
	createReduxStore: (api: Data, name: string, options: StoreOptions) =>
		keep(name, options, (latest) => api.createReduxStore(name, latest)),

	registerStore(api: Data, name: string, options: StoreOptions) {
		noteEffect({ registers: true });
		return keep(name, options, (latest) => api.registerStore(name, latest));
	},

	register(api: Data, descriptor: Named) {
		noteEffect({ registers: true });
		const isKept = isUpdating() && stores.has(descriptor?.name) && api.select(descriptor.name);
		return isKept ? undefined : api.register(descriptor);
	},

	subscribe(api: Data, ...args: unknown[]) {
		const unsubscribe = api.subscribe(...args);
		noteEffect({ undo: unsubscribe });
		return unsubscribe;
	},
};

function keep(
	name: string,
	options: StoreOptions,
	create: (options: StoreOptions) => unknown,
): unknown {
	if (currentOwner() === undefined) return create(options);
	const known = isUpdating() && stores.get(name);
	if (known) {
		if (namesIn(options) !== namesIn(known.options)) {
			reload(`The store ${name} has other actions or selectors now.`);
		}
		known.options = options;
		return known.value;
	}
	const store: Store = { options };
	stores.set(name, store);
	return (store.value = create(delegating(store)));
}

function namesIn(options: StoreOptions): string {
	return JSON.stringify(GROUPS.map((group) => Object.keys(options[group] ?? {}).sort()));
}

function delegating(store: Store): StoreOptions {
	const { options } = store;
	const delegate = (group: StoreGroup, name: string, first: StoreFunction) => {
		if (typeof first !== 'function') return first;
		const call: StoreFunction = (...args) => {
			const latest = store.options[group]?.[name] ?? first;
			if (latest.isRegistrySelector) latest.registry = call.registry;
			return latest(...args);
		};
		return Object.assign(call, first);
	};
	const groups = GROUPS.filter((group) => options[group]).map(
		(group): [StoreGroup, Record<string, StoreFunction>] => [
			group,
			Object.fromEntries(
				Object.entries(options[group] ?? {}).map(([name, first]) => [
					name,
					delegate(group, name, first),
				]),
			),
		],
	);
	return {
		...options,
		...Object.fromEntries(groups),
		reducer: (state, action) => store.options.reducer(state, action),
	};
}
