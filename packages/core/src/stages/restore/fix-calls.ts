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
import { needsGuard } from '../../analysis/statement-start';
import type { Edit } from '../../base/edits';

/** What a minifier, or a bundler avoiding a clash, makes of a function's name. */
const RENAMED = /^(?:[\w$]{1,3}|_(?:_|x|n|nx)[$_]?\d+)$/;

/** Gives the comments to print before a call, but for those that the bundler has `kept`. */
type Commenter = (message: Message | undefined, kept?: string[]) => string;

const start = (node: Pick<Node, 'start'>) => node.start ?? 0;
const end = (node: Pick<Node, 'end'>) => node.end ?? 0;
const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** The edits that give each of the sources' `messages` its own call again, with its comments. */
export function fixCalls(file: File, code: string, messages: Map<string, Message>): Edit[] {
	const edits: Edit[] = [];
	const commentsBefore = keptComments(file);
	// make-pot gathers the comments of a text from all of its calls, so each is printed once.
	const printed = new Set<Message>();
	const comment: Commenter = (message, kept = []) => {
		if (!message || printed.has(message)) return '';
		printed.add(message);
		// The space keeps a division before the call from turning the comment into a line comment.
		return message.comments
			.flatMap((text) => (kept.includes(text) ? [] : ` /* ${text} */`))
			.join('');
	};
	for (const place of walk(file.program)) {
		const call = place.node;
		if (call.type !== 'CallExpression') continue;
		const message = findMessage(call, call.arguments, messages);
		if (message)
			edits.push(...fixCall(call, place, code, message, comment(message, commentsBefore(call))));
		else edits.push(...unfold(call, place, code, messages, comment));
	}
	return edits;
}

function findMessage(call: CallExpression, args: Node[], messages: Map<string, Message>) {
	const called = calleeName(call.callee) ?? '';
	if (TEXT_ARGUMENTS.has(called)) {
		const key = messageKey(called, args);
		return key ? (messages.get(key) ?? { name: called, key, comments: [] }) : undefined;
	}
	// `(0, chunk.a)(…)` is the linker's call of a function from another chunk.
	if (call.callee.type === 'MemberExpression' || !RENAMED.test(called)) return undefined;
	for (const [name, indexes] of TEXT_ARGUMENTS) {
		const fits = args.length <= Math.max(...indexes) + 1;
		const message = fits && messages.get(messageKey(name, args) ?? '');
		if (message) return message;
	}
	return undefined;
}

function fixCall(
	call: CallExpression,
	place: Path,
	code: string,
	message: Message,
	comments: string,
): Edit[] {
	const edits: Edit[] = [];
	const { callee } = call;
	const isRenamed = calleeName(callee) !== message.name;
	// make-pot gives a comment to the first call that it meets, and in `a.b.__(…)` it meets none.
	const isChain =
		comments && callee.type === 'MemberExpression' && callee.object.type !== 'Identifier';
	const guard = (isRenamed || isChain) && needsGuard(place, code) ? ' 0,' : '';
	if (guard || comments) edits.push(insert(start(call), guard + comments));
	if (isRenamed || isChain) {
		const text = code.slice(
			start(call),
			callee.extra?.parenthesized ? code.indexOf(')', end(callee)) + 1 : end(callee),
		);
		edits.push({
			start: start(call),
			end: start(call) + text.length,
			text: isRenamed ? nameCallee(text, message) : `(0,${text})`,
		});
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
	comment: Commenter,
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
		{ start: start(call), end: start(choice), text: needsGuard(place, code) ? ' 0,(' : '(' },
		...branches.flatMap(({ branch, message }) => {
			const isRenamed = message && calleeName(call.callee) !== message.name;
			const opening = `${comment(message)}${isRenamed ? nameCallee(callee, message) : callee}(${before.join('')}`;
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

/** make-pot reads this form, and does not look inside `Object({ __: t })`. */
function nameCallee(callee: string, { name }: Message): string {
	return `(0,{${name}:${callee}}.${name})`;
}

/** Oxc writes every string as a template, which older versions of make-pot pass over. */
function templateAsString(node: Node): string | undefined {
	const text = node.type === 'TemplateLiteral' ? literalText(node) : undefined;
	return text === undefined ? undefined : JSON.stringify(text);
}
