// What each module needs of the others after tree shaking, which passes over an index file's re-exports.
import { reach } from '@wp-assets/core/adapter';
import type { Program } from 'estree';
import type { GetModuleInfo } from 'rollup';
import { nameOf } from '../externals/syntax';
import { hasTopLevelAwait, isInert } from './effects';

/** An export of a module, or all of them for `*`. */
type Binding = [id: string, name: string];

export interface Module {
	id: string;
	isEntry: boolean;
	/** Whether it is in the output. */
	isIncluded: boolean;
	/** Whether its place in the order can be observed. */
	hasEffects: boolean;
	awaits: boolean;
	/** In source order. */
	imports: Module[];
	lazyImports: Module[];
	/** The included modules whose values it reads, or that it imports for their effects. */
	needs: Module[];
}

export function readModules(ids: string[], infoOf: GetModuleInfo): Module[] {
	const infos = ids.flatMap((id) => infoOf(id) ?? []).filter(({ isExternal }) => !isExternal);
	const parsed = new Map(
		infos.map((info) => {
			const program = info.ast as unknown as Program;
			const { id, isEntry, moduleSideEffects, dynamicImporters, code } = info;
			const isRoot = isEntry || dynamicImporters.some((other) => infoOf(other)?.isIncluded);
			const isIncluded = isRoot || Boolean(info.isIncluded);
			const hasEffects =
				moduleSideEffects === 'no-treeshake' || (moduleSideEffects && !isInert(program));
			const module: Module = {
				id,
				isEntry,
				isIncluded,
				hasEffects: isIncluded && hasEffects,
				awaits: Boolean(code?.includes('await')) && hasTopLevelAwait(program),
				imports: [],
				lazyImports: [],
				needs: [],
			};
			return [id, { module, info, isRoot, ...readBindings(program, info.importedIds) }];
		}),
	);
	const modulesOf = (list: Iterable<string>) =>
		[...list].flatMap((id) => parsed.get(id)?.module ?? []);

	/** The modules that declare these bindings. One that was left out stands for what it imports. */
	function declarers(start: Binding[]): Module[] {
		const found = new Set<string>();
		const open = new Map(start.map((binding) => [binding.join('\0'), binding]));
		for (const [id, name] of open.values()) {
			const { module, imported = [], passed, stars = [], info } = parsed.get(id) ?? {};
			const own = passed?.get(name);
			const isDeclared = name === '*' || (!own && info?.exports?.includes(name));
			const further: Binding[] = [
				...(name === '*' ? (passed?.values() ?? []) : own ? [own] : []),
				...(name === '*' || !(own ?? isDeclared) ? stars.map((star): Binding => [star, name]) : []),
				...(isDeclared && !module?.isIncluded ? imported : []),
			];
			if (isDeclared && module?.isIncluded) found.add(id);
			for (const binding of further) open.set(binding.join('\0'), binding);
		}
		return modulesOf(found);
	}

	for (const { module, info } of parsed.values()) {
		module.imports = modulesOf(info.importedIds);
		module.lazyImports = modulesOf(info.dynamicallyImportedIds);
	}
	const effectsOf = ({ imports }: Module) =>
		imports.filter(({ id }) => parsed.get(id)?.info.moduleSideEffects);
	for (const { module, imported, isRoot } of parsed.values()) {
		if (!module.isIncluded) continue;
		const behind = reach(effectsOf(module), (other) => (other.hasEffects ? [] : effectsOf(other)));
		const reads = declarers(isRoot ? [...imported, [module.id, '*']] : imported);
		module.needs = [...reads, ...[...behind].filter(({ hasEffects }) => hasEffects)];
	}
	return modulesOf(parsed.keys());
}

/** What a module imports, what it exports of other modules' by name, and its `export *`. */
function readBindings({ body }: Program, ids: readonly string[]) {
	const locals = new Map<string, Binding>();
	const passed = new Map<string, Binding>();
	const stars: string[] = [];
	// The ids are in the order in which the requests first appear.
	const requests = [
		...new Set(
			body.flatMap((node) => ('source' in node && node.source ? [node.source.value] : [])),
		),
	];
	for (const node of body) {
		const id = ('source' in node && ids[requests.indexOf(node.source?.value)]) || '';
		if (node.type === 'ImportDeclaration') {
			for (const one of node.specifiers) {
				const whole = one.type === 'ImportDefaultSpecifier' ? 'default' : '*';
				locals.set(one.local.name, [id, 'imported' in one ? nameOf(one.imported) : whole]);
			}
		} else if (node.type === 'ExportAllDeclaration') {
			if (node.exported) passed.set(nameOf(node.exported), [id, '*']);
			else stars.push(id);
		} else if (node.type === 'ExportNamedDeclaration') {
			for (const { local, exported } of node.specifiers) {
				const binding: Binding | undefined = id ? [id, nameOf(local)] : locals.get(nameOf(local));
				if (binding) passed.set(nameOf(exported), binding);
			}
		}
	}
	return { imported: [...locals.values()], passed, stars };
}
