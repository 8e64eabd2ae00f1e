// Babel and esbuild treat the white space in JSX differently, and a block that saves other markup
// than before becomes invalid.
import type { Path } from '@wp-assets/core/internal';
import { isInstalled } from '@wp-assets/core/internal';
import { compatWarning } from '../../../build/compat-warning';
import type { Form, Script } from '../script';

const BROKEN_ATTRIBUTE = /=(?<=[\w$]\s*=)\s*(?:"[^"\n]*|'[^'\n]*)(?:\n|&#)/;
/** A tab within a line, between the marks that the text of JSX lies between. */
const TAB_IN_TEXT = /\t(?<=\S *\t)(?=[\t ]*[^\s/*=}][^{}<]*[{<]|[\t ]*[{<])(?<=[}>][^{}<>]*)/;
/** A space that only one of the two would trim. */
const ODD_SPACE = /[^\S \t\r\n](?<!^\uFEFF)|&#(?:0*(?:9|10|13|32)|x0*(?:9|a|d|20));/i;
/** These align their columns with tabs, and their types and examples look like JSX. */
const DOC_COMMENT = /^\/\*\*\r?\n(?: \*(?!\/).*\r?\n)* \*\//gm;

const hasSign = (code: string) =>
	[BROKEN_ATTRIBUTE, TAB_IN_TEXT, ODD_SPACE].some((sign) => sign.test(code));

export const jsxText: Form = {
	isOn: ({ settings }) => Boolean(settings.compat),
	appliesTo: (path) => !isInstalled(path) && !/\.[cm]?ts$/.test(path),
	mayBeIn: (code) =>
		/<\/|\/>/.test(code) && hasSign(code) && hasSign(code.replace(DOC_COMMENT, '')),
	rewrite(script) {
		for (const path of script.paths) {
			const text = babelText(path, script);
			if (text === undefined) continue;
			script.replace(
				path.node,
				`{${text === '' && path.key !== 'value' ? '' : JSON.stringify(text)}}`,
			);
			const { compat } = script.reading.settings;
			const place = script.placeOf(path.node);
			script.findings.push(...compatWarning(compat, 'the white space of this JSX', place));
		}
	},
};

/** What Babel makes of an attribute's string or of the text between tags, if esbuild does otherwise. */
function babelText({ node, parent }: Path, script: Script): string | undefined {
	if (node.type === 'StringLiteral' && parent?.node.type === 'JSXAttribute') {
		const folded = node.value.replaceAll(/\n\s+/g, ' ');
		return folded === node.value ? undefined : folded;
	}
	if (node.type !== 'JSXText') return undefined;
	// Babel decodes entities before it trims the lines, and esbuild after.
	const raw = script.textOf(node);
	const asBabel = (text: string) => joinLines(text.replaceAll('\t', ' '), / +/);
	const masked = (text: string) => text.replaceAll(/&#?\w+;/g, '&');
	const trimsEntity =
		/&#(?:0*(?:9|10|13|32)|x0*(?:9|a|d|20));/i.test(raw) && /[\r\n\t]/.test(node.value);
	const isSame = !trimsEntity && asBabel(masked(raw)) === joinLines(masked(raw), /\s+/);
	return isSame ? undefined : asBabel(node.value);
}

/** Drops the white space around line breaks, and puts one space between the lines that are left. */
function joinLines(text: string, space: RegExp): string {
	const lineBreak = new RegExp(`(?:${space.source})?[\\r\\n](?:${space.source})?`);
	return text.split(lineBreak).filter(Boolean).join(' ');
}
