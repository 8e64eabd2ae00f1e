// Reads webpack's module graph, through the calls that Rspack has too.
import { reach } from '@wp-assets/core/adapter';
import type { Compilation, Dependency, ExternalModule, Module } from 'webpack';

type Block = Pick<Module, 'dependencies' | 'blocks'>;

/** A module's path, as the core names it. Modules that were concatenated go by their root's. */
export function nameOf(module: Module): string {
	return module.nameForCondition() ?? module.identifier();
}

/** The modules that were concatenated into this one, or else itself. */
export function partsOf(module: Module): Module[] {
	return (module as { modules?: Module[] }).modules ?? [module];
}

/** Not by `instanceof`: another plugin may have made it with another copy of webpack. */
export function isExternal(module: Module): module is ExternalModule {
	return 'userRequest' in module && module.identifier().startsWith('external ');
}

/** Which module imports which. Most builds never ask, so nothing is read before they do. */
export class Imports {
	readonly #compilation: Compilation;
	#byName?: Map<string, Set<Module>>;

	constructor(compilation: Compilation) {
		this.#compilation = compilation;
	}

	of(name: string): string[] {
		return this.#targets(name, (module) =>
			[...reach<Block>([module], ({ blocks }) => blocks)].flatMap((block) => block.dependencies),
		);
	}

	/** The modules that these lead to without an `import()`. */
	staticallyFrom(names: string[]): Set<string> {
		return reach(names, (name) => this.#targets(name, (module) => module.dependencies));
	}

	#targets(name: string, dependenciesOf: (module: Module) => Dependency[]): string[] {
		const { moduleGraph } = this.#compilation;
		this.#byName ??= this.#index();
		const dependencies = [...(this.#byName.get(name) ?? [])].flatMap(dependenciesOf);
		const targets = new Set(dependencies.map((one) => moduleGraph.getResolvedModule(one)));
		return [...targets].flatMap((target) => (target ? nameOf(target) : []));
	}

	#index(): Map<string, Set<Module>> {
		const byName = new Map<string, Set<Module>>();
		for (const module of [...this.#compilation.modules].flatMap(partsOf)) {
			const name = nameOf(module);
			byName.set(name, (byName.get(name) ?? new Set<Module>()).add(module));
		}
		return byName;
	}
}
