// In production wp-scripts minifies a CSS module before it reads the exports, which changes them.
import { transform } from 'esbuild';
import type { Container, Declaration, Root } from 'postcss';
import parseValue, { type Node } from 'postcss-value-parser';

/** cssnano takes no word in the value of these for a colour. */
const HOLDS_NO_COLOR = /^(?:composes|font|src$|filter|-webkit-tap-highlight-color)/i;

/** Makes the changes that a script would notice: empty rules export no name, and values are short. */
export async function applyMinifiedExports(root: Root): Promise<void> {
	removeEmptyRules(root);
	const exported: Declaration[] = [];
	root.walkRules(':export', (rule) => rule.walkDecls((one) => void exported.push(one)));
	await Promise.all(exported.map(shortenValue));
}

function removeEmptyRules(container: Container): void {
	container.each((node) => {
		if (node.type !== 'rule' && node.type !== 'atrule') return;
		removeEmptyRules(node);
		if (node.type === 'rule' && node.every(({ type }) => type === 'comment')) node.remove();
	});
}

async function shortenValue(declaration: Declaration): Promise<void> {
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
	if (!HOLDS_NO_COLOR.test(declaration.prop)) await Promise.all(colors.map(shortenColor));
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

async function shortenColor(node: Node): Promise<void> {
	const text = parseValue.stringify(node);
	const { code } = await transform(`a{color:${text}}`, {
		loader: 'css',
		minify: true,
		logLevel: 'silent',
	});
	const color = /^a\{color:(#\w{3}|#\w{6}|[a-z]+)\}/.exec(code)?.[1];
	if (!color) return;
	const value =
		color.length < text.length ? color : text.startsWith('#') ? text.toLowerCase() : text;
	Object.assign(node, { type: 'word', value });
}
