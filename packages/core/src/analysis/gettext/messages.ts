// The gettext calls of a source file. They are found by their names, which needs no parser and so
// works in any language that a bundler reads.
import { escapeRegExp, matchesOf } from '../../base/regexp';
import { readArguments } from '../lexing/call-arguments';
import type { Span } from '../lexing/masked-code';
import { findTranslatorsComments, leadsTo } from './translators-comments';

/** For each gettext function, the arguments that `wp i18n make-pot` needs as literals. */
export const TEXT_ARGUMENTS = new Map([
	['__', [0, 1]],
	['_x', [0, 1, 2]],
	['_n', [0, 1, 3]],
	['_nx', [0, 1, 3, 4]],
]);

export const GETTEXT_NAME = /(?<![\w$])_(?:_|x|n|nx)(?![\w$])/;

const NAMES = [...TEXT_ARGUMENTS.keys()];
const ALIAS = /_(?<![\w$]_)(_|x|n|nx)\s+as\s+([\w$]+)/g;
const ANY_CALL = /(_(?<![\w$]_)(?:_|x|nx?))\s*\(/g;
const CALL = callPattern(NAMES);

/** A gettext call. */
export interface Message {
	/** The function's own name, whatever it is called locally. */
	name: string;
	/** Its arguments, with `undefined` for what is no literal. */
	args: (string | undefined)[];
	/** Its `translators:` comments, each on one line. */
	comments: string[];
	/** For a bundled package's call without a domain: the project's, which the call is to be given. */
	packageDomain?: string;
}

/** Whether a call leaves out the domain, which is each function's last argument. */
export function lacksDomain(name: string, args: unknown[]): boolean {
	return args.length === TEXT_ARGUMENTS.get(name)?.at(-1);
}

/** Equal for calls of one function with the same texts. */
export function keyOf(name: string, args: Message['args']): string {
	let key = name;
	for (const index of TEXT_ARGUMENTS.get(name) ?? []) key += `\0${args[index] ?? '\0'}`;
	return key;
}

export function readMessages(code: string): Message[] {
	if (!GETTEXT_NAME.test(code)) return [];
	const aliases = new Map(matchesOf(code, ALIAS).map(([, end, local = '']) => [local, `_${end}`]));
	const calls = aliases.size > 0 ? callPattern([...NAMES, ...aliases.keys()]) : CALL;
	const comments = findTranslatorsComments(code);
	const messages: Message[] = [];

	let next = 0;
	calls.lastIndex = 0;
	for (let call; (call = calls.exec(code));) {
		const { 1: local, index } = call;
		if (local === undefined) {
			// Code that is commented out takes its own comments with it.
			while (isWithin(comments[next], index + 1, calls.lastIndex)) next++;
			continue;
		}
		const args = readArguments(code, calls.lastIndex - 1)?.args.map(({ text }) => text) ?? [];
		if (args[0] === undefined) continue;
		const message: Message = { name: aliases.get(local) ?? local, args, comments: [] };
		for (let comment; (comment = comments[next]) && comment.end <= index; next++) {
			if (leadsTo(comment, index, code)) message.comments.push(comment.text);
		}
		messages.push(message);
	}
	return messages;
}

/** Whether a call has no domain and a text that is no literal, as in `__(LABEL)`. A minifier may make it one. */
export function hasComputedMessage(code: string): boolean {
	return matchesOf(code, ANY_CALL).some(({ 0: call, 1: name = '', index }) => {
		const args = readArguments(code, index + call.length - 1)?.args ?? [];
		return lacksDomain(name, args) && args[0]?.text === undefined;
	});
}

function isWithin(span: Span | undefined, start: number, end: number): boolean {
	return span !== undefined && span.start >= start && span.end <= end;
}

/**
 * Matches `f(`, `x.f(` and `(0, x.f)(` from the name on, before what may be a literal. It also matches a
 * comment that starts its line, to pass over it. Elsewhere the same marks may be part of a string.
 */
function callPattern(names: string[]): RegExp {
	const name = names.map(escapeRegExp).join('|');
	const call = String.raw`(${name})(?<![\w$]\1)\s*(?:\)\s*)?\((?=\s*["'\x60/])`;
	const comment = String.raw`/(?<=^[ \t{]*/)(?:\*[^]*?(?:\*/|(?![^]))|/.*)`;
	return new RegExp(`${call}|${comment}`, 'gm');
}
