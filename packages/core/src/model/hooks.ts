import type { SyncBailHook, SyncHook, SyncWaterfallHook } from 'tapable';
import type { Asset } from './asset';
import type { OutputFile } from './chunk-graph';
import type { Kind } from './kind';
import type { Report } from './report';
import type { RequestContext, Resolution } from './resolution';

/** The extension points, in the order in which a build reaches them. */
export interface Hooks {
	/** Return a resolution to decide a request before any rule does. */
	resolve: SyncBailHook<[string, RequestContext], Resolution | undefined>;
	/** Receives the findings and what each entry needs, also when the findings fail the build. */
	report: SyncHook<[Report]>;
	/** Return other data for a script's asset file. */
	asset: SyncWaterfallHook<[Asset, { file: string; entry?: string; kind: Kind }]>;
	/** Return another list of files to write. Paths are relative to the output folder. */
	emit: SyncWaterfallHook<[OutputFile[]]>;
}
