// Stands between scripts and WordPress's registries. Calls from other code than hot modules pass through.
import { blocks } from './blocks';
import { currentOwner, isUpdating, noteEffect, runAs } from './effects';
import { hooks, plugins, richText, roots } from './registries';
import { data } from './stores';
import type { Wp } from './wordpress';

type Package = Record<string | symbol, ((...args: unknown[]) => unknown) | undefined>;
/** Each has its own package and arguments, which are only passed on here. */
type Override = (api: never, ...args: never[]) => unknown;

export function interceptGlobals(): void {
	const wp = (window.wp ??= {});
	for (const [name, overrides] of Object.entries({ blocks, hooks, plugins, richText, data })) {
		intercept(wp, name as keyof Wp, (api) => withOverrides(api, overrides));
	}
	intercept(wp, 'element', (api) => withOverrides(api, roots));
	intercept(window, 'ReactDOM', (api) => withOverrides(api, roots));
	intercept(wp, 'domReady', (api) =>
		typeof api === 'function'
			? new Proxy(api, { apply: (ready, _self, [callback]) => ready(owned(callback)) })
			: api,
	);
	for (const target of [window, document]) trackListeners(target);
}

/** Also for a package that is still to load. */
function intercept<Holder, Name extends keyof Holder>(
	holder: Holder,
	name: Name,
	wrap: (api: NonNullable<Holder[Name]>) => Holder[Name],
): void {
	let value: Holder[Name] = holder[name] && wrap(holder[name]);
	if (Object.getOwnPropertyDescriptor(holder, name)?.configurable === false) {
		holder[name] = value;
		return;
	}
	Object.defineProperty(holder, name, {
		configurable: true,
		enumerable: true,
		get: () => value,
		set(api: Holder[Name]) {
			if (api !== value) value = api && wrap(api);
		},
	});
}

/** An override gets the package, whose own doings are not the module's, and then the arguments. */
function withOverrides<Api extends object>(api: Api, overrides: Record<string, Override>): Api {
	const unowned = new Proxy(
		{},
		{
			get: (_, name) =>
				(api as Package)[name] &&
				((...args: unknown[]) => runAs(undefined, () => (api as Package)[name]?.(...args))),
		},
	);
	const wrappers = new Map<string | symbol, unknown>(
		Object.entries(overrides).map(([name, override]) => [
			name,
			(...args: never[]) => override(unowned as never, ...args),
		]),
	);
	return new Proxy(api, {
		get: (_, name) => (api as Package)[name] && (wrappers.get(name) ?? (api as Package)[name]),
	});
}

function owned<Callback>(callback: Callback) {
	const id = currentOwner();
	if (id === undefined || typeof callback !== 'function') return callback;
	return function (this: unknown, ...args: unknown[]) {
		return runAs(id, (): unknown => callback.apply(this, args));
	};
}

function trackListeners(target: EventTarget): void {
	target.addEventListener = (type, listener, options) => {
		const add = (callback: typeof listener) =>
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
