// What an adapter needs beyond the public API. All of it is documented and promised.
export { GETTEXT_NAME } from './analysis/gettext/messages';
export { applyEdits, type Edit } from './base/edits';
export { isAssetFile, isScriptPath, isStylePath, withoutScriptExtension } from './base/file-types';
export { fail } from './base/finding';
export { postOrder, reach } from './base/graph';
export { toPosix, withoutQuery } from './base/paths';
export { escapeRegExp } from './base/regexp';
export { ltrPath, SPLIT_STYLE, splitPath, withRtlTwins } from './base/style-names';
export { callUserCode } from './base/user-code';
export { chooseKind } from './config/kind';
export { dewpRules } from './features/dewp-compat/rules';
export { refuseClash } from './model/combine-files';
export { annotate } from './node/annotations';
export { globBase, isStyleEntry, optionEntries } from './node/entries';
export { type DewpProject, openDewpProject } from './node/open';
export { knownExports, unevenExports } from './releases/releases';
export { memberOf } from './stages/glue/glue';
export { POLYFILL_COMMENT } from './stages/summarize/dependencies';
