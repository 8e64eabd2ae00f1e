// A lexer for bundlers' output, where a syntax tree would take a hundred times the code's memory.

export interface Span {
	start: number;
	end: number;
}

/** After these words a slash starts a regular expression, and a bracket is no call. */
const KEYWORD =
	/^(?:await|case|default|delete|do|else|extends|for|if|in|instanceof|new|return|switch|throw|typeof|void|while|with|yield)$/;
const HAS_HEADER = /^(?:for|if|while|with)$/;

const MARK = /["'`/]/g;
const MARK_IN_PLACEHOLDER = /["'`/{}]/g;
const LINE = /.*/y;
const REGEXP = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
const TEMPLATE_MARK = /\\[^]|`|\$\{/g;

const [SPACE, ZERO, TILDE] = [32, 48, 126];
const IS_WORD = Uint8Array.from({ length: 128 }, (_, code) =>
	Number(/[\w$]/.test(String.fromCharCode(code))),
);

/**
 * Plain JavaScript in which only the code is left to be seen. Every offset stays as it was, so a
 * regular expression or a count of brackets over `text` is exact.
 */
export class MaskedCode {
	/**
	 * Comments are spaces, and strings are zeros in their quotes. A regular expression is `~000`, and a
	 * template with placeholders is the same with these in square brackets.
	 */
	readonly text: string;
	readonly comments: Span[] = [];
	/** With the templates that have no placeholder. */
	readonly strings: Span[] = [];
	readonly code: string;
	readonly #bytes: Uint8Array;

	constructor(code: string) {
		this.code = code;
		// Outside of literals and comments, only a name has other letters.
		this.#bytes = new TextEncoder().encode(code.replace(/[^\0-\x7f]/g, 'a'));
		this.#maskAll();
		this.text = new TextDecoder().decode(this.#bytes);
	}

	/** Where the token before an offset ends. */
	endBefore(offset: number): number {
		let end = offset;
		while (end > 0 && (this.#bytes[end - 1] ?? 0) <= SPACE) end--;
		return end;
	}

	/** Where the word starts that ends here. That is `end` itself if there is none. */
	wordStart(end: number): number {
		let start = end;
		while (IS_WORD[this.#bytes[start - 1] ?? 0]) start--;
		return start;
	}

	/** The word before an offset, unless it is a member's name. */
	wordBefore(offset: number): string {
		const end = this.endBefore(offset);
		const start = this.wordStart(end);
		return this.followsDot(start) ? '' : this.code.slice(start, end);
	}

	followsDot(offset: number): boolean {
		const end = this.endBefore(offset);
		return this.#at(end - 1) === '#' || (this.#at(end - 1) === '.' && this.#at(end - 2) !== '.');
	}

	/** Whether the token before an offset ends an expression. A closing brace is taken to end a block. */
	followsValue(offset: number): boolean {
		const end = this.endBefore(offset);
		const last = this.#at(end - 1);
		if (last === ')') return !this.#isHeader(this.openingOf(end - 1));
		if (last === '+' || last === '-') return /(?<![+-])(?:\+\+|--)$/.test(this.#before(end, 3));
		if (!IS_WORD[last.charCodeAt(0)]) return /[\]"'`]/.test(last);
		const word = this.wordBefore(end);
		// A minifier may name a variable `of`.
		if (word !== 'of') return !KEYWORD.test(word);
		return !this.followsValue(end - 2) && this.#at(this.endBefore(end - 2) - 1) !== '}';
	}

	/** The offset of the bracket that the one at `closing` closes. */
	openingOf(closing: number): number {
		const close = this.#bytes[closing];
		const open = close === 41 ? 40 : (close ?? 0) - 2;
		let depth = 0;
		for (let at = closing; at >= 0; at--) {
			const byte = this.#bytes[at];
			if (byte === close) depth++;
			else if (byte === open && --depth === 0) return at;
		}
		return 0;
	}

	/** Whether a bracket is that of `if (…)` or the like. */
	#isHeader(opening: number): boolean {
		const word = this.wordBefore(opening);
		if (word !== 'await') return HAS_HEADER.test(word);
		return this.wordBefore(this.endBefore(opening) - word.length) === 'for';
	}

	#at(offset: number): string {
		return String.fromCharCode(this.#bytes[offset] ?? 0);
	}

	#before(end: number, length: number): string {
		return String.fromCharCode(...this.#bytes.subarray(Math.max(end - length, 0), end));
	}

	#maskAll(): void {
		const { code } = this;
		/** For each open brace inside templates, whether it is a placeholder's. */
		const braces: boolean[] = [];
		let at = code.startsWith('#!') ? this.#maskComment(0) : 0;
		for (;;) {
			const marks = braces.length > 0 ? MARK_IN_PLACEHOLDER : MARK;
			marks.lastIndex = at;
			if (!marks.test(code)) return;
			at = marks.lastIndex;
			const start = at - 1;
			const mark = code[start];
			if (mark === '{') braces.push(false);
			else if (mark === '/') at = this.#maskSlash(start);
			else if (mark === '"' || mark === "'") at = this.#maskString(start, mark);
			else if (mark === '`' || braces.pop()) {
				at = this.#maskTemplate(start);
				if (code[at - 1] === '{') braces.push(true);
			}
		}
	}

	/** Like the others below, it returns the offset to go on from. */
	#maskString(start: number, quote: string): number {
		const { code } = this;
		for (let at = code.indexOf(quote, start + 1); at >= 0; at = code.indexOf(quote, at + 1)) {
			let slashes = 0;
			while (code[at - slashes - 1] === '\\') slashes++;
			if (slashes % 2 === 1) continue;
			this.#bytes.fill(ZERO, start + 1, at);
			this.strings.push({ start, end: at + 1 });
			return at + 1;
		}
		return start + 1;
	}

	/** From a backtick or a placeholder's end, up to the next of either. */
	#maskTemplate(start: number): number {
		const { code } = this;
		TEMPLATE_MARK.lastIndex = start + 1;
		let mark = TEMPLATE_MARK.exec(code);
		while (mark?.[0].startsWith('\\')) mark = TEMPLATE_MARK.exec(code);
		if (!mark) return start + 1;
		const end = TEMPLATE_MARK.lastIndex;
		const [isFirst, isLast] = [code[start] === '`', mark[0] === '`'];
		this.#bytes.fill(ZERO, start + 1, end - 1);
		if (isFirst && isLast) this.strings.push({ start, end });
		else {
			this.#bytes[start] = (isFirst ? '~' : ']').charCodeAt(0);
			this.#bytes[end - 1] = (isLast ? '0' : '[').charCodeAt(0);
		}
		return end;
	}

	#maskSlash(start: number): number {
		const { code } = this;
		if (code[start + 1] === '/' || code[start + 1] === '*') return this.#maskComment(start);
		REGEXP.lastIndex = start;
		if (this.followsValue(start) || !REGEXP.test(code)) return start + 1;
		this.#bytes.fill(ZERO, start, REGEXP.lastIndex);
		this.#bytes[start] = TILDE;
		return REGEXP.lastIndex;
	}

	#maskComment(start: number): number {
		const { code } = this;
		let end = code.length;
		LINE.lastIndex = start;
		if (code[start + 1] === '*') end = code.indexOf('*/', start + 2) + 2;
		else if (LINE.test(code)) end = LINE.lastIndex;
		if (end < start + 2) end = code.length;
		this.#bytes.fill(SPACE, start, end);
		this.comments.push({ start, end });
		return end;
	}
}
