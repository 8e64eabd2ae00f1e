import { COMMENT, STRING } from '../lexing/call-arguments';
import type { Span } from '../lexing/masked-code';

export const TRANSLATORS = /translators:/i;

export interface TranslatorsComment extends Span {
	/** On one line, and safe in a block comment. */
	text: string;
}

const EACH = new RegExp(TRANSLATORS, 'gi');
/** How far before the word its comment may start. */
const REACH = 2000;
/** A `//` line, with those that carry it on. */
const LINES = /\/\/.*(?:\r?\n[ \t]*\/\/(?!.*translators:|\s*(?:eslint|oxlint|prettier|@ts)-).*)*/iy;
const TOKEN = new RegExp(String.raw`\}\s*?\n|[()[\]{},;]|\\.|${STRING}|${COMMENT}`, 'g');

/** In the order of the file. The word may stand anywhere in its comment. */
export function findTranslatorsComments(code: string): TranslatorsComment[] {
	const comments: TranslatorsComment[] = [];
	let done = 0;
	EACH.lastIndex = 0;
	for (let word; (word = EACH.exec(code));) {
		const span = commentAround(word.index, Math.max(word.index - REACH, done), code);
		if (!span) continue;
		const { start, end } = span;
		comments.push({ start, end, text: commentText(code.slice(start, end)) });
		EACH.lastIndex = done = end;
	}
	return comments;
}

function commentAround(offset: number, from: number, code: string): Span | undefined {
	const before = code.slice(from, offset);
	const block = before.lastIndexOf('/*');
	const line = before.lastIndexOf('//');
	// `/*` is also in `image/*`, and `//` in an address.
	const isBlock =
		block >= 0 &&
		!before.includes('*/', block + 2) &&
		!/\w\/\*\S/.test(before.substr(block - 1, 4));
	const isLine = line > before.lastIndexOf('\n') && before[line - 1] !== ':';
	if (isLine && (!isBlock || /^\/\/+\s*$/.test(before.slice(line)))) {
		LINES.lastIndex = from + line;
		return LINES.test(code) ? { start: from + line, end: LINES.lastIndex } : undefined;
	}
	const closing = isBlock ? code.indexOf('*/', offset) : -1;
	return closing < 0 ? undefined : { start: from + block, end: closing + 2 };
}

/** From a block comment, or from `//` lines, with their marks. */
export function commentText(comment: string): string {
	const inner = comment.startsWith('/*')
		? comment.slice(2, -2)
		: comment.replace(/^[ \t]*\/\//gm, '');
	return inner
		.replace(/^[ \t]*[*!]+/gm, '')
		.replace(/\s+/g, ' ')
		.replaceAll('*/', '* /')
		.trim();
}

/** Whether a call is at most one line below a comment, or in the statement, property or argument that it leads. */
export function leadsTo({ end }: Span, call: number, code: string): boolean {
	const between = code.slice(end, call);
	if (isWithinALine(between)) return true;
	let depth = 0;
	for (const [token] of between.matchAll(TOKEN)) {
		if ('([{'.includes(token)) depth++;
		else if (/^[)\]}]/.test(token)) depth--;
		if (depth < 0 || (depth === 0 && /^(?:[,;]|\}\s)/.test(token))) return false;
	}
	return true;
}

export function isWithinALine(text: string): boolean {
	return text.indexOf('\n') === text.lastIndexOf('\n');
}
