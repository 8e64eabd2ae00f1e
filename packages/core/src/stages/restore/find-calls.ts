// Which of a bundle's calls are the sources' gettext calls.
import { branchesOf, type Call, callAt, openingFinder } from '../../analysis/lexing/bundled-calls';
import { type Argument, readArguments } from '../../analysis/lexing/call-arguments';
import { type Message, TEXT_ARGUMENTS } from '../../analysis/gettext/messages';
import { cook } from '../../analysis/lexing/literals';
import type { MaskedCode } from '../../analysis/lexing/masked-code';
import type { ChunkMessages } from '../../analysis/gettext/message-index';
import { matchesOf } from '../../base/regexp';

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

export type FoundCall = (PlainCall | FoldedCall) & {
	/** Whether its name proves it a gettext call. A text alone does not, so it gets no new argument. */
	isGettext?: boolean;
};

/** What a minifier, or a bundler avoiding a clash, makes of a function's name. */
const RENAMED = /^(?:[\w$]{1,3}|_(?:_|x|n|nx)[$_]?\d+)$/;

// These three are for masked code.
/** Up to its bracket. The second group is its first argument, if make-pot can read the call as it is. */
const NAMED_CALL =
	/(_(?<![\w$]_)(?:_|x|nx?))\s*(?:\)\s*)?\((?=(["']0*["'])(?:,\s*(?:["']0*["']|[\w$.]+))*\)|)/g;
/** A name that is bound to a gettext function: `t=wp.i18n.__`, `{__:t}` or `__ as t`. */
const ALIAS =
	/_(?<![\w$]_)(?:_|x|nx?)(?![\w$(])(?:(?<=([\w$]+)\s*=\s*[\w$.]+)|(?:\s*:\s*|\s+as\s+)([\w$]+))/g;
const IS_STRING = /^["'`]0*["'`]$/;
/** An argument that may be repeated in each branch: it has no effect, and no call to restore. */
const IS_PLAIN = /^[\w$.[\]"'`\s]+$/;

/** The calls that may need an edit, in their order. */
export function findCalls(masked: MaskedCode, messages: ChunkMessages): FoundCall[] {
	const { code, text } = masked;
	const found: FoundCall[] = [];
	/** The names of the calls that have kept theirs, by their brackets. */
	const named = new Map<number, string>();

	NAMED_CALL.lastIndex = 0;
	for (let match; (match = NAMED_CALL.exec(text));) {
		const first = NAMED_CALL.lastIndex;
		const length = match[2]?.length;
		named.set(first - 1, match[1] ?? '');
		if (length && !messages.mayNeedEdit(cook(code.slice(first, first + length)))) continue;
		const call = identify(callAt(first - 1, masked), masked, messages);
		if (call) found.push({ ...call, isGettext: true });
	}
	const renamed = findRenamed(masked, messages, named);
	return [...found, ...renamed].sort((a, b) => a.call.opening - b.call.opening);
}

/** A renamed function is known by its texts. It gets its name back unless make-pot finds these elsewhere. */
function findRenamed(masked: MaskedCode, messages: ChunkMessages, named: Map<number, string>) {
	const { code, text } = masked;
	const openingOf = openingFinder(masked);
	const found = new Map<number, FoundCall | undefined>();
	for (const string of masked.strings) {
		const { start, end } = string;
		if (text[start - 1] === ',' || named.has(start - 1)) continue;
		const opening = messages.mayHave(cook(code.slice(start, end))) ? openingOf(string) : undefined;
		if (opening === undefined || named.has(opening) || found.has(opening)) continue;
		found.set(opening, identify(callAt(opening, masked), masked, messages));
	}
	const calls = [...found.values()].filter((call) => call !== undefined);
	if (calls.length === 0) return [];

	const textsAt = (opening: number) =>
		readArguments(code, opening, text)?.args.map((arg) => arg.text);
	const readable = new Set(
		Array.from(named, ([at, name]) => messages.find(name, textsAt(at) ?? [])),
	);
	const isLost = ({ message }: { message?: Message }) => message && !readable.has(message);
	const aliases = new Set(matchesOf(text, ALIAS).map(([, before, after]) => before ?? after));
	return calls.flatMap((one) => {
		const parts = 'branches' in one ? one.branches : [one];
		if (aliases.has(one.call.name) && parts.some(({ message }) => message?.packageDomain)) {
			return { ...one, isGettext: true };
		}
		return parts.some(isLost) ? one : [];
	});
}

function identify(
	call: Call | undefined,
	masked: MaskedCode,
	messages: ChunkMessages,
): FoundCall | undefined {
	if (!call) return undefined;
	const { name, form, args } = call;
	const isNamed = TEXT_ARGUMENTS.has(name);
	// `(0, chunk.a)(…)` is the linker's call of a function from another chunk.
	if (!isNamed && !((form === 'plain' || form === 'wrapped') && RENAMED.test(name)))
		return undefined;

	const written = sourceOf(name, args, messages);
	if (written) return { call, message: written };
	// A call under a gettext function's own name is a message even if no source has it.
	const asNamed = (list: Argument[]): Message | undefined =>
		isNamed && list[0]?.text !== undefined ? { name, args: [], comments: [] } : undefined;

	const syntaxOf = ({ start, end }: Argument) => masked.text.slice(start, end);
	const choice = args.find((arg) => arg.text === undefined && branchesOf(arg, masked).length > 0);
	if (!choice || !args.every((arg) => arg === choice || IS_PLAIN.test(syntaxOf(arg)))) {
		const message = asNamed(args);
		return message && { call, message };
	}
	const branches = branchesOf(choice, masked).map(({ start, end }) => {
		const branch: Argument = { start, end, text: undefined };
		if (IS_STRING.test(syntaxOf(branch))) branch.text = cook(masked.code.slice(start, end));
		const list = args.with(args.indexOf(choice), branch);
		return { branch, message: sourceOf(name, list, messages) ?? asNamed(list) };
	});
	return branches.some(({ message }) => message) ? { call, choice, branches } : undefined;
}

/** The message in the sources that such a call is made from. */
function sourceOf(called: string, args: Argument[], messages: ChunkMessages): Message | undefined {
	const texts = args.map(({ text }) => text);
	if (TEXT_ARGUMENTS.has(called)) return messages.find(called, texts);
	for (const [name, indexes] of TEXT_ARGUMENTS) {
		const message = args.length <= Math.max(...indexes) + 1 && messages.find(name, texts);
		if (message) return message;
	}
	return undefined;
}
