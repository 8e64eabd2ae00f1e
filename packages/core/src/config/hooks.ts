import type { SyncBailHook, SyncHook, SyncWaterfallHook } from 'tapable';
import { callUserCode } from '../base/user-code';
import type { OutputFile } from '../model/chunk-graph';
import type { Kind } from '../model/options';
import type { RequestContext, Resolution } from '../model/resolution';
import type { Report } from '../stages/check/report';
import type { Asset } from '../stages/emit/asset';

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

export function createHooks(setUp: (hooks: Hooks) => void): Hooks {
	// Loaded here because most builds have no hooks.
	const tapable: typeof import('tapable') = require('tapable');
	const hooks: Hooks = {
		resolve: new tapable.SyncBailHook(['request', 'context']),
		report: new tapable.SyncHook(['report']),
		asset: new tapable.SyncWaterfallHook(['asset', 'script']),
		emit: new tapable.SyncWaterfallHook(['files']),
	};
	callUserCode('hooks', 'the hooks', () => setUp(hooks));
	return hooks;
}
