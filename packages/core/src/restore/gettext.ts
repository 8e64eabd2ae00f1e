// Minifiers rename gettext functions, fold two calls into one and drop translators' comments.
// The sources say which calls there were, and this puts them back as make-pot reads them.
import { parse } from '../source/parse';
import type { Sources } from '../source/sources';
import type { Edit } from './edits';
import { GETTEXT_NAME, type Message, readMessages, TRANSLATORS } from './gettext-calls';
import { mendCalls } from './mend-calls';

const STRING = String.raw`\s*(?:"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')\s*`;
const COUNT = String.raw`[\w$.\s]+`;
const SOUND_ARGUMENTS = String.raw`\)?\(${STRING}(?:,${STRING}(?:,(?:${COUNT}|${STRING})(?:,${STRING}){0,2})?)?\)`;

/** A gettext name that is not plainly called with plain strings. */
const MAYBE_DAMAGED = new RegExp(`${GETTEXT_NAME.source}(?!${SOUND_ARGUMENTS})`);

export function restoreGettext(code: string, modules: string[], sources: Sources): Edit[] {
	if (!GETTEXT_NAME.test(code)) return [];
	// Parsing is slow, so it waits for a sign that something needs mending.
	const selects = MAYBE_DAMAGED.test(code) ? GETTEXT_NAME : TRANSLATORS;
	const messages = new Map<string, Message>();
	for (const module of modules) {
		const source = sources.text(module);
		if (source === undefined || !selects.test(source)) continue;
		for (const message of readMessages(source, module)) {
			const comments = [...(messages.get(message.key)?.comments ?? []), ...message.comments];
			messages.set(message.key, { ...message, comments: [...new Set(comments)] });
		}
	}
	const file = messages.size > 0 ? parse(code) : undefined;
	return file ? mendCalls(file, code, messages) : [];
}
