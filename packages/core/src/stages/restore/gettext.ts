// Minifiers rename gettext functions, fold two calls into one and drop translators' comments.
// The sources say which calls there were, and this puts them back as make-pot reads them.
import { GETTEXT_NAME } from '../../analysis/gettext/messages';
import { MaskedCode } from '../../analysis/lexing/masked-code';
import type { Sources } from '../../analysis/sources';
import type { Edit } from '../../base/edits';
import { isInstalled } from '../../base/installed';
import type { Kind } from '../../model/kind';
import { findCalls } from './find-calls';
import { fixCalls } from './fix-calls';

export function restoreGettext(
	code: string,
	kind: Kind,
	modules: string[],
	sources: Sources,
): Edit[] {
	// A chunk has none of the names if it imports the functions from another chunk of the project.
	const hasOwnMessages = (module: string) =>
		!isInstalled(module) && sources.messages.of(module).length > 0;
	if (!GETTEXT_NAME.test(code) && !modules.some(hasOwnMessages)) return [];
	const masked = new MaskedCode(code);
	const calls = findCalls(masked, sources.messages.among(modules));
	// A library's strings get their domain from the project that bundles it.
	return fixCalls(calls, masked, kind !== 'library');
}
