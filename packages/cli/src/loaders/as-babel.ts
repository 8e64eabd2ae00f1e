// What Babel does otherwise than SWC, and sources written for wp-scripts rely on. It folds the white
// space in JSX, which saved posts hold. It drops a TypeScript field that has no value, which would else
// hide the base class's. And it does not rename the `require` that a `require.ensure()` callback is given.
import { readFileSync } from 'node:fs';
import type { RuleSetRule } from '@rspack/core';
import { applyEdits, type Edit } from '@wp-assets/core/adapter';
import { isCall, memberName, nameOf, parse, type Path, walk } from '@wp-assets/core/internal';
import { findTsconfig, readTsconfig } from '../config/tsconfig';
import { isFile } from '../disk';
import { type Tools, transformLoader } from './loader';

const BROKEN_ATTRIBUTE = /=(?<=[\w$]\s?=)\s?(?:"[^"\n]*|'[^'\n]*)(?:\n|&#)/;
/** A tab within a line, between the marks that the text of JSX lies between. */
const TAB_IN_TEXT = /[}>][^{}<>]*?[^\s{}<>] *\t|[}>] *\t+ *[^\s/*=}]/;
/** A space that only one of the two would trim. */
const ODD_SPACE =
	/[\v\f\xA0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000\uFEFF]|&#(?:0*(?:9|10|13|32)|[xX]0*(?:[9aAdD]|20));/;
/** These align their columns with tabs, and their types and examples look like JSX. */
const DOC_COMMENT = /^\/\*\*\r?\n(?: \*(?!\/).*\r?\n)* \*\//gm;

const ENSURE = /\brequire\s*\.\s*ensure\b/;

const SUBCLASS = /\bclass(?: [\w$]+)?(?:<[^\n{]*>)?\s+extends\b/;
const BARE_FIELD = /[\w$][!?]?: [^\n=(){}:]+(?:[;}]|$)/m;

export function asBabelRule(tools: Tools): RuleSetRule {
	const { compat, root } = tools;
	const tsconfig = compat ? undefined : findTsconfig(root);
	const dropsFields = !tsconfig || !readTsconfig(tsconfig, root).useDefineForClassFields;

	// Most files need no loader, which spares Rspack a call into JavaScript with their text.
	const mayDiffer = (file: string) => {
		const text = isFile(file) ? readFileSync(file, 'utf8') : '';
		if (ENSURE.test(text)) return true;
		if (dropsFields && /tsx?$/.test(file) && SUBCLASS.test(text) && BARE_FIELD.test(text))
			return true;
		const jsx = compat && /<\/|\/>/.test(text) ? text.replace(DOC_COMMENT, '') : '';
		return [BROKEN_ATTRIBUTE, TAB_IN_TEXT, ODD_SPACE].some((sign) => sign.test(jsx));
	};
	const loader = transformLoader(tools, ({ text, map }, _, { resourcePath }) => {
		const program = parse(text, resourcePath)?.program;
		const edits = [...(program ? walk(program) : [])].flatMap((path): Edit[] => {
			const [start, end] = [path.node.start ?? 0, path.node.end ?? 0];
			// Without the parameter, the callback's calls are those of the bundler's own `require`.
			if (isEnsureParameter(path)) return [{ start, end, text: '_require' }];
			const isDropped = dropsFields && /tsx?$/.test(resourcePath) && isBareField(path);
			const jsx = compat ? babelText(path, text) : undefined;
			if (!isDropped && jsx === undefined) return [];
			// The line breaks stay, and so do the line numbers.
			const breaks = text.slice(start, end).replace(/[^\n]/g, '');
			const value = jsx === '' && path.key !== 'value' ? '' : JSON.stringify(jsx);
			return [{ start, end, text: isDropped ? `;${breaks}` : `{${value}${breaks}}` }];
		});
		return { text: applyEdits({ code: text }, edits).code, map };
	});
	const include = { and: [{ not: /[\\/]node_modules[\\/]/ }, /\.[cm]?[jt]sx?$/, mayDiffer] };
	return { enforce: 'pre', include, use: [loader] };
}

function isEnsureParameter({ node, key, parent }: Path): boolean {
	const call = parent?.parent?.node;
	if (key !== 'params' || nameOf(node) !== 'require' || !isCall(call)) return false;
	const { callee } = call;
	return (
		'object' in callee && nameOf(callee.object) === 'require' && memberName(callee) === 'ensure'
	);
}

function isBareField({ node }: Path): boolean {
	return node.type === 'ClassProperty' && !node.value && !node.decorators?.length && !node.computed;
}

/** What Babel makes of an attribute's string or of the text between tags, if SWC may do otherwise. */
function babelText({ node, parent }: Path, code: string): string | undefined {
	if (node.type === 'StringLiteral' && parent?.node.type === 'JSXAttribute') {
		const folded = node.value.replaceAll(/\n\s+/g, ' ');
		return folded === node.value ? undefined : folded;
	}
	if (node.type !== 'JSXText') return undefined;
	const raw = code.slice(node.start ?? 0, node.end ?? 0);
	if (!ODD_SPACE.test(raw) && !raw.replace(/\n\s*/g, '').includes('\t')) return undefined;
	const lines = node.value.replaceAll('\t', ' ').split(/\r\n|\n|\r/);
	return lines
		.map((line, index) => (index > 0 ? line.replace(/^ +/, '') : line))
		.map((line, index) => (index < lines.length - 1 ? line.replace(/(?<! ) +$/, '') : line))
		.filter(Boolean)
		.join(' ');
}
