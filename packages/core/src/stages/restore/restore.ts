import type { Sources } from '../../analysis/sources';
import { applyEdits, type Code } from '../../base/edits';
import type { Kind } from '../../model/kind';
import { restoreGettext } from './gettext';
import { containStrictMode } from './strict-mode';

export type { Code };

/** Undoes what a bundler did to a script that WordPress's tools cannot cope with. */
export function restore(
	script: Code,
	kind: Kind,
	modules: string[],
	sources: Sources,
): Code | undefined {
	const edits = [
		...(kind === 'script' ? containStrictMode(script.code) : []),
		...restoreGettext(script.code, modules, sources),
	];
	return edits.length > 0 ? applyEdits(script, edits) : undefined;
}
