import { cook } from './literals';
import type { Span } from './masked-code';

export interface Argument extends Span {
	/** Its value, if it is a string or a template without placeholders. */
	text: string | undefined;
}

export interface Arguments {
	args: Argument[];
	/** The offset after the closing bracket. */
	end: number;
}

export const STRING = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'|\x60(?:[^\x60\\$]|\\[^]|\$(?!\{))*\x60`;
/** One that is never closed runs to the end, or each later `/*` would be followed there again. */
export const COMMENT = String.raw`/\*[^]*?(?:\*/|$)|//.*`;

const GAP = new RegExp(String.raw`(?:\s+|${COMMENT})*`, 'y');
const LITERAL = new RegExp(STRING, 'y');
const TOKEN = new RegExp(String.raw`[()[\]{},]|\\.|${STRING}|${COMMENT}`, 'g');

/**
 * The arguments after the bracket at `opening`. They are told apart in `syntax`, and read from `code`.
 * With masked code for `syntax` that is exact. Else a bracket in a regular expression or in JSX misleads it.
 */
export function readArguments(code: string, opening: number, syntax = code): Arguments | undefined {
	const args: Argument[] = [];
	let start = skipGap(syntax, opening + 1);
	while (syntax[start] !== ')') {
		LITERAL.lastIndex = start;
		const literalEnd = LITERAL.test(syntax) ? LITERAL.lastIndex : start;
		let next = skipGap(syntax, literalEnd);
		if (literalEnd > start && (syntax[next] === ',' || syntax[next] === ')')) {
			args.push({ start, end: literalEnd, text: cook(code.slice(start, literalEnd)) });
		} else {
			next = endOfArgument(syntax, next);
			if (next < 0) return undefined;
			args.push({
				start,
				end: start + syntax.slice(start, next).trimEnd().length,
				text: undefined,
			});
		}
		start = syntax[next] === ',' ? skipGap(syntax, next + 1) : next;
	}
	return { args, end: start + 1 };
}

/** The offset of the next token. */
export function skipGap(code: string, offset: number): number {
	const next = code.charCodeAt(offset);
	if (next > 32 && next !== 47) return offset;
	GAP.lastIndex = offset;
	return GAP.test(code) ? GAP.lastIndex : offset;
}

function endOfArgument(syntax: string, start: number): number {
	let depth = 0;
	TOKEN.lastIndex = start;
	for (let token; (token = TOKEN.exec(syntax));) {
		const [mark] = token;
		if (depth === 0 && (mark === ',' || mark === ')')) return token.index;
		if (mark === '(' || mark === '[' || mark === '{') depth++;
		else if ((mark === ')' || mark === ']' || mark === '}') && --depth < 0) break;
	}
	return -1;
}
