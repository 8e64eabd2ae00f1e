// Which of a bundle's calls are the sources' gettext calls.
import { branchesOf, type Call, callAt, openingFinder } from '../../analysis/bundled-calls';
import { type Argument, readArguments, STRING } from '../../analysis/call-arguments';
import { GETTEXT_NAME, isCallOf, type Message, TEXT_ARGUMENTS } from '../../analysis/gettext-calls';
import { cook } from '../../analysis/literals';
import type { MaskedCode } from '../../analysis/masked-code';
import type { MessagesByText } from '../../analysis/message-index';

export interface PlainCall {
	call: Call;
	message: Message;
}

/** Several calls that a minifier has made one, such as `__(ok ? "A" : "B", "d")`. */
export interface FoldedCall {
	call: Call;
	choice: Argument;
	branches: { branch: Argument; message: Message | undefined }[];
}

export type FoundCall = PlainCall | FoldedCall;

/** What a minifier, or a bundler avoiding a clash, makes of a function's name. */
const RENAMED = /^(?:[\w$]{1,3}|_(?:_|x|n|nx)[$_]?\d+)$/;
const NAMED_CALL = new RegExp(String.raw`(${GETTEXT_NAME.source})\s*(?:\)\s*)?\(`, 'g');
const IS_STRING = new RegExp(`^(?:${STRING})$`);
/** An argument that may be repeated in each branch: it has no effect, and no call to restore. */
const IS_PLAIN = /^[\w$.[\]"'`\s]+$/;

/** The calls that may need an edit, in their order. */
export function findCalls(masked: MaskedCode, messagesWith: MessagesByText): FoundCall[] {
	const { code, text } = masked;
	const found: FoundCall[] = [];
	const seen = new Set<number>();
	/** The messages that make-pot finds as they are. */
	const named = new Set<Message>();

	NAMED_CALL.lastIndex = 0;
	for (let match; (match = NAMED_CALL.exec(text));) {
		const opening = NAMED_CALL.lastIndex - 1;
		const { args = [] } = readArguments(code, opening, text) ?? {};
		const message = messageOf(match[1] ?? '', args, messagesWith);
		const isSound =
			message?.comments.length === 0 && !args.some(({ start }) => code[start] === '`');
		const call = isSound ? undefined : identify(callAt(opening, masked), masked, messagesWith);
		if (call) found.push(call);
		if (message) named.add(message);
		// Else it may be another function, which a minifier has given this name.
		if (message || call) seen.add(opening);
	}

	const isLost = (message: Message | undefined) => message !== undefined && !named.has(message);
	const openingOf = openingFinder(masked);
	for (const string of masked.strings) {
		if (!messagesWith(cook(code.slice(string.start, string.end))).some(isLost)) continue;
		const opening = openingOf(string);
		if (opening === undefined || seen.has(opening)) continue;
		seen.add(opening);
		const call = identify(callAt(opening, masked), masked, messagesWith);
		const parts = call && 'branches' in call ? call.branches : [call];
		if (call && parts.some((part) => isLost(part?.message))) found.push(call);
	}
	return found.sort((a, b) => a.call.opening - b.call.opening);
}

function identify(
	call: Call | undefined,
	masked: MaskedCode,
	messagesWith: MessagesByText,
): FoundCall | undefined {
	if (!call) return undefined;
	// `(0, chunk.a)(…)` is the linker's call of a function from another chunk.
	const mayBeRenamed =
		(call.form === 'plain' || call.form === 'wrapped') && RENAMED.test(call.name);
	if (!mayBeRenamed && !TEXT_ARGUMENTS.has(call.name)) return undefined;

	const { args } = call;
	const index = args.findIndex(
		(arg) => arg.text === undefined && branchesOf(arg, masked).length > 0,
	);
	const choice = args[index];
	const isText = TEXT_ARGUMENTS.get(call.name)?.includes(index) ?? true;
	const message = messageOf(call.name, args, messagesWith);
	if (message && !(choice && isText && !isWritten(message, messagesWith))) return { call, message };

	const syntaxOf = ({ start, end }: Argument) => masked.text.slice(start, end);
	if (!choice || !args.every((arg) => arg === choice || IS_PLAIN.test(syntaxOf(arg))))
		return message && { call, message };
	const branches = branchesOf(choice, masked).map(({ start, end }) => {
		const branch: Argument = { start, end, text: undefined };
		if (IS_STRING.test(syntaxOf(branch))) branch.text = cook(masked.code.slice(start, end));
		return { branch, message: messageOf(call.name, args.with(index, branch), messagesWith) };
	});
	return branches.some((one) => one.message) ? { call, choice, branches } : undefined;
}

function isWritten(message: Message, messagesWith: MessagesByText): boolean {
	return messagesWith(message.text).includes(message);
}

/** A call under a gettext function's own name is a message even if no source has it. */
function messageOf(name: string, list: Argument[], messagesWith: MessagesByText) {
	const text = list[0]?.text;
	if (text === undefined) return undefined;
	const args = list.map((arg) => arg.text);
	const messages = messagesWith(text);
	if (TEXT_ARGUMENTS.has(name)) {
		const known = messages.find((message) => isCallOf(message, name, args));
		return known ?? { name, text, args, comments: [] };
	}
	const fits = (message: Message) =>
		args.length <= (TEXT_ARGUMENTS.get(message.name)?.at(-1) ?? 0) + 1;
	return messages.find((message) => fits(message) && isCallOf(message, message.name, args));
}
