// The project's files that have an `export * from`, and the files that import them.
import type { Sources } from '../../analysis/sources';
import { readExports, scanStars } from '../../analysis/star-exports';
import { reach } from '../../base/graph';
import { isInstalled } from '../../base/installed';
import { memoize } from '../../base/memoize';
import { basename, dirname, join, toPosix, withoutQuery } from '../../base/paths';
import type { ChunkGraph, ExternalUse } from '../../model/chunk-graph';
import { knownExports } from '../../releases/releases';
import { isScriptSource, providedBy, readsMeasuredExports } from './requirements';

interface BarrelImport {
	importer: string;
	/** As the importer writes it. */
	request: string;
	barrel: string;
}

const FROM = /\bfrom\s*['"]([^'"\n]+)/g;
const CLAUSE = /(?:import|export)[\s\w$,]{0,80}\{([^{}]*)\}\s*from\s*['"]([^'"\n]+)/g;

export class Barrels {
	readonly #graph: ChunkGraph;
	readonly #sources: Sources;
	readonly #externals = new Map<string, ExternalUse>();
	#bundled?: Set<string>;
	#importers?: Map<string, string[]>;

	constructor(graph: ChunkGraph, sources: Sources) {
		this.#graph = graph;
		this.#sources = sources;
		for (const { externals } of graph.chunks) {
			for (const use of externals) this.#externals.set(use.request, use);
		}
	}

	/** The requests of a module's `export * from` statements. */
	readonly starsOf = memoize((module) =>
		isInstalled(module) ? [] : scanStars(this.#text(module)),
	);

	/** A file, and the files below it that may only pass names on. */
	readonly below = memoize((start) => {
		const mayPassOn = (module: string) =>
			isScriptSource(module) &&
			!isInstalled(module) &&
			(!this.isBundled(module) || this.starsOf(module).length > 0);
		return reach([start], (module) => this.#modulesOf(module).filter(mayPassOn));
	});

	/** Each import of a barrel, or of a file that has an `export * from` it. */
	readonly importsOf = memoize((start) => {
		const found: BarrelImport[] = [];
		const barrels = new Set([start]);
		for (const barrel of barrels) {
			for (const importer of this.#importersOf(barrel)) {
				for (const request of this.localRequestsOf(importer)) {
					if (this.#resolve(request, importer) !== barrel) continue;
					if (this.starsOf(importer).includes(request)) barrels.add(importer);
					found.push({ importer, request, barrel });
				}
			}
		}
		return found;
	});

	readonly localRequestsOf = memoize((module) => {
		const requests = Array.from(this.#text(module).matchAll(FROM), ([, request = '']) => request);
		return [...new Set(requests)].filter((request) => !this.#externals.has(request));
	});

	/** At least the names that a module imports from anything but an external. */
	readonly localNamesOf = memoize((module) =>
		[...this.#text(module).matchAll(CLAUSE)].flatMap(([, names = '', request = '']) =>
			this.#externals.has(request) ? [] : names.split(/[^\w$]+/),
		),
	);

	isBundled(module: string): boolean {
		this.#bundled ??= new Set(this.#graph.chunks.flatMap(({ modules }) => modules));
		return this.#bundled.has(module);
	}

	/** The request of the package that a barrel has a name from, if that is certain. */
	packageOf(barrel: string, name: string): string | undefined {
		const packages = new Set<ExternalUse>();
		const modules = new Set([barrel]);
		for (const module of modules) {
			const exports = this.#exportsOf(module);
			if (!exports || name === 'default' || exports.names.includes(name)) return undefined;
			for (const request of exports.stars) {
				const external = this.#externals.get(request);
				const local = external ? undefined : this.#resolve(request, module);
				if (external && hasKnownNames(external)) packages.add(external);
				else if (local) modules.add(local);
				else return undefined;
			}
		}
		const owners = [...packages].filter((use) => knownExports(providedBy(use)).includes(name));
		const [only, other] = owners.length > 0 ? owners : packages;
		return other ? undefined : only?.request;
	}

	readonly #modulesOf = memoize((module) => [...new Set(this.#graph.importsOf(module))]);

	readonly #exportsOf = memoize((module) => readExports(this.#text(module), withoutQuery(module)));

	#text(module: string): string {
		return this.#sources.text(module) ?? '';
	}

	#importersOf(barrel: string): string[] {
		if (!this.#importers) {
			this.#importers = new Map();
			const modules = new Set(this.#graph.entries.flatMap(({ sources }) => sources));
			for (const module of modules) {
				for (const imported of isInstalled(module) ? [] : this.#modulesOf(module)) {
					if (!this.#importers.has(imported)) this.#importers.set(imported, []);
					this.#importers.get(imported)?.push(module);
					modules.add(imported);
				}
			}
		}
		return this.#importers.get(barrel) ?? [];
	}

	/**
	 * Which of a file's imports a request stands for. Bundlers do not tell, so it goes by the path,
	 * and for an alias such as `@/ui` by the last name, if only one import has that.
	 */
	#resolve(request: string, importer: string): string | undefined {
		const isRelative = /^\.\.?(?:\/|$)/.test(request);
		const wanted = stemOf(isRelative ? join(dirname(toPosix(importer)), request) : request);
		const [only, other] = this.#modulesOf(importer).filter((module) =>
			isRelative ? stemOf(module) === wanted : basename(stemOf(module)) === basename(wanted),
		);
		return other ? undefined : only;
	}
}

function hasKnownNames(use: ExternalUse): boolean {
	return readsMeasuredExports(use) && knownExports(providedBy(use)).length > 0;
}

/** `src/ui` for `src/ui.js` and for `src/ui/index.ts`. */
function stemOf(path: string): string {
	const bare = toPosix(withoutQuery(path)).replace(/\.[cm]?[jt]sx?$/, '');
	return join(bare.replace(/(?:^|\/)index$/, ''));
}
