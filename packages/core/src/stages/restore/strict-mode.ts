import type { Edit } from '../../base/edits';

const COMMENTS = /^(?:\s|\/\/.*\n|\/\*[^]*?\*\/)*/;
/** Between them may stand the code that assigns the wrapper's result to a global. */
const DIRECTIVE_THEN_WRAPPER =
	/^(["']use strict["'];\s*)(?:(?:(?!function\W|=>)[^])*?= ?)?(?:\(\(\) ?=> ?\{|\(function ?\(\) ?\{)/;

/**
 * Caching plugins concatenate scripts, and a `"use strict"` before one script's wrapper would then
 * hold for all that follow. This moves it inside.
 */
export function containStrictMode(code: string): Edit[] {
	const start = COMMENTS.exec(code)?.[0].length ?? 0;
	const [head, directive] = DIRECTIVE_THEN_WRAPPER.exec(code.slice(start, start + 500)) ?? [];
	if (!head || !directive) return [];
	const inside = start + head.length;
	return [
		{ start, end: start + directive.length, text: '' },
		{ start: inside, end: inside, text: '"use strict";' },
	];
}
