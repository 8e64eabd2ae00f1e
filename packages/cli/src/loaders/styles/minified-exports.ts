// In production wp-scripts minifies a CSS module before it reads the exports, which changes them.
import { colord, extend } from 'colord';
import minifyPlugin from 'colord/plugins/minify';
import namesPlugin from 'colord/plugins/names';
import type { Container, Declaration, Plugin } from 'postcss';
import parseValue, { type Node } from 'postcss-value-parser';

extend([namesPlugin, minifyPlugin] as never);

/** cssnano takes no word in the value of these for a colour. */
const HOLDS_NO_COLOR = /^(?:composes|font|src$|filter|-webkit-tap-highlight-color)/i;

/** Makes the changes that a script would notice: empty rules export no name, and values are short. */
export const minifiedExports: Plugin = {
	postcssPlugin: 'minified-exports',
	OnceExit(root) {
		removeEmptyRules(root);
		root.walkRules(':export', (rule) => void rule.walkDecls(shortenValue));
	},
};

function removeEmptyRules(container: Container): void {
	container.each((node) => {
		if (node.type !== 'rule' && node.type !== 'atrule') return;
		removeEmptyRules(node);
		if (node.type === 'rule' && node.every(({ type }) => type === 'comment')) node.remove();
	});
}

function shortenValue(declaration: Declaration): void {
	const value = parseValue(declaration.value);
	const colors: Node[] = [];
	value.walk((node) => {
		if (node.type === 'function' && /^url$/i.test(node.value)) return false;
		if (node.type === 'div' || node.type === 'function')
			Object.assign(node, { before: '', after: '' });
		if (node.type === 'space') node.value = ' ';
		if (node.type === 'string' && !node.value.includes('"')) node.quote = '"';
		if (node.type === 'word') node.value = shortenNumber(node.value);
		const pattern = node.type === 'function' ? /^(?:rgb|hsl)a?$/i : /^#?[a-z\d]+$/i;
		if (node.type !== 'string' && pattern.test(node.value)) colors.push(node);
		return undefined;
	});
	if (!HOLDS_NO_COLOR.test(declaration.prop)) colors.forEach(shortenColor);
	declaration.value = parseValue.stringify(value.nodes);
}

function shortenNumber(word: string): string {
	const [, digits, unit = ''] = /^([+-]?\d*\.?\d+)([a-z%]*)$/i.exec(word) ?? [];
	if (digits === undefined) return word;
	const spell = (amount: number, suffix: string) => `${amount}${suffix}`.replace(/^(-?)0\./, '$1.');
	const amount = Number(digits);
	if (amount === 0 && /^(?:px|r?em|ex|ch|v[wh]|vmin|vmax|cm|mm|in|pt|pc)$/.test(unit)) return '0';
	const spelled = spell(amount, unit);
	const seconds = unit === 'ms' ? spell(amount / 1000, 's') : spelled;
	return seconds.length < spelled.length ? seconds : spelled;
}

function shortenColor(node: Node): void {
	const text = parseValue.stringify(node);
	const color = colord(text);
	if (!color.isValid()) return;
	const short = color.minify({ name: true, transparent: true });
	Object.assign(node, {
		type: 'word',
		value: short.length < text.length ? short : text.toLowerCase(),
	});
}
