// How far a change to a module has to travel, whichever tool has built it.
import { canRunAgain } from './effects';
import { type Bindings, isBoundary } from './refresh';

export interface ChangedModule {
	/** Whether it is one that an entry starts from. */
	isEntry: boolean;
	hasExports: boolean;
	/** The ids of all the modules of its entry. */
	entryIds: string[];
	/** Its exports in the last version and in the next. Without them, React cannot take it up. */
	before?: Bindings | undefined;
	after?: Bindings | undefined;
}

/**
 * How the page takes up a module's next version. React may `refresh` it. Otherwise its `importers` run
 * too, or it only has to `run` itself, or it takes a `reload`.
 */
export function stepFor(module: ChangedModule): 'refresh' | 'importers' | 'run' | 'reload' {
	if (isBoundary(module.before, module.after)) return 'refresh';
	if (module.hasExports && !module.isEntry) return 'importers';
	// Such a module is there for what it does to the page, and no importer takes it up.
	return canRunAgain(module.entryIds) ? 'run' : 'reload';
}
