// Names that a file imports from a local one, which has them through `export * from` a package.
import { isInstalled } from '../../base/installed';
import { memoize } from '../../base/memoize';
import type { Chunk, ChunkGraph } from '../../model/chunk-graph';
import { unevenExports } from '../../releases/releases';
import type { Context } from '../context';
import { Barrels } from './barrels';
import { providedBy, type Use } from './requirements';

/** Adds to some chunks' uses the imports of each file that gets a package's names through a barrel. */
export type WithReExports = (uses: Use[], chunks: Chunk[]) => Use[];

const uneven = memoize((id) => new Set(unevenExports({ type: 'script', id })));
const unevenInModule = memoize((id) => new Set(unevenExports({ type: 'module', id })));

/** The check and the report ask about the same graph. */
const known = new WeakMap<ChunkGraph, Barrels>();

export function followReExports(graph: ChunkGraph, { sources }: Context): WithReExports {
	const barrels = known.get(graph) ?? new Barrels(graph, sources);
	known.set(graph, barrels);

	/**
	 * A bundler may skip a barrel, and give a file above it as the importer. Asking for the modules
	 * in between is slow in Rspack, so it waits for a sign that a name which matters comes that way.
	 */
	const candidatesFor = (use: Use, importer: string): Iterable<string> => {
		if (use.names || graph.hasExactImporters) return [importer];
		const { type, id } = providedBy(use);
		const names = type === 'script' ? uneven(id) : unevenInModule(id);
		const maySkip =
			!sources.text(importer)?.includes(use.request) ||
			(names.size > 0 && barrels.localNamesOf(importer).some((name) => names.has(name)));
		return maySkip ? barrels.below(importer) : [importer];
	};

	return (uses, chunks) => {
		const found = new Map<string, [barrel: string, use: Use]>();
		for (const use of uses) {
			const { importer, request } = use;
			// A compiler adds the import of the JSX runtime, which no source names.
			if (importer === undefined || isInstalled(importer) || request.includes('/jsx-')) continue;
			for (const module of candidatesFor(use, importer)) {
				if (barrels.starsOf(module).includes(request))
					found.set(`${module} ${request}`, [module, use]);
			}
		}
		const indirect = [...found.values()].flatMap(([start, use]) =>
			barrels.importsOf(start).flatMap(({ importer, request, barrel }) => {
				const has = (name: string) => barrels.packageOf(barrel, name) === use.request;
				const holders = barrels.isBundled(importer)
					? chunks.filter(({ modules }) => modules.includes(importer))
					: [use.chunk];
				return holders.map((chunk): Use => ({
					...use,
					importer,
					names: undefined,
					chunk,
					through: { request, has },
				}));
			}),
		);
		return [...uses, ...indirect];
	};
}
