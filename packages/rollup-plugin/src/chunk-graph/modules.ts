// Which modules, and which of their imports of externals, reached a chunk.
import type { Chunk, ExternalUse, Kind } from '@wp-assets/core';
import { POLYFILL_COMMENT } from '@wp-assets/core/adapter';
import type { GetModuleInfo, ModuleInfo, OutputChunk } from 'rollup';
import { LIST_ENTRY } from '../child-builds/input';
import { type Externals, requestOf } from '../externals/index';

type Contents = Pick<Chunk, 'modules' | 'externals' | 'needsPolyfill'>;

export class Modules {
	readonly #infos = new Map<string, ModuleInfo | null>();
	readonly #rendered: Set<string>;

	constructor(
		private readonly getModuleInfo: GetModuleInfo,
		chunks: OutputChunk[],
		private readonly externals: Externals,
		private readonly kind: Kind,
	) {
		this.#rendered = new Set(chunks.flatMap(({ moduleIds }) => moduleIds));
	}

	/** Looks through the proxies that plugins put between two files. */
	importsOf(id: string): string[] {
		const found = new Set(this.#directImports(id));
		for (const next of found) {
			if (isVirtual(next)) for (const behind of this.#directImports(next)) found.add(behind);
		}
		return [...found].filter((next) => !isVirtual(next) && !this.#isExternal(next));
	}

	/** The files that an entry's module stands for. */
	filesOf(id: string | null): string[] {
		if (id === null) return [];
		// The CommonJS plugin starts an entry from a proxy, and so does a list of files.
		return id.endsWith('?commonjs-entry') || id.startsWith(LIST_ENTRY) ? this.importsOf(id) : [id];
	}

	contentsOf(chunk: OutputChunk): Contents {
		const imports = new Set([...chunk.imports.map(requestOf), ...this.externals.strays]);
		const lazyImports = new Set(chunk.dynamicImports);
		const uses: ExternalUse[] = [];
		const add = (id: string, importer: string, lazy: boolean) => {
			const resolution = this.externals.bind(id, this.kind, { importer, lazy });
			if (resolution) uses.push({ request: requestOf(id), resolution, importer, lazy });
		};

		// A module with no code of its own, such as a list of imports, is in no chunk. Each is kept
		// here with the file that answers for it.
		const kept = new Map(chunk.moduleIds.map((id) => [id, id]));
		const doubtful = new Set<string>();
		for (const [id, file] of kept) {
			const info = this.#info(id);
			for (const next of info?.importedIds ?? []) {
				if (this.#isExternal(next)) {
					// Rolldown's IIFE does not list an external from which nothing is read.
					if (imports.has(requestOf(next)) || this.#rendered.has(id)) add(next, file, false);
				} else if (!this.#rendered.has(next) && !kept.has(next)) {
					if (isVirtual(next)) kept.set(next, file);
					else if (this.#info(next)?.moduleSideEffects === false) doubtful.add(next);
					else kept.set(next, next);
				}
			}
			for (const next of info?.dynamicallyImportedIds ?? []) {
				if (lazyImports.has(next) && this.#isExternal(next)) add(next, file, true);
			}
		}

		// Those free of side effects were dropped, unless an import is left that only they explain.
		const explained = new Set(uses.map(({ request, lazy }) => !lazy && request));
		for (const id of doubtful) {
			for (const next of this.#info(id)?.importedIds ?? []) {
				if (!this.#isExternal(next)) {
					if (!this.#rendered.has(next) && !kept.has(next)) doubtful.add(next);
				} else if (imports.has(requestOf(next)) && !explained.has(requestOf(next)))
					add(next, id, false);
			}
		}

		const ids = [...kept.keys()];
		return {
			modules: ids.filter((id) => !isVirtual(id)),
			externals: uses,
			// A compiler may add the comment, or drop it: then the core looks in the sources.
			needsPolyfill:
				ids.some((id) => this.#info(id)?.code?.includes(POLYFILL_COMMENT)) || undefined,
		};
	}

	#directImports(id: string): string[] {
		const info = this.#info(id);
		return info ? [...info.importedIds, ...info.dynamicallyImportedIds] : [];
	}

	#isExternal(id: string): boolean {
		if (this.#rendered.has(id)) return false;
		const info = this.#info(id);
		// Rolldown has no `isExternal`.
		return info?.isExternal ?? typeof info?.code !== 'string';
	}

	/** In Rolldown, each question is a call into Rust. */
	#info(id: string): ModuleInfo | null {
		let info = this.#infos.get(id);
		if (info === undefined) this.#infos.set(id, (info = this.getModuleInfo(id)));
		return info;
	}
}

function isVirtual(id: string): boolean {
	return id.startsWith('\0');
}
