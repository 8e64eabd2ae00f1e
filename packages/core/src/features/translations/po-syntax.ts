// The gettext library passes over what it cannot read, so a stray quote would lose a string in
// silence. This checks each line first, and so can say where the fault is.
import { fail, show } from '../../base/finding';
import { positionAt } from '../../base/json';

/** The lines of a `.po` file that matter: the flags, keywords and strings of the entries in use. */
export interface PoLines {
	/** Those of the entry with the empty `msgid`. */
	header: string[];
	/** Those of all others. */
	messages: string[];
	/** For each of these entries, the offset at which it starts. */
	starts: number[];
}

/** Blank lines, and the comments that say nothing about a translation. */
const GAP = /\s*(?:#(?![,~])[^\r\n]*\s*)*/y;
const FLAGS_OR_OBSOLETE = /#[^\r\n]*/y;
const LINE = /[\w[\]]*[ \t]*"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"(?=[ \t]*(?:[\r\n]|$))/y;
const FIRST_KEYWORDS = ['msgid', 'msgctxt'];
const NEXT_KEYWORDS: Record<string, string[]> = {
	'': FIRST_KEYWORDS,
	msgctxt: ['msgid'],
	msgid: ['msgstr', 'msgid_plural'],
	msgid_plural: ['msgstr[0]'],
	msgstr: FIRST_KEYWORDS,
};

export function refusePo(file: string, line: number, problem: string, remedy: string): never {
	return fail({
		code: 'invalid-po',
		message: `This file cannot be translated from: ${problem}.`,
		remedies: [remedy],
		file,
		line,
	});
}

/** Throws at the first line that is wrong. */
export function checkSyntax(text: string, file: string): PoLines {
	const po: PoLines = { header: [], messages: [], starts: [] };
	let flags = '';
	let last = '';
	/** Where the current entry starts among `messages`. */
	let entry = 0;
	let hasText = true;
	const endEntry = () => {
		if (hasText) return;
		po.header.push(...po.messages.splice(entry));
		po.starts.pop();
	};
	const endOf = (pattern: RegExp, start: number) => {
		pattern.lastIndex = start;
		return pattern.test(text) ? pattern.lastIndex : start;
	};
	const refuseOrder = (offset: number, found: string) => {
		const problem = `it has ${found} where ${keywordsAfter(last).join(' or ')} must come`;
		refusePo(file, positionAt(text, offset).line, problem, 'Complete the entry, or remove it.');
	};

	let end = 0;
	for (let start; (start = endOf(GAP, end)) < text.length;) {
		end = endOf(text[start] === '#' ? FLAGS_OR_OBSOLETE : LINE, start);
		if (end === start) refuseLine(text, start, file);
		const line = text.slice(start, end);
		if (line[0] === '#') {
			// The flags above an obsolete entry go with it.
			flags = line[1] === '~' ? '' : flags + line.slice(1);
			continue;
		}
		const quote = line.indexOf('"');
		const keyword = line.slice(0, quote).trimEnd();
		if (keyword ? !keywordsAfter(last).includes(keyword) : !last)
			refuseOrder(start, keyword || 'a text');
		if (last !== 'msgctxt' && FIRST_KEYWORDS.includes(keyword)) {
			endEntry();
			entry = po.messages.length;
			hasText = false;
			po.starts.push(start);
			if (flags) po.messages.push(`#${flags}`);
			flags = '';
		}
		po.messages.push(line);
		last = keyword || last;
		hasText ||= last === 'msgid' && quote < line.length - 2;
	}
	if (last && !last.startsWith('msgstr')) refuseOrder(end, 'the end of the file');
	endEntry();
	return po;
}

function keywordsAfter(keyword: string): string[] {
	return (
		NEXT_KEYWORDS[keyword] ?? [
			`msgstr[${parseInt(keyword.slice('msgstr['.length)) + 1}]`,
			...FIRST_KEYWORDS,
		]
	);
}

function refuseLine(text: string, start: number, file: string): never {
	const problem = `${show(/.*/.exec(text.slice(start))?.[0])} is not a line of a .po file`;
	const remedy = 'Put each text between straight double quotes, and write \\" for one inside it.';
	return refusePo(file, positionAt(text, start).line, problem, remedy);
}
