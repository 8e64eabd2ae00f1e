// Calls in a bundle, in the forms by which `wp i18n make-pot` knows a function: `f(…)`, `x.f(…)` and `(0, x.f)(…)`.
import { type Arguments, readArguments, skipGap } from './call-arguments';
import type { MaskedCode, Span } from './masked-code';

export interface Call extends Arguments {
	start: number;
	/** The offset of the bracket before its arguments. */
	opening: number;
	callee: Span;
	/** The last name in its callee. */
	name: string;
	/** `member` is `x.f`, `chain` is any longer way to it, and `wrapped` is either or `f` in brackets. */
	form: 'plain' | 'member' | 'chain' | 'wrapped';
}

/** The call whose arguments start at this bracket, if it is one and has one of those forms. */
export function callAt(opening: number, masked: MaskedCode): Call | undefined {
	const { text, code } = masked;
	const end = masked.endBefore(opening);
	const isWrapped = text[end - 1] === ')';
	const nameEnd = isWrapped ? masked.endBefore(end - 1) : end;
	const nameStart = masked.wordStart(nameEnd);
	if (!/[a-z_$]/i.test(text.charAt(nameStart)) || nameStart === nameEnd) return undefined;

	const first = startOfChain(nameStart, nameEnd, masked);
	const start = isWrapped ? masked.openingOf(end - 1) : first;
	if (first === undefined || start === undefined || masked.wordBefore(start) === 'new')
		return undefined;
	if (isWrapped) {
		// Else the name ends a longer expression, or is itself an argument.
		const before = text[masked.endBefore(first) - 1];
		if (
			(before !== ',' && before !== '(') ||
			masked.followsValue(start) ||
			masked.followsDot(start)
		)
			return undefined;
	}
	const list = readArguments(code, opening, text);
	if (!list) return undefined;
	const isShort = /^[\w$]+\s*\.\s*$/.test(text.slice(first, nameStart));
	return {
		args: list.args,
		end: list.end,
		start,
		opening,
		callee: { start, end },
		name: code.slice(nameStart, nameEnd),
		form: isWrapped ? 'wrapped' : first === nameStart ? 'plain' : isShort ? 'member' : 'chain',
	};
}

/** Where `a.b().c[0].name` starts, given its last name. `undefined` unless it starts with a variable. */
function startOfChain(name: number, nameEnd: number, masked: MaskedCode): number | undefined {
	const { text } = masked;
	let start = name;
	let end = nameEnd;
	while (masked.followsDot(start)) {
		end = masked.endBefore(masked.endBefore(start) - 1);
		while (text[end - 1] === ')' || text[end - 1] === ']') {
			const opening = masked.openingOf(end - 1);
			if (!masked.followsValue(opening)) return undefined;
			end = masked.endBefore(opening);
		}
		start = masked.wordStart(end);
		if (start === end || /\d/.test(text.charAt(start))) return undefined;
	}
	// A keyword is no value.
	return masked.followsValue(end) ? start : undefined;
}

/** Finds the call that a string is the first argument of, or a branch of that. Ask in order. */
export function openingFinder(masked: MaskedCode): (string: Span) => number | undefined {
	const { text } = masked;
	// In a long row of conditions, each branch has the answer of the one before.
	let last = { at: -1, opening: undefined as number | undefined };
	return ({ start }) => {
		if (!'(?:'.includes(text.charAt(masked.endBefore(start) - 1))) return undefined;
		let at = start - 1;
		for (; at > last.at && !'([{,;'.includes(text.charAt(at)); at--) {
			if (')]}'.includes(text.charAt(at))) at = masked.openingOf(at);
			if (at < last.at) last = { at: -1, opening: undefined };
		}
		const opening = at === last.at ? last.opening : text[at] === '(' ? at : undefined;
		last = { at: start, opening };
		return opening;
	};
}

/** What binds more loosely than `?:` comes first. */
const OPERATOR =
	/(=>|<<=|>>=|\.\.\.|\byield\b)|\?\?|\?\.(?!\d)|[=!]==?|[<>]=|(=)|([?:])|[()[\]{}]/g;

/** The values that `a ? b : c ? d : e` chooses from. None if the expression is something else. */
export function branchesOf({ start, end }: Span, masked: MaskedCode): Span[] {
	const text = masked.text.slice(start, end);
	const branches: Span[] = [];
	let from = 0;
	let depth = 0;
	let isLoose = false;
	const add = (to: number) => {
		branches.push({ start: skipGap(masked.text, start + from), end: masked.endBefore(start + to) });
	};
	for (const { 0: token, 1: loose, 2: assignment, 3: mark, index } of text.matchAll(OPERATOR)) {
		if ('([{'.includes(token)) depth++;
		else if (')]}'.includes(token)) depth--;
		else if (depth === 0 && (loose || assignment)) isLoose = true;
		else if (depth === 0 && mark) {
			if (mark === '?' && isLoose) return [];
			if (mark === ':') add(index);
			from = index + 1;
			isLoose = false;
		}
	}
	if (from > 0) add(text.length);
	return branches;
}
