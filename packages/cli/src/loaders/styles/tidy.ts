// The last step before a stylesheet is joined with others, where a fault in one would reach the next.
// Minifying merges and moves no rule. Lightning CSS does, but it also drops
// `backdrop-filter` where its prefixed twin follows it, and all that stands before a `*zoom`.
import type { Root } from 'postcss';
import { once, type Tools, transformLoader, type Use } from '../loader';
import { runPostcss } from './postcss';
import { shortenMediaQuery, shortenSelector, shortenValue } from './shorten';

/** Licences, a theme's header, and what css-loader and RTLCSS are still to read. */
const KEPT_COMMENT = /^!|^rtl:|webpackIgnore|cssmodules-pure/;

export function tidyLoader(tools: Tools): Use {
	const plugin = {
		postcssPlugin: 'tidy',
		Once(root: Root) {
			// All output is UTF-8, and the rule counts only at the very start of a file.
			root.walkAtRules(/^charset$/i, (rule) => void rule.remove());
			endDirectives(root);
			if (tools.minify) minify(root);
		},
	};
	return transformLoader(
		tools,
		once((code, trace, loader) => runPostcss([plugin], code, loader, tools, trace)),
	);
}

/** An `rtl:begin` with no end holds to the end of its own file. */
function endDirectives(root: Root): void {
	const open: string[] = [];
	root.walkComments(({ text }) => {
		const [, edge, name = ''] = /^!?\s*rtl:(begin|end):(\w+)/.exec(text) ?? [];
		if (edge === 'begin') open.push(name);
		else if (edge && open.includes(name)) open.splice(open.lastIndexOf(name), 1);
	});
	for (const name of open.reverse()) root.append({ text: `rtl:end:${name}` });
}

function minify(root: Root): void {
	root.walk((node) => {
		node.raws.before = node.raws.before?.replace(/[\s;]/g, '') ?? '';
		if (node.type === 'comment')
			return KEPT_COMMENT.test(node.text) ? undefined : void node.remove();
		if (node.type === 'decl') {
			// In `--a: ;` the space is the value.
			const isPlain = !node.prop.startsWith('--') || node.value.trim() !== '';
			if (isPlain && node.raws.between?.trim() === ':') node.raws.between = ':';
			// A script may save what a CSS module exports, and a comment in a value may be a directive.
			const isExported = node.parent?.type === 'rule' && node.parent.selector === ':export';
			if (isPlain && !isExported && !node.raws.value) node.value = shortenValue(node).trimEnd();
			if (node.important) node.raws.important = node.raws.important?.trim() ?? '!important';
			return;
		}
		Object.assign(node.raws, { between: '', after: '', semicolon: false });
		if (node.type === 'rule') node.selector = shortenSelector(node.selector);
		else if (node.name === 'media') node.params = shortenMediaQuery(node.params);
		return;
	});
	root.raws.after = '';
}
