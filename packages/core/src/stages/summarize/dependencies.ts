import type { BuiltScript, ModuleDependency } from '../../model/build-record';
import type { Chunk } from '../../model/chunk-graph';
import { inLoadOrder, lazyChunksOf } from '../../model/chunk-order';
import type { Kind } from '../../model/kind';
import { handlesFor } from '../../model/options';
import type { Context } from '../context';

export const POLYFILL_COMMENT = '/* wp:polyfill */';

/** What must be on the page, or in its import map, for a chunk and all that it loads. */
export function dependenciesOf(
	chunk: Chunk,
	entry: string | undefined,
	kind: Kind,
	context: Context,
): Pick<BuiltScript, 'handles' | 'modules'> {
	const { settings } = context;
	// The page loads a classic script's imports, each with its own list. A module loads them
	// itself, unseen by WordPress, so it must answer for them.
	const now = kind === 'script' ? [chunk] : inLoadOrder(chunk);
	const later = lazyChunksOf(now);

	// DEWP lists an external only for the chunk that holds it, which is enough for a page that loads
	// them all. But `register` goes by each script's own list, and a module's entry must say whether
	// any of its chunks imports it statically.
	const answersForAll = kind !== 'script' && entry !== undefined;
	const held = new Set(answersForAll ? [...now, ...later].flatMap(requestsHeldBy) : []);

	const handles = new Set<string>();
	const modules = new Map<string, ModuleDependency['import']>();
	const collect = (chunks: Chunk[], isLater: boolean) => {
		for (const use of chunks.flatMap((member) => member.externals)) {
			if (use.heldElsewhere && !settings.register && !held.has(use.request)) continue;
			const { resolution, lazy } = use;
			if (resolution.type === 'global') handles.add(resolution.handle);
			else if (!isLater && !lazy) modules.set(resolution.id, 'static');
			else if (!modules.has(resolution.id)) modules.set(resolution.id, 'dynamic');
		}
	};
	collect(now, false);
	collect(later, true);

	const polyfilled = [...(settings.dewpCompat ? [chunk] : now), ...later];
	if (settings.injectPolyfill || polyfilled.some((member) => needsPolyfill(member, context))) {
		if (listsPolyfillAsModule(kind, context)) modules.set('wp-polyfill', 'static');
		else handles.add('wp-polyfill');
	}
	for (const extra of entry === undefined ? [] : handlesFor(settings.extraDependencies, entry)) {
		if (kind === 'module' && extra.includes('/')) modules.set(extra, 'static');
		else handles.add(extra);
	}

	const ids = [...modules.keys()].sort();
	return {
		handles: [...handles].sort(),
		modules: (['static', 'dynamic'] as const).flatMap((how) =>
			ids.filter((id) => modules.get(id) === how).map((id) => ({ id, import: how })),
		),
	};
}

function requestsHeldBy({ externals }: Chunk): string[] {
	return externals.flatMap(({ request, heldElsewhere }) => (heldElsewhere ? [] : request));
}

/** DEWP does, although WordPress has no such module. Any option that handles classic scripts ends it. */
function listsPolyfillAsModule(kind: Kind, { settings }: Context): boolean {
	return (
		kind === 'module' && settings.dewpCompat && !settings.scriptsInModules && !settings.register
	);
}

function needsPolyfill(chunk: Chunk, { sources }: Context): boolean {
	return (chunk.needsPolyfill ??= chunk.modules.some((module) =>
		sources.text(module)?.includes(POLYFILL_COMMENT),
	));
}
