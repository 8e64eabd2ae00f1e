// A store stays the one that was first registered, with its state and its subscribers. Its
// functions call those of the module's latest version.
import { currentOwner, isUpdating, noteEffect } from './effects.js';
import { reload } from './reload.js';

const GROUPS = ['actions', 'selectors', 'resolvers', 'controls'];

/** By name. */
const stores = new Map();

export const data = {
	createReduxStore: (api, name, options) =>
		keep(name, options, (latest) => api.createReduxStore(name, latest)),

	registerStore(api, name, options) {
		noteEffect({ registers: true });
		return keep(name, options, (latest) => api.registerStore(name, latest));
	},

	register(api, descriptor) {
		noteEffect({ registers: true });
		const isKept = isUpdating() && stores.has(descriptor?.name) && api.select(descriptor.name);
		return isKept ? undefined : api.register(descriptor);
	},

	subscribe(api, ...args) {
		const unsubscribe = api.subscribe(...args);
		noteEffect({ undo: unsubscribe });
		return unsubscribe;
	},
};

function keep(name, options, create) {
	if (currentOwner() === undefined) return create(options);
	const known = isUpdating() && stores.get(name);
	if (known) {
		if (namesIn(options) !== namesIn(known.options)) {
			reload(`The store ${name} has other actions or selectors now.`);
		}
		known.options = options;
		return known.value;
	}
	const store = { options };
	stores.set(name, store);
	return (store.value = create(delegating(store)));
}

function namesIn(options) {
	return JSON.stringify(GROUPS.map((group) => Object.keys(options[group] ?? {}).sort()));
}

function delegating(store) {
	const { options } = store;
	const delegate = (group, name, first) => {
		if (typeof first !== 'function') return first;
		const call = (...args) => {
			const latest = store.options[group]?.[name] ?? first;
			if (latest.isRegistrySelector) latest.registry = call.registry;
			return latest(...args);
		};
		return Object.assign(call, first);
	};
	const groups = GROUPS.filter((group) => options[group]).map((group) => [
		group,
		Object.fromEntries(
			Object.entries(options[group]).map(([name, first]) => [name, delegate(group, name, first)]),
		),
	]);
	return {
		...options,
		...Object.fromEntries(groups),
		reducer: (state, action) => store.options.reducer(state, action),
	};
}
