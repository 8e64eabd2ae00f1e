// The gettext library passes over what it cannot read, so a stray quote would lose a string in
// silence. This checks each line first, and so can say where the fault is.
import { fail, show } from '../../base/finding';

/** The lines of a `.po` file that matter: the flags, keywords and strings of the entries in use. */
export interface PoLines {
	/** Those of the entry with the empty `msgid`. */
	header: string[];
	/** Those of all others. */
	messages: string[];
	/** For each of these entries, where it starts in the file, from 1. */
	starts: number[];
}

const LINE = /^[\w[\]]*\s*"[^"\\]*(?:\\.[^"\\]*)*"$/s;
const KEYWORD = /^[\w[\]]*/;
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
	let line = 0;
	let lastLine = 0;
	/** Where the current entry starts among `messages`. */
	let entry = 0;
	let hasText = true;
	const endEntry = () => {
		if (hasText) return;
		po.header.push(...po.messages.splice(entry));
		po.starts.pop();
	};

	for (const untrimmed of text.split(text.includes('\n') ? '\n' : '\r')) {
		line++;
		const content = untrimmed.trim();
		if (content === '' || content[0] === '#') {
			if (content[1] === ',') flags += content.slice(1);
			// The flags above an obsolete entry go with it.
			else if (content[1] === '~') flags = '';
			continue;
		}
		if (!LINE.test(content)) {
			const remedy =
				'Put each text between straight double quotes, and write \\" for one inside it.';
			refusePo(file, line, `${show(content)} is not a line of a .po file`, remedy);
		}
		const keyword = KEYWORD.exec(content)?.[0] ?? '';
		if (keyword ? !keywordsAfter(last).includes(keyword) : !last) {
			refuseOrder(file, line, last, keyword || 'a text');
		}
		if (last !== 'msgctxt' && FIRST_KEYWORDS.includes(keyword)) {
			endEntry();
			[entry, hasText] = [po.messages.length, false];
			po.starts.push(line);
			if (flags) po.messages.push(`#${flags}`);
			flags = '';
		}
		po.messages.push(content);
		last = keyword || last;
		lastLine = line;
		hasText ||= last === 'msgid' && content.indexOf('"') < content.length - 2;
	}
	if (last && !last.startsWith('msgstr')) refuseOrder(file, lastLine, last, 'the end of the file');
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

function refuseOrder(file: string, line: number, last: string, found: string): never {
	const problem = `it has ${found} where ${keywordsAfter(last).join(' or ')} must come`;
	return refusePo(file, line, problem, 'Complete the entry, or remove it.');
}
