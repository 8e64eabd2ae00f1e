// Minifiers rename gettext functions, fold two calls into one and drop translators' comments.
// The sources say which calls there were, and this puts them back as make-pot reads them.
import {
	GETTEXT_NAME,
	type Message,
	readMessages,
	TRANSLATORS,
} from '../../analysis/gettext-calls';
import { parse } from '../../analysis/parse';
import type { Sources } from '../../analysis/sources';
import type { Edit } from '../../base/edits';
import { fixCalls } from './fix-calls';

const NAME = GETTEXT_NAME.source;
const TEXT = String.raw`\s*(?:"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\x60[^\x60]*\x60)\s*`;
const COUNT = String.raw`[\w$.\s+-]+`;
const TEXTS = String.raw`\)?\(${TEXT}(?:,${TEXT}(?:,(?:${COUNT}|${TEXT})(?:,${TEXT}){0,2})?)?(?:,\s*)?\)`;

const SOURCE_CALL = new RegExp(String.raw`${NAME}\)?\(\s*["'\x60/]`, 'g');
const SOUND_CALL = new RegExp(NAME + TEXTS, 'g');
const TEMPLATE_CALL = new RegExp(String.raw`${NAME}\)?\(\x60`);
// Only members: in a large bundle a minifier names some variable `__` or `_n`.
const ODD_USE = new RegExp(String.raw`\.${NAME}(?!${TEXTS})|${NAME} as `);

export function restoreGettext(code: string, modules: string[], sources: Sources): Edit[] {
	if (!GETTEXT_NAME.test(code)) return [];
	const texts = modules.map((module) => ({ module, text: sources.text(module) ?? '' }));

	// Parsing is slow, so it waits for a sign that something needs restoring.
	const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;
	const written = texts.reduce((sum, { text }) => sum + count(text, SOURCE_CALL), 0);
	const mayHaveLostCalls = count(code, SOUND_CALL) < written || ODD_USE.test(code);
	const selects = mayHaveLostCalls ? GETTEXT_NAME : TRANSLATORS;

	const messages = new Map<string, Message>();
	const comments = new Map<string, Set<string>>();
	for (const { module, text } of texts) {
		for (const message of selects.test(text) ? readMessages(text, module) : []) {
			const known = comments.get(message.key) ?? new Set();
			for (const comment of message.comments) known.add(comment);
			comments.set(message.key, known);
			messages.set(message.key, message);
		}
	}
	for (const [key, message] of messages) message.comments = [...(comments.get(key) ?? [])];
	const file = messages.size > 0 || TEMPLATE_CALL.test(code) ? parse(code) : undefined;
	return file ? fixCalls(file, code, messages) : [];
}
