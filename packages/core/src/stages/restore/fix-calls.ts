import type { CallExpression, File, Node } from '@babel/types';
import {
	calleeName,
	commentText,
	type Message,
	messageKey,
	TEXT_ARGUMENTS,
	TRANSLATORS,
} from '../../analysis/gettext-calls';
import { literalText, type Path, walk } from '../../analysis/parse';
import type { Edit } from '../../base/edits';

/** What a minifier, or a bundler avoiding a clash, makes of a function's name. */
const RENAMED = /^(?:[\w$]{1,3}|_(?:_|x|n|nx)[$_]?\d+)$/;

const start = (node: Pick<Node, 'start'>) => node.start ?? 0;
const end = (node: Pick<Node, 'end'>) => node.end ?? 0;
const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** The edits that give each of the sources' `messages` its own call again, with its comments. */
export function fixCalls(file: File, code: string, messages: Map<string, Message>): Edit[] {
	const edits: Edit[] = [];
	const commentsBefore = keptComments(file);
	for (const place of walk(file.program)) {
		const call = place.node;
		if (call.type !== 'CallExpression') continue;
		const message = findMessage(call, call.arguments, messages);
		if (message) edits.push(...fixCall(call, message, commentsBefore(call)));
		else edits.push(...unfold(call, place, code, messages));
	}
	return edits;
}

function findMessage(call: CallExpression, args: Node[], messages: Map<string, Message>) {
	const called = calleeName(call.callee) ?? '';
	if (TEXT_ARGUMENTS.has(called)) {
		const key = messageKey(called, args);
		return key ? (messages.get(key) ?? { name: called, key, comments: [] }) : undefined;
	}
	if (call.callee.type !== 'Identifier' || !RENAMED.test(called)) return undefined;
	for (const [name, indexes] of TEXT_ARGUMENTS) {
		const fits = args.length <= Math.max(...indexes) + 1;
		const message = fits && messages.get(messageKey(name, args) ?? '');
		if (message) return message;
	}
	return undefined;
}

function fixCall(call: CallExpression, message: Message, kept: string[]): Edit[] {
	const edits: Edit[] = [];
	const comments = message.comments.filter((text) => !kept.includes(text));
	if (comments.length > 0) edits.push(insert(start(call), printComments(comments)));

	const { callee } = call;
	if (callee.type === 'Identifier' && callee.name !== message.name) {
		edits.push({ start: start(callee), end: end(callee), text: nameCallee(callee.name, message) });
	}
	for (const argument of call.arguments) {
		const text = templateAsString(argument);
		if (text) edits.push({ start: start(argument), end: end(argument), text });
	}
	return edits;
}

/** Turns `__(ok ? "A" : "B", "d")` back into `(ok ? __("A", "d") : __("B", "d"))`. */
function unfold(
	call: CallExpression,
	place: Path,
	code: string,
	messages: Map<string, Message>,
): Edit[] {
	const args: Node[] = call.arguments;
	const index = args.findIndex(({ type }) => type === 'ConditionalExpression');
	const choice = args[index];
	// The other arguments are repeated in each branch, so they must be plain.
	const isPlain = (arg: Node) =>
		arg === choice || /Literal$|^(?:Identifier|MemberExpression)$/.test(arg.type);
	if (!choice || !args.every(isPlain)) return [];

	const branches = branchesOf(choice).map((branch) => ({
		branch,
		message: findMessage(call, args.with(index, branch), messages),
	}));
	if (!branches.some(({ message }) => message)) return [];

	const print = (node: Node) => templateAsString(node) ?? code.slice(start(node), end(node));
	const callee =
		call.callee.type === 'SequenceExpression' ? `(${print(call.callee)})` : print(call.callee);
	const before = args.slice(0, index).map((arg) => `${print(arg)},`);
	const after = args.slice(index + 1).map((arg) => `,${print(arg)}`);
	return [
		{ start: start(call), end: start(choice), text: startsStatement(place) ? ' 0,(' : '(' },
		...branches.flatMap(({ branch, message }) => {
			const isRenamed = message && calleeName(call.callee) !== message.name;
			const opening = `${printComments(message?.comments ?? [])}${isRenamed ? nameCallee(callee, message) : callee}(${before.join('')}`;
			const closing = `${after.join('')})`;
			return literalText(branch) === undefined
				? [insert(start(branch), `${opening}(`), insert(end(branch), `)${closing}`)]
				: [{ start: start(branch), end: end(branch), text: opening + print(branch) + closing }];
		}),
		{ start: end(choice), end: end(call), text: ')' },
	];
}

function branchesOf(choice: Node): Node[] {
	const branches: Node[] = [];
	const open = [choice];
	for (let node = open.pop(); node; node = open.pop()) {
		if (node.type === 'ConditionalExpression') open.push(node.alternate, node.consequent);
		else branches.push(node);
	}
	return branches;
}

/** Without a semicolon before it, an opening parenthesis there would call the line above. */
function startsStatement(call: Path): boolean {
	for (
		let place = call.parent;
		place && start(place.node) === start(call.node);
		place = place.parent
	) {
		if (place.node.type === 'ExpressionStatement') return true;
	}
	return false;
}

/** Gives the translators' comments that the bundler left directly before a call. Ask in order. */
function keptComments(file: File): (call: Node) => string[] {
	const comments = (file.comments ?? []).filter(({ value }) => TRANSLATORS.test(value)).reverse();
	return (call) => {
		const texts: string[] = [];
		for (let next = comments.at(-1); next && end(next) <= start(call); next = comments.at(-1)) {
			comments.pop();
			if ((call.loc?.start.line ?? 0) - (next.loc?.end.line ?? 0) <= 1)
				texts.push(commentText(next));
		}
		return texts;
	};
}

// The space keeps a division before the call from turning the comment into a line comment.
function printComments(comments: string[]): string {
	return comments.map((text) => ` /* ${text} */`).join('');
}

function nameCallee(callee: string, { name }: Message): string {
	return `Object({${name}:${callee}}).${name}`;
}

/** Oxc writes every string as a template, which older versions of make-pot pass over. */
function templateAsString(node: Node): string | undefined {
	const text = node.type === 'TemplateLiteral' ? literalText(node) : undefined;
	return text === undefined ? undefined : JSON.stringify(text);
}
