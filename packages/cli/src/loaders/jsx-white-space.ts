// Babel and SWC treat the white space in JSX differently, and a block that saves other markup than
// before becomes invalid. Under `compat`, a file in which that matters gets Babel's.
import { readFileSync } from 'node:fs';
import type { RuleSetRule } from '@rspack/core';
import { applyEdits, type Edit } from '@wp-assets/core/adapter';
import { parse, type Path, walk } from '@wp-assets/core/internal';
import { type Tools, transformLoader } from './loader';

const BROKEN_ATTRIBUTE = /=(?<=[\w$]\s?=)\s?(?:"[^"\n]*|'[^'\n]*)(?:\n|&#)/;
/** A tab within a line, between the marks that the text of JSX lies between. */
const TAB_IN_TEXT = /[}>][^{}<>]*?[^\s{}<>] *\t|[}>] *\t+ *[^\s/*=}]/;
/** A space that only one of the two would trim. */
const ODD_SPACE = /[^\S \t\r\n]|&#(?:0*(?:9|10|13|32)|x0*(?:9|a|d|20));/i;
/** These align their columns with tabs, and their types and examples look like JSX. */
const DOC_COMMENT_LINE = /^[\t ]*\* .*/gm;

export function jsxWhiteSpaceRule(tools: Tools): RuleSetRule {
	const loader = transformLoader(tools, ({ text, map }, _, { resourcePath }) => {
		const program = parse(text, resourcePath)?.program;
		const edits = [...(program ? walk(program) : [])].flatMap((path) => editOf(path, text) ?? []);
		return { text: applyEdits({ code: text }, edits).code, map };
	});
	const include = { and: [{ not: /[\\/]node_modules[\\/]/ }, mayDiffer] };
	return { enforce: 'pre', test: /\.(?:m?jsx?|tsx)$/, include, use: [loader] };
}

/** Most files need no loader, which spares Rspack a call into JavaScript with their text. */
function mayDiffer(file: string): boolean {
	let text: string;
	try {
		text = readFileSync(file, 'utf8');
	} catch {
		return false;
	}
	if (!/<\/|\/>/.test(text)) return false;
	const code = text.replace(DOC_COMMENT_LINE, '');
	return [BROKEN_ATTRIBUTE, TAB_IN_TEXT, ODD_SPACE].some((sign) => sign.test(code));
}

function editOf(path: Path, code: string): Edit | undefined {
	const [start, end] = [path.node.start ?? 0, path.node.end ?? 0];
	const raw = code.slice(start, end);
	const text = babelText(path, raw);
	if (text === undefined) return undefined;
	const value = text === '' && path.key !== 'value' ? '' : JSON.stringify(text);
	// The line breaks stay, and so do the line numbers.
	return { start, end, text: `{${value}${raw.replace(/[^\n]/g, '')}}` };
}

/** What Babel makes of an attribute's string or of the text between tags, if SWC may do otherwise. */
function babelText({ node, parent }: Path, raw: string): string | undefined {
	if (node.type === 'StringLiteral' && parent?.node.type === 'JSXAttribute') {
		const folded = node.value.replaceAll(/\n\s+/g, ' ');
		return folded === node.value ? undefined : folded;
	}
	if (node.type !== 'JSXText') return undefined;
	if (!ODD_SPACE.test(raw) && !raw.replace(/\n\s*/g, '').includes('\t')) return undefined;
	const lines = node.value.replaceAll('\t', ' ').split(/\r\n|\n|\r/);
	return lines
		.map((line, index) => (index > 0 ? line.replace(/^ +/, '') : line))
		.map((line, index) => (index < lines.length - 1 ? line.replace(/(?<! ) +$/, '') : line))
		.filter(Boolean)
		.join(' ');
}
