// Tells our externals from those of the config's own `externals`, which no asset file lists.
import type { ExternalResolution, Kind } from '@wp-assets/core';
import { reach } from '@wp-assets/core/adapter';
import type { Compilation, Compiler, ExternalModule } from 'webpack';
import type { Plugin } from '../members';
import type { Session } from '../session';
import { isExternal, partsOf } from './modules';

/** The instances on a compiler, in their order. DEWP's own count too. */
export function instancesOn(compiler: Compiler, own: Plugin): Plugin[] {
	const listed = compiler.options.plugins.filter(
		(plugin: unknown) => (plugin as Partial<Plugin> | null)?.externalizedDeps instanceof Set,
	);
	return [...new Set([...(listed as unknown as Plugin[]), own])];
}

export class OwnExternals {
	readonly #compilation: Compilation;
	readonly #kind: Kind;
	readonly #session: Session;
	readonly #instances: Plugin[];

	constructor(compilation: Compilation, kind: Kind, session: Session) {
		this.#compilation = compilation;
		this.#kind = kind;
		this.#session = session;
		this.#instances = instancesOn(compilation.compiler, session.plugin);
	}

	/** If the external is ours, what it is for each of its importers. */
	of(
		external: ExternalModule,
		someImporter: string | undefined,
	): ((importer: string | undefined) => ExternalResolution) | undefined {
		const request = external.userRequest;
		const owner = this.#ownerOf(request, someImporter);
		if (!owner) return undefined;

		const declared = valueOf(external);
		const path = [declared].flat().filter((part) => typeof part === 'string');
		let handle: string | undefined;
		const getHandle = () => (handle ??= owner.mapRequestToDependency(request));
		return (importer) => {
			const decided = this.#session.decisions.find(request, importer);
			// A subclass may have changed the id or the handle.
			if (decided?.type === 'module') {
				return this.#kind === 'module' ? { ...decided, id: path[0] ?? decided.id } : decided;
			}
			if (decided)
				return decided.handle === getHandle() ? decided : { ...decided, handle: getHandle() };
			// A subclass made this one without the core.
			return this.#kind === 'module'
				? { type: 'module', id: path[0] ?? request, declared }
				: { type: 'global', global: path, handle: getHandle(), declared };
		};
	}

	/** For DEWP's report, which also has the imports of dropped modules and of child compilers. */
	requests(): string[] {
		return [...reach([this.#compilation], ({ children }) => children)]
			.flatMap(({ modules }) => [...modules].flatMap(partsOf))
			.filter(isExternal)
			.map(({ userRequest }) => userRequest)
			.filter((request) => this.#ownerOf(request, undefined));
	}

	#ownerOf(request: string, issuer: string | undefined): Plugin | undefined {
		const find = () => this.#instances.find((plugin) => plugin.externalizedDeps.has(request));
		// Rspack restores externals from its persistent cache without asking.
		if (!find() && 'rspack' in this.#compilation.compiler) {
			this.#session.plugin.externalizeWpDeps({ request, contextInfo: { issuer } }, () => {});
		}
		return find();
	}
}

/** What an external stands for. Rspack tells it only in the identifier: `external window ["wp","data"]`. */
function valueOf(external: ExternalModule): unknown {
	if (external.request !== undefined) return external.request;
	const json = /^external \S+ ("(?:[^"\\]|\\.)*"|\[.*?"\])/.exec(external.identifier())?.[1];
	return json === undefined ? external.userRequest : JSON.parse(json);
}
