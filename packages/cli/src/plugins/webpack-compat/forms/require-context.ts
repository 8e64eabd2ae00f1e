import { literalText, type Node } from '@wp-assets/core/internal';
import type { Form, Script } from '../script';
import { dottedName } from '../syntax';
import { contextExpression } from './context';
import { findFolder } from './folders';

/** `require.context(folder, deep, pattern, mode)`, and `import.meta.webpackContext(folder, options)`. */
export const requireContext: Form = {
	traces: ['.context(', '.webpackContext('],
	mayBeIn: (code) => /\brequire\s*\.\s*context\s*\(|\.webpackContext\s*\(/.test(code),
	rewrite(script) {
		for (const { node } of script.paths) {
			if (node.type !== 'CallExpression') continue;
			const callee = dottedName(node.callee);
			if (callee === 'require.context') replace(node, node.arguments, script);
			if (callee !== 'import.meta.webpackContext') continue;
			const [folder, options] = node.arguments;
			const values = ['recursive', 'regExp', 'mode'].map((name) => optionOf(options, name));
			replace(node, [folder, ...values], script);
		}
	},
};

function replace(call: Node, [first, deep, pattern, mode]: (Node | undefined)[], script: Script) {
	const request = literalText(first);
	if (
		request === undefined ||
		(deep && deep.type !== 'BooleanLiteral') ||
		(pattern && pattern.type !== 'RegExpLiteral') ||
		(mode && !literalText(mode))
	) {
		return script.refuse(
			call,
			'The files of this require.context() cannot be known without running it.',
			`Write its arguments out, as in require.context('./blocks', true, /\\.js$/).`,
		);
	}
	const folder = findFolder(request, script) ?? findFolder(`./${request}`, script);
	if (!folder) {
		return script.refuse(
			call,
			`require.context() names "${request}", which is not a folder.`,
			'Give the path of a folder, starting from this file.',
		);
	}
	const wanted = pattern ? new RegExp(pattern.pattern, pattern.flags) : /./;
	const context = {
		folder,
		isDeep: deep?.value ?? true,
		has: (key: string) => key.search(wanted) >= 0,
		isLazy: (literalText(mode) ?? 'sync') !== 'sync',
		isEager: literalText(mode) === 'eager',
	};
	script.replace(call, contextExpression(script, context));
}

/** Options that are not written out give themselves, which is no literal. */
function optionOf(options: Node | undefined, name: string): Node | undefined {
	if (options?.type !== 'ObjectExpression') return options;
	return options.properties
		.filter((property) => property.type === 'ObjectProperty')
		.find(({ key }) => (literalText(key) ?? dottedName(key)) === name)?.value;
}
