// Minifiers rename gettext functions, fold two calls into one and drop translators' comments.
// The sources say which calls there were, and this puts them back as make-pot reads them.
import { GETTEXT_NAME } from '../../analysis/gettext/messages';
import { MaskedCode } from '../../analysis/lexing/masked-code';
import type { Sources } from '../../analysis/sources';
import type { Edit } from '../../base/edits';
import type { Kind } from '../../model/kind';
import { findCalls } from './find-calls';
import { fixCalls } from './fix-calls';

export function restoreGettext(
	code: string,
	kind: Kind,
	modules: string[],
	sources: Sources,
): Edit[] {
	if (!GETTEXT_NAME.test(code)) return [];
	const masked = new MaskedCode(code);
	// In webpack's development mode every module is a string.
	if (!GETTEXT_NAME.test(masked.text)) return [];
	const calls = findCalls(masked, sources.messages.among(modules));
	// A library's strings get their domain from the project that bundles it.
	return fixCalls(calls, masked, kind !== 'library');
}
