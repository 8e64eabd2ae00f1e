// What each module has done to the page while it ran, so that running it again replaces that.
import { refresh } from './refresh';

interface Effect {
	/** Called before the module runs again. */
	undo?: () => unknown;
	/** Called after the update. */
	settle?: () => unknown;
	/** Whether the module's purpose is something that can be replaced. */
	registers?: boolean;
}

/** By module id. */
const effects = new Map<string, Effect[]>();
/** What `settle` is left to do at the end of an update. */
const unsettled: (() => unknown)[] = [];
let owner: string | undefined;
let updates = 0;
let queue = Promise.resolve();

export const currentOwner = () => owner;
export const isUpdating = () => updates > 0;

/** To call as a module starts to run. It takes back what the module's last run did. */
export function enter(id: string): void {
	owner = undefined;
	// Ahead of the render that a registration causes, which would take a new version for another component.
	if (isUpdating()) queueMicrotask(refresh);
	const earlier = isUpdating() ? (effects.get(id) ?? []) : [];
	if (isUpdating()) effects.delete(id);
	for (const { undo, settle } of earlier.reverse()) {
		undo?.();
		if (settle) unsettled.push(settle);
	}
	owner = id;
	// A module that throws, or that awaits, does not get to leave.
	queueMicrotask(leave);
}

export function leave(): void {
	owner = undefined;
}

/** Runs code on behalf of a module, or of none. */
export function runAs<T>(id: string | undefined, code: () => T): T {
	const outer = owner;
	owner = id;
	try {
		return code();
	} finally {
		owner = outer;
	}
}

export function noteEffect(effect: Effect): void {
	if (owner !== undefined) effects.set(owner, [...(effects.get(owner) ?? []), effect]);
}

/** Whether an entry with these modules may run again. What else a script does is only undone by a reload. */
export function canRunAgain(ids: string[]): boolean {
	const isAdmin = document.body?.matches('.wp-admin, .wp-customizer');
	return Boolean(isAdmin) && ids.some((id) => effects.get(id)?.some(({ registers }) => registers));
}

/** Wraps the running of new versions of modules. `run` may be asynchronous. Updates take turns. */
export function runAgain(run: () => unknown): Promise<void> {
	const update = async () => {
		updates++;
		try {
			await run();
			for (const settle of unsettled.splice(0)) settle();
		} finally {
			updates--;
			refresh();
		}
	};
	const done = queue.then(update);
	queue = done.catch(() => {});
	return done;
}
