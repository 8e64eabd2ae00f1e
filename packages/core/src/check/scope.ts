import type { Built } from '../graph/built';
import type { ChunkGraph } from '../graph/chunk-graph';
import type { Context } from '../project/context';
import type { Locate } from './places';
import type { Support } from './support';

/** What each check is given. */
export interface Scope {
	context: Context;
	graph: ChunkGraph;
	built: Built;
	support: Support;
	/** The handles and module ids that the project registers itself. */
	own: Set<string>;
	/** The modules that the entries start from. */
	entryModules: Set<string>;
	locate: Locate;
}
