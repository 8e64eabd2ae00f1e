import type { Asset } from '../../model/asset';

/** As `@wordpress/build` writes it: classic handles in `dependencies`, also for a module. */
export function inLayoutShape(asset: Asset): Asset {
	const {
		type,
		dependencies,
		script_dependencies = [],
		module_dependencies,
		version,
		...rest
	} = asset;
	const isModule = type === 'module';
	const modules = isModule
		? dependencies.map((id) => (typeof id === 'string' ? { id, import: 'static' as const } : id))
		: (module_dependencies ?? []);
	return {
		dependencies: isModule ? script_dependencies : dependencies,
		...(modules.length > 0 && {
			module_dependencies: modules.toSorted((a, b) => (a.id < b.id ? -1 : 1)),
		}),
		version,
		...rest,
	};
}
