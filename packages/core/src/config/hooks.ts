import { callUserCode } from '../base/user-code';
import type { Hooks } from '../model/hooks';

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
