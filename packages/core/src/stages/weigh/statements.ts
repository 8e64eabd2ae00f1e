// Cuts a module into its top-level statements, roughly. It is for an estimate, which a parser would
// make several times slower.

/** A comment or white space, a string, a member's name or an object's key, a word, or a sign. */
const TOKEN =
	/(\s+|\/\/.*|\/\*[^]*?\*\/)|("[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|`[^`\\]*(?:\\[^][^`\\]*)*`)|((?<=[^.]\.)[\w$]+|(?<=[{,]\s*)[\w$]+(?=:))|([\w$]+)|\\?[^]/g;

/** The words that a minifier cannot rename. */
const FIXED_WORD =
	/^(?:\d.*|[A-Z][a-z]+|async|await|break|case|catch|class|default|extends|for|function|instanceof|new|null|return|switch|this|throw|try|typeof|var)$/;

/** The code in a template, whose names a minifier changes. */
const SUBSTITUTION = /\$\{[^{}]*\}/g;

const REQUESTING = /(?:import|require)\s*\(\s*$/;

export interface Statement {
	code: string;
	/** Without comments and white space, and with a letter for each variable. */
	bytes: number;
	/** The words of its strings, numbers, members and keys, which outlast minifying. */
	lasting: Set<string>;
	variables: Set<string>;
}

/** Of the numbers, those that have no shorter spelling. */
export function wordsOf(code: string): string[] {
	return code.match(/[A-Za-z_$][\w$]{2,}|\b[1-9]\d+[1-9]\b/g) ?? [];
}

export function statementsOf(code: string): Statement[] {
	const statements: Statement[] = [];
	let open: Statement | undefined;
	let start = 0;
	let depth = 0;
	for (const { 0: token, 1: blank, 2: string, 3: member, 4: word, index } of code.matchAll(TOKEN)) {
		if (blank) continue;
		if (!open) {
			start = index;
			open = { code: '', bytes: 0, lasting: new Set(), variables: new Set() };
			statements.push(open);
		}
		open.bytes += word && !FIXED_WORD.test(word) ? 1 : token.length;
		const isRequest = string && REQUESTING.test(code.slice(Math.max(index - 12, 0), index));
		if (word && !/^\d/.test(word)) open.variables.add(word);
		else if (word ?? member ?? (string && !isRequest))
			for (const one of wordsOf(token.replace(SUBSTITUTION, ' '))) open.lasting.add(one);
		else if ('{(['.includes(token)) depth++;
		else if ('})]'.includes(token)) depth = Math.max(depth - 1, 0);

		const end = index + token.length;
		const endsLine = (token === '}' || string) && (code[end] === '\n' || code[end] === '\r');
		if (depth > 0 || !(token === ';' || endsLine)) continue;
		open.code = code.slice(start, end);
		open = undefined;
	}
	if (open) open.code = code.slice(start);
	return statements;
}
