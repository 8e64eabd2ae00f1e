import type { SupportedReleases } from '../../config/supported-releases';
import type { Built } from '../../model/build-record';
import type { ChunkGraph } from '../../model/chunk-graph';
import type { Context } from '../context';
import type { Locate } from './places';
import type { WithReExports } from './re-exports';

/** What each check is given. */
export interface CheckContext {
	context: Context;
	graph: ChunkGraph;
	built: Built;
	supported: SupportedReleases;
	/** The handles and module ids that the project registers itself. */
	own: Set<string>;
	/** The modules that the entries start from. */
	entryModules: Set<string>;
	locate: Locate;
	withReExports: WithReExports;
	/** Whether the build has a copy of this npm package in it. */
	bundles: (name: string) => boolean;
}
