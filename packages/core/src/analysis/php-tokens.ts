export interface Token {
	/** An `other` is punctuation, or a string whose value only PHP could tell. */
	type: 'string' | 'number' | 'word' | 'other';
	/** A string's value; a word in lower case. */
	text: string;
	offset: number;
}

const SPACE = /\s+|(?:\/\/|#(?!\[))[^\r\n]*/y;
const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?(?![\w.])/iy;
const WORD = /[$\\]?[\w\u0080-\uffff]+/y;
const HEREDOC = /<<<[ \t]*["']?(\w+)/y;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', v: '\v', f: '\f', e: '\x1b' };

/** The tokens of a file's first block of PHP. They end early where a string or comment does not. */
export function* tokenize(code: string): Generator<Token> {
	const opening = /<\?php(?!\w)/i.exec(code);
	let offset = opening ? opening.index + opening[0].length : code.length;
	const match = (pattern: RegExp) => {
		pattern.lastIndex = offset;
		return pattern.exec(code) ?? undefined;
	};
	const after = (text: string, start: number) => {
		const found = code.indexOf(text, start);
		return found < 0 ? Infinity : found + text.length;
	};

	while (offset < code.length && !code.startsWith('?>', offset)) {
		const space = match(SPACE)?.[0];
		if (space !== undefined) {
			// The closing tag ends a line comment too.
			offset += space.split('?>', 1)[0]?.length ?? 0;
			continue;
		}
		if (code.startsWith('/*', offset)) {
			offset = after('*/', offset + 2);
			continue;
		}

		const first = code.charAt(offset);
		const [heredoc, label = ''] = match(HEREDOC) ?? [];
		const number = match(NUMBER)?.[0];
		const text = number ?? match(WORD)?.[0];
		let end = offset + (text?.length ?? (code.startsWith('=>', offset) ? 2 : 1));
		let token: Omit<Token, 'offset'> = { type: 'other', text: code.slice(offset, end) };
		if (heredoc) end = after(label, offset + heredoc.length);
		else if (text) token = { type: number ? 'number' : 'word', text: text.toLowerCase() };
		else if (`'"\``.includes(first)) {
			while (end < code.length && code[end] !== first) end += code[end] === '\\' ? 2 : 1;
			if (end >= code.length) return;
			const value = unquote(code.slice(offset + 1, end++), first);
			if (value !== undefined) token = { type: 'string', text: value };
		}
		yield { ...token, offset };
		offset = end;
	}
}

function unquote(body: string, quote: string): string | undefined {
	if (quote === "'") return body.replace(/\\([\\'])/g, '$1');
	const isPlain = quote === '"' && !/\$|\\[\dxu]/.test(body.replace(/\\[\\$]/g, ''));
	if (!isPlain) return undefined;
	return body.replace(/\\([nrtvfe\\$"])/g, (_, letter: string) => ESCAPES[letter] ?? letter);
}
