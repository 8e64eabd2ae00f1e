// Shorter spellings of values, selectors and media queries, which mean the same wherever they stand.

/** Strings, escapes and URLs are passed over. */
const VERBATIM = /("(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|\\.|url\([^)"']*)/is;
/** Sass spells a colour that it has computed with ten decimals for each channel. */
const LONG_COLOR = /\brgb\(([\d.]+%?),([\d.]+%?),([\d.]+%?)\)/g;
const LEADING_ZERO = /(?<=(?:^|[ ,(/])-?)0(?=\.\d)/g;

export function shortenValue({ prop, value }: { prop: string; value: string }): string {
	// A script may read a custom property as JSON, which has no `.5`.
	const zero = prop.startsWith('--') ? '0' : '';
	return outsideStrings(value, (code) =>
		code
			// Old browsers need the space in `var(--a, )`.
			.replace(/, (?!\))/g, ',')
			.replace(LEADING_ZERO, zero)
			.replace(LONG_COLOR, (color, ...channels: string[]) => toHex(channels.slice(0, 3)) ?? color),
	);
}

export function shortenSelector(selector: string): string {
	// A space may end an escape, and css-loader needs the one after `:global`.
	if (/\\|:global|:local/.test(selector)) return selector;
	return outsideStrings(selector, (code) => code.replace(/ ?([,>+~]) ?/g, '$1'));
}

export function shortenMediaQuery(query: string): string {
	return outsideStrings(query, (code) => code.replace(/([:,]) /g, '$1'));
}

function outsideStrings(text: string, change: (code: string) => string): string {
	const parts = text.split(VERBATIM);
	return parts
		.map((part, index) => (index % 2 ? part : change(part.replace(/[ \t\r\n]+/g, ' '))))
		.join('');
}

function toHex(channels: string[]): string | undefined {
	const bytes = channels.map((one) =>
		Math.round(parseFloat(one) * (one.endsWith('%') ? 255 / 100 : 1)),
	);
	if (!bytes.every((byte) => byte <= 255)) return undefined;
	return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
