// The globals that WordPress's scripts set, such as `wp.data` and `jQuery`.
import { globalsOf, knownIds } from './releases';

let handles: Map<string, string> | undefined;

function handlesByGlobal(): Map<string, string> {
	return (handles ??= new Map(
		knownIds('script').flatMap((id) => globalsOf(id).map((global) => [global, id] as const)),
	));
}

export function knownGlobals(): string[] {
	return [...handlesByGlobal().keys()];
}

export function handleOfGlobal(global: string): string | undefined {
	return handlesByGlobal().get(global);
}

/** The request that stands for a handle's global. */
export function requestOfHandle(handle: string): string {
	return handle.replace(/^wp-/, '@wordpress/');
}
