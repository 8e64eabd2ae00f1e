// Minifiers rename gettext functions, fold two calls into one and drop translators' comments.
// The sources say which calls there were, and this puts them back as make-pot reads them.
import { GETTEXT_NAME } from '../../analysis/gettext/messages';
import { MaskedCode } from '../../analysis/lexing/masked-code';
import type { Sources } from '../../analysis/sources';
import type { Edit } from '../../base/edits';
import { findCalls } from './find-calls';
import { fixCalls } from './fix-calls';

export function restoreGettext(code: string, modules: string[], sources: Sources): Edit[] {
	if (!GETTEXT_NAME.test(code)) return [];
	const masked = new MaskedCode(code);
	// In webpack's development mode every module is a string.
	if (!GETTEXT_NAME.test(masked.text)) return [];
	return fixCalls(findCalls(masked, sources.messages.among(modules)), masked);
}
