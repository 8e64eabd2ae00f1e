import type { CallExpression, Comment, File, Node } from '@babel/types';
import { literalText, nameOf, parse, walk } from './parse';

/** For each gettext function, the arguments that `wp i18n make-pot` needs as literals. */
export const TEXT_ARGUMENTS = new Map([
	['__', [0, 1]],
	['_x', [0, 1, 2]],
	['_n', [0, 1, 3]],
	['_nx', [0, 1, 3, 4]],
]);

export const GETTEXT_NAME = /(?<![\w$])_(?:_|x|n|nx)(?![\w$])/;
export const TRANSLATORS = /translators:/i;

/** A gettext call in a source file. */
export interface Message {
	/** The function's own name, whatever it is called locally. */
	name: string;
	/** Equal for calls of one function with the same texts. */
	key: string;
	/** Its `translators:` comments, each on one line. */
	comments: string[];
}

export function messageKey(name: string, args: Node[]): string | undefined {
	const texts = (TEXT_ARGUMENTS.get(name) ?? []).map((index) => literalText(args[index]));
	return texts[0] === undefined ? undefined : JSON.stringify([name, ...texts]);
}

/** The name by which make-pot knows a callee: that of `f`, `x.f` or `(0, x.f)`. */
export function calleeName(callee: Node): string | undefined {
	const last = callee.type === 'SequenceExpression' ? callee.expressions.at(-1) : callee;
	if (last?.type === 'MemberExpression') return last.computed ? undefined : nameOf(last.property);
	return callee.type === 'Identifier' ? callee.name : undefined;
}

export function commentText({ value }: Comment): string {
	return value
		.replace(/^\s*[*!]+/gm, '')
		.replace(/\s+/g, ' ')
		.replaceAll('*/', '* /')
		.trim();
}

export function readMessages(code: string, path: string): Message[] {
	const file = parse(code, path);
	if (!file) return [];
	const aliases = importAliases(file);
	const messages: Message[] = [];
	const seen = new Set<Comment>();
	let waiting: { text: string; until: number; line: number }[] = [];

	for (const { node } of walk(file.program)) {
		// A comment is for the first call in the statement, property or argument that it leads.
		const comments = [...(node.leadingComments ?? []), ...(node.innerComments ?? [])];
		for (const [index, comment] of comments.entries()) {
			if (seen.has(comment) || !TRANSLATORS.test(comment.value)) continue;
			seen.add(comment);
			const text = [comment, ...continuation(comments, index)].map(commentText).join(' ');
			waiting.push({
				text,
				until: node.end ?? 0,
				line: (node.loc?.end.line ?? 0) + Number(node.type === 'JSXEmptyExpression'),
			});
		}
		if (node.type !== 'CallExpression') continue;
		const local = calleeName(node.callee) ?? '';
		const name = aliases.get(local) ?? local;
		const key = messageKey(name, node.arguments);
		if (!key) continue;
		messages.push({
			name,
			key,
			comments: waiting.filter((comment) => covers(comment, node)).map(({ text }) => text),
		});
		waiting = [];
	}
	return messages;
}

function covers({ until, line }: { until: number; line: number }, call: CallExpression): boolean {
	return (call.start ?? 0) < until || (call.loc?.start.line ?? 0) <= line;
}

/** The `//` lines that carry on a `// translators:` line. */
function continuation(comments: Comment[], index: number): Comment[] {
	const lines: Comment[] = [];
	for (let last = comments[index]; last?.type === 'CommentLine'; last = lines.at(-1)) {
		const next = comments[index + lines.length + 1];
		const isNextLine =
			next?.type === 'CommentLine' && next.loc?.start.line === (last.loc?.end.line ?? 0) + 1;
		if (!isNextLine || /translators:|^\s*(?:eslint|oxlint|prettier|@ts)-/i.test(next.value)) break;
		lines.push(next);
	}
	return lines;
}

function importAliases({ program }: File): Map<string, string> {
	const specifiers = program.body.flatMap((node) =>
		node.type === 'ImportDeclaration' ? node.specifiers : [],
	);
	return new Map(
		specifiers.flatMap((specifier) =>
			specifier.type === 'ImportSpecifier'
				? [[specifier.local.name, nameOf(specifier.imported) ?? '']]
				: [],
		),
	);
}
