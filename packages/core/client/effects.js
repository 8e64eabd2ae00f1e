// What each module has done to the page while it ran, so that running it again replaces that.
import { refresh } from './refresh.js';

/** By module id. */
const effects = new Map();
/** What `settle` is left to do at the end of an update. */
const unsettled = [];
let owner;
let updates = 0;
let queue = Promise.resolve();

export const currentOwner = () => owner;
export const isUpdating = () => updates > 0;

/** To call as a module starts to run. It takes back what the module's last run did. */
export function enter(id) {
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

export function leave() {
	owner = undefined;
}

/** Runs code on behalf of a module, or of none. */
export function runAs(id, code) {
	const outer = owner;
	owner = id;
	try {
		return code();
	} finally {
		owner = outer;
	}
}

/**
 * `undo` is called before the module runs again, and `settle` after the update. `registers` says
 * that the module's purpose is something that can be replaced.
 */
export function noteEffect(effect) {
	if (owner !== undefined) effects.set(owner, [...(effects.get(owner) ?? []), effect]);
}

/** Whether an entry with these modules may run again. What else a script does is only undone by a reload. */
export function canRunAgain(ids) {
	const isAdmin = document.body?.matches('.wp-admin, .wp-customizer');
	return Boolean(isAdmin) && ids.some((id) => effects.get(id)?.some(({ registers }) => registers));
}

/** Wraps the running of new versions of modules. `run` may be asynchronous. Updates take turns. */
export function runAgain(run) {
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
