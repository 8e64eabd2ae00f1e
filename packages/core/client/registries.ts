import { currentOwner, isUpdating, noteEffect } from './effects';
import { registerComponent } from './refresh';
import type { HookArgs, Hooks, Plugins, ReactDom, RichText, Root } from './wordpress';

/** The arguments of the hot modules' calls, by the function that took them. */
const added = { addFilter: new Set<HookArgs>(), addAction: new Set<HookArgs>() };

function trackHook(add: keyof typeof added, remove: keyof Hooks) {
	return (api: Hooks, ...args: HookArgs) => {
		if (currentOwner() === undefined) return api[add](...args);
		const [hook, namespace] = args;
		const reapply = () => {
			if (hook !== 'blocks.registerBlockType') return;
			window.wp?.data?.dispatch('core/blocks')?.reapplyBlockTypeFilters?.();
		};
		const undo = () => {
			added[add].delete(args);
			// This removes all callbacks of the namespace, which other modules may share.
			api[remove](hook, namespace);
			for (const other of added[add]) {
				if (other[0] === hook && other[1] === namespace) api[add](...other);
			}
		};
		added[add].add(args);
		noteEffect({ registers: true, undo, settle: reapply });
		api[add](...args);
		return isUpdating() ? reapply() : undefined;
	};
}

export const hooks = {
	addFilter: trackHook('addFilter', 'removeFilter'),
	addAction: trackHook('addAction', 'removeAction'),
};

export const plugins = {
	registerPlugin(api: Plugins, name: string, settings?: { render?: unknown }) {
		if (currentOwner() !== undefined) registerComponent(`plugin ${name}`, settings?.render);
		noteEffect({ registers: true, undo: () => api.getPlugin(name) && api.unregisterPlugin(name) });
		return api.registerPlugin(name, settings);
	},
};

export const richText = {
	registerFormatType(api: RichText, name: string, settings: unknown) {
		const format = api.registerFormatType(name, settings);
		if (format) noteEffect({ registers: true, undo: () => api.unregisterFormatType(name) });
		return format;
	},
};

/** By container. */
const mounted = new WeakMap<Node, { root: Root }>();

export const roots = {
	createRoot(api: ReactDom, container: Node, options?: unknown) {
		if (currentOwner() === undefined) return api.createRoot(container, options);
		const root =
			(isUpdating() && mounted.get(container)?.root) || api.createRoot(container, options);
		const use = { root };
		mounted.set(container, use);
		const settle = () => {
			if (mounted.get(container) !== use) return;
			mounted.delete(container);
			root.unmount();
		};
		noteEffect({ registers: true, settle });
		return root;
	},

	render(api: ReactDom, ...args: unknown[]) {
		noteEffect({ registers: true });
		return api.render(...args);
	},
};
