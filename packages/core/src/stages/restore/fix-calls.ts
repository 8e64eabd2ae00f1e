import type { Call } from '../../analysis/lexing/bundled-calls';
import type { Argument } from '../../analysis/lexing/call-arguments';
import { lacksDomain, type Message } from '../../analysis/gettext/messages';
import type { MaskedCode, Span } from '../../analysis/lexing/masked-code';
import {
	commentText,
	isWithinALine,
	TRANSLATORS,
} from '../../analysis/gettext/translators-comments';
import type { Edit } from '../../base/edits';
import type { FoldedCall, FoundCall, PlainCall } from './find-calls';

/** Gives the comments to print before a call, but for those that the bundler has `kept`. */
type Commenter = (message: Message | undefined, kept?: string[]) => string;

/** Gives what a call's arguments are to end in: the project's domain, or nothing. */
type DomainGiver = (message: Message | undefined) => string;

/**
 * make-pot keeps the comment of a call in another domain, and gives it to the next call that is at
 * most one line below. So this follows each call that has a comment on its line.
 */
const GAP = '\n\n';

const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** The edits that give each message its own call again, under its name and with its comments. */
export function fixCalls(calls: FoundCall[], masked: MaskedCode, addsDomains: boolean): Edit[] {
	const commentsBefore = keptComments(masked);
	// make-pot gathers the comments of a text from all of its calls, so each is printed once.
	const printed = new Set<Message>();
	const comment: Commenter = (message, kept = []) => {
		if (!message || printed.has(message)) return '';
		printed.add(message);
		// The space keeps a division before the call from turning the comment into a line comment.
		return message.comments.map((text) => (kept.includes(text) ? '' : ` /* ${text} */`)).join('');
	};
	return calls.flatMap((found) => {
		const { call, isGettext } = found;
		const domain: DomainGiver = (message) =>
			addsDomains && isGettext && message?.packageDomain && lacksDomain(message.name, call.args)
				? `,${JSON.stringify(message.packageDomain)}`
				: '';
		const kept = commentsBefore(call);
		const comments = 'message' in found ? comment(found.message, kept.texts) : '';
		const edits =
			'branches' in found
				? unfold(found, comment, domain, masked)
				: fixCall(found, comments, domain(found.message), masked);
		return comments || kept.isOnItsLine ? [...edits, insert(call.end, GAP)] : edits;
	});
}

function fixCall(
	{ call, message }: PlainCall,
	comments: string,
	domain: string,
	masked: MaskedCode,
): Edit[] {
	const { code } = masked;
	const { callee, args } = call;
	const edits: Edit[] = [];
	const isRenamed = call.name !== message.name;
	// make-pot gives a comment to the first call that it meets, and in `a.b.__(…)` it meets none.
	const isChain = comments !== '' && call.form === 'chain';
	const lead = (isRenamed || isChain ? guardFor(call, masked) : '') + comments;
	if (lead) edits.push(insert(call.start, lead));
	if (isRenamed || isChain) {
		const text = code.slice(callee.start, callee.end);
		edits.push({ ...callee, text: isRenamed ? nameCallee(text, message) : `(0,${text})` });
	}
	for (const arg of args) {
		if (isTemplate(arg, code))
			edits.push({ start: arg.start, end: arg.end, text: print(arg, code) });
	}
	if (domain) edits.push(insert(args.at(-1)?.end ?? call.end, domain));
	return edits;
}

/** Turns `__(ok ? "A" : "B", "d")` back into `(ok ? __("A", "d") : __("B", "d"))`. */
function unfold(
	{ call, choice, branches }: FoldedCall,
	comment: Commenter,
	domain: DomainGiver,
	masked: MaskedCode,
): Edit[] {
	const { code } = masked;
	const { args } = call;
	const index = args.indexOf(choice);
	const callee = code.slice(call.callee.start, call.callee.end);
	const before = args.slice(0, index).map((arg) => `${print(arg, code)},`);
	const after = args.slice(index + 1).map((arg) => `,${print(arg, code)}`);
	return [
		{ start: call.start, end: choice.start, text: `${guardFor(call, masked)}(` },
		...branches.flatMap(({ branch, message }) => {
			const named = message && call.name !== message.name ? nameCallee(callee, message) : callee;
			const comments = comment(message);
			const opening = `${comments}${named}(${before.join('')}`;
			const closing = `${after.join('')}${domain(message)})${comments && GAP}`;
			const { start, end, text } = branch;
			return text === undefined
				? [insert(start, `${opening}(`), insert(end, `)${closing}`)]
				: [{ start, end, text: opening + print(branch, code) + closing }];
		}),
		{ start: choice.end, end: call.end, text: ')' },
	];
}

/** Where a statement has no semicolon before it, a bracket at its start would call the line above. */
function guardFor({ start, form }: Call, masked: MaskedCode): string {
	const followsBrace = masked.text[masked.endBefore(start) - 1] === '}';
	const isOnNewLine = /[\n\r\u2028\u2029]/.test(masked.code.slice(masked.endBefore(start), start));
	return form !== 'wrapped' && isOnNewLine && (followsBrace || masked.followsValue(start))
		? ' 0,'
		: '';
}

/** Gives the translators' comments that the bundler left directly before a call. Ask in order. */
function keptComments({ code, comments }: MaskedCode) {
	const textOf = ({ start, end }: Span) => code.slice(start, end);
	const left = comments.filter((comment) => TRANSLATORS.test(textOf(comment))).reverse();
	return ({ start }: Call) => {
		const texts: string[] = [];
		let isOnItsLine = false;
		for (let next = left.at(-1); next && next.end <= start; next = left.at(-1)) {
			left.pop();
			const between = code.slice(next.end, start);
			if (isWithinALine(between)) texts.push(commentText(textOf(next)));
			isOnItsLine = !between.includes('\n');
		}
		return { texts, isOnItsLine };
	};
}

/** make-pot reads this form, and does not look inside `Object({ __: t })`. */
function nameCallee(callee: string, { name }: Message): string {
	return `(0,{${name}:${callee}}.${name})`;
}

function isTemplate({ start, text }: Argument, code: string): boolean {
	return text !== undefined && code[start] === '`';
}

/** Oxc writes every string as a template, which older versions of make-pot pass over. */
function print(arg: Argument, code: string): string {
	return isTemplate(arg, code) ? JSON.stringify(arg.text) : code.slice(arg.start, arg.end);
}
