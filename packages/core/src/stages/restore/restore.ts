import type { Sources } from '../../analysis/sources';
import { applyEdits, type Code, type Edit } from '../../base/edits';
import type { Kind } from '../../model/kind';
import { listStrings } from '../link/lazy-strings';
import { restoreGettext } from './gettext';
import { containStrictMode } from './strict-mode';

export type { Code };

/**
 * Undoes what a bundler did to a script that WordPress's tools cannot cope with. The strings of
 * `lazyModules` are repeated in it, for a site on which only this script's translations are loaded.
 */
export function restore(
	script: Code,
	kind: Kind,
	modules: string[],
	sources: Sources,
	lazyModules: string[] = [],
): Code | undefined {
	const edits = [
		...(kind === 'script' ? containStrictMode(script.code) : []),
		...restoreGettext(script.code, kind, modules, sources),
		...append(listStrings(lazyModules, sources), script.code),
	];
	return edits.length > 0 ? applyEdits(script, edits) : undefined;
}

/** Adds a statement after the code, but before the comment that names the source map. */
function append(statement: string, code: string): Edit[] {
	if (!statement) return [];
	const comment = code.lastIndexOf('\n//# sourceMappingURL=');
	const isLast = comment >= 0 && !code.trimEnd().includes('\n', comment + 1);
	const end = isLast ? comment : code.length;
	return [{ start: end, end, text: `\n;${statement}` }];
}
