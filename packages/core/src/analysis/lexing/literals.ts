const ESCAPE =
	/\\(?:x([\da-f]{2})|u([\da-f]{4})|u\{([\da-f]+)\}|([0-3][0-7]{0,2}|[4-7][0-7]?)|\r\n|([^]))/gi;

const ESCAPED: Record<string, string> = {
	b: '\b',
	f: '\f',
	n: '\n',
	r: '\r',
	t: '\t',
	v: '\v',
	'\n': '',
	'\r': '',
	'\u2028': '',
	'\u2029': '',
};

/** The value of a string literal, or of a template without placeholders, given with its quotes. */
export function cook(literal: string): string {
	const inner = literal.slice(1, -1);
	const raw = literal.startsWith('`') ? inner.replace(/\r\n?/g, '\n') : inner;
	if (!raw.includes('\\')) return raw;
	return raw.replace(
		ESCAPE,
		(_, x?: string, u?: string, long?: string, octal?: string, other = '') => {
			const code = octal ? parseInt(octal, 8) : parseInt(x ?? u ?? long ?? '', 16);
			return code <= 0x10ffff ? String.fromCodePoint(code) : (ESCAPED[other] ?? other);
		},
	);
}
