// Stands between scripts and WordPress's registries. Calls from other code than hot modules pass through.
import { blocks } from './blocks.js';
import { currentOwner, isUpdating, noteEffect, runAs } from './effects.js';
import { hooks, plugins, richText, roots } from './registries.js';
import { data } from './stores.js';

export function interceptGlobals() {
	const wp = (window.wp ??= {});
	for (const [name, overrides] of Object.entries({ blocks, hooks, plugins, richText, data })) {
		intercept(wp, name, (api) => withOverrides(api, overrides));
	}
	intercept(wp, 'element', (api) => withOverrides(api, roots));
	intercept(window, 'ReactDOM', (api) => withOverrides(api, roots));
	intercept(wp, 'domReady', (api) =>
		typeof api === 'function'
			? new Proxy(api, { apply: (ready, self, [callback]) => ready(owned(callback)) })
			: api,
	);
	for (const target of [window, document]) trackListeners(target);
}

/** Also for a package that is still to load. */
function intercept(holder, name, wrap) {
	let value = holder[name] && wrap(holder[name]);
	if (Object.getOwnPropertyDescriptor(holder, name)?.configurable === false) {
		holder[name] = value;
		return;
	}
	Object.defineProperty(holder, name, {
		configurable: true,
		enumerable: true,
		get: () => value,
		set(api) {
			if (api !== value) value = api && wrap(api);
		},
	});
}

/** An override gets the package, whose own doings are not the module's, and then the arguments. */
function withOverrides(api, overrides) {
	const unowned = new Proxy(
		{},
		{ get: (_, name) => api[name] && ((...args) => runAs(undefined, () => api[name](...args))) },
	);
	const wrappers = new Map(
		Object.entries(overrides).map(([name, override]) => [
			name,
			(...args) => override(unowned, ...args),
		]),
	);
	return new Proxy(api, { get: (_, name) => api[name] && (wrappers.get(name) ?? api[name]) });
}

function owned(callback) {
	const id = currentOwner();
	if (id === undefined || typeof callback !== 'function') return callback;
	return function (...args) {
		return runAs(id, () => callback.apply(this, args));
	};
}

function trackListeners(target) {
	target.addEventListener = (type, listener, options) => {
		const add = (callback) =>
			EventTarget.prototype.addEventListener.call(target, type, callback, options);
		if (currentOwner() === undefined) return add(listener);
		if (type !== 'DOMContentLoaded' && type !== 'load') {
			noteEffect({ undo: () => target.removeEventListener(type, listener, options) });
			return add(listener);
		}
		// These events are over by the time of an update.
		if (!isUpdating() || typeof listener !== 'function') return add(owned(listener));
		const run = owned(listener);
		return queueMicrotask(() => run.call(target, new Event(type)));
	};
}
