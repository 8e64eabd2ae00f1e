// The `a = …` parts of the `var` statements that esbuild itself writes.
import type { Edit } from '@wp-assets/core/adapter';

export interface Span {
	start: number;
	end: number;
}

export interface Helper extends Span {
	name: string;
	/** Those of its value, among which are the helpers that it calls. */
	words: Set<string>;
}

const FIRST_HELPER = /(?<=var )[\w$]+ ?= ?Object\.create[;,]/;

/** esbuild's helper functions, from the first up to the one at `last`. None has a bracket in a string. */
export function findHelpers(code: string, last: number): Helper[] {
	const helpers: Helper[] = [];
	const next = /(?:,|;\s*var )(?=[\w$]+ ?=)/y;
	for (
		let start = FIRST_HELPER.exec(code.slice(0, last))?.index ?? last;
		start <= last;
		start = next.lastIndex
	) {
		const end = endOfDeclarator(code, start);
		const [name = '', ...words] = code.slice(start, end).match(/[\w$]+/g) ?? [];
		helpers.push({ name, words: new Set(words), start, end });
		if (start === last) return helpers;
		next.lastIndex = end;
		if (!next.test(code)) break;
	}
	return [];
}

function endOfDeclarator(code: string, start: number): number {
	const marks = /\/\/.*|[()[\]{},;]/g;
	marks.lastIndex = start;
	let depth = 0;
	for (let mark = marks.exec(code); mark; mark = marks.exec(code)) {
		if ('([{'.includes(mark[0])) depth++;
		else if (')]}'.includes(mark[0])) depth--;
		else if (depth === 0 && ',;'.includes(mark[0])) return mark.index;
	}
	return code.length;
}

/** The edits that take these out, with a statement that has no other. They are in their order. */
export function removeDeclarators(spans: Span[], code: string): Edit[] {
	const runs: Span[] = [];
	for (const { start, end } of spans) {
		const last = runs.at(-1);
		if (last?.end === start - 1 && code[last.end] === ',') last.end = end;
		else runs.push({ start, end });
	}
	return runs.map(({ start, end }) => {
		if (code[end] === ',') return { start, end: end + 1, text: '' };
		if (!code.endsWith('var ', start)) return { start: start - 1, end, text: '' };
		const [rest = ''] = /^;?(?:\n *)?/.exec(code.slice(end, end + 40)) ?? [];
		return { start: start - 'var '.length, end: end + rest.length, text: '' };
	});
}
