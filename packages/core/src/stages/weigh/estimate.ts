// Guesses what a minifier has left of a module. Running one again would take as long as the build.

/** A comment or white space, a string, a member's name or an object's key, a word, or a sign. */
const TOKEN =
	/(\s+|\/\/.*|\/\*[^]*?\*\/)|("[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|`[^`\\]*(?:\\[^][^`\\]*)*`)|((?<=[^.]\.)[\w$]+|[\w$]+(?=:))|([\w$]+)|\\?[^]/g;

/** The words that a minifier cannot rename. */
const FIXED_WORD =
	/^(?:\d.*|[A-Z][a-z]+|async|await|break|case|catch|class|default|extends|for|function|instanceof|new|null|return|switch|this|throw|try|typeof|var)$/;

/** A statement that bundling takes out. */
const LINKING = /^(?:import\b(?!\s*[(.])|export\s*[{*])/;

const WORD = /[A-Za-z_$][\w$]{2,}/g;

export function wordsOf(code: string): Set<string> {
	return new Set(code.match(WORD));
}

/**
 * Strings and members' names outlast minifying. So a top-level statement whose own are not among
 * the output's words was dropped as unused.
 */
export function estimateScript(code: string, output: Set<string>): number {
	let total = 0;
	let depth = 0;
	let statement = { start: -1, bytes: 0, words: new Set<string>() };
	const endStatement = () => {
		const { start, bytes, words } = statement;
		const kept = [...words].filter((word) => output.has(word)).length;
		const isLinking = LINKING.test(code.slice(start, start + 20));
		if (!isLinking && kept >= words.size * 0.8) total += bytes;
		statement = { start: -1, bytes: 0, words: new Set() };
	};

	for (const { 0: token, 1: blank, 2: string, 3: member, 4: word, index } of code.matchAll(TOKEN)) {
		if (blank) continue;
		if (statement.start < 0) statement.start = index;
		statement.bytes += word && !FIXED_WORD.test(word) ? 1 : token.length;
		if (string ?? member) for (const one of token.match(WORD) ?? []) statement.words.add(one);
		else if ('{(['.includes(token)) depth++;
		else if ('})]'.includes(token)) depth = Math.max(depth - 1, 0);
		const endsLine = !word && (code[index + token.length] ?? '\n') <= '\r';
		if (depth === 0 && (token === ';' || (endsLine && (token === '}' || string)))) endStatement();
	}
	endStatement();
	return total;
}

export function estimateStyles(code: string): number {
	return code.replace(/\/\*[^]*?\*\/|\s+/g, '').length;
}
