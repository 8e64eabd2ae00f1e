// For the other wp-assets packages, which depend on exactly this version. Nothing here is promised.
export { serialize } from './base/serialize';
export { fail, messageOf } from './base/finding';
export { closest } from './base/suggest';
export { callUserCode } from './base/user-code';
export { POLYFILL_COMMENT } from './stages/summarize/dependencies';
export { reach } from './model/chunk-order';
export { memoize } from './base/memoize';
export { isInside, toPosix, withoutQuery, withoutScriptExtension } from './base/paths';
export { chooseKind } from './config/kind';
export { RERUN, type Rerun } from './partial-build';
export { compareReleases } from './releases/release-number';
export { describeReleases, knownExports, unevenExports } from './releases/releases';
export { handleOf } from './stages/resolve/callbacks';
export { escapeRegExp } from './stages/resolve/candidates';
export {
	BUNDLED_PACKAGES,
	defaultScript,
	SCRIPT_MODULES,
	WITH_DEFAULT_MEMBER,
} from './releases/packages';
export { camelCaseDash, isResourceFile, packageNameOf } from './base/request';
export { applyEdits, type Edit } from './base/edits';
export { GETTEXT_NAME } from './analysis/gettext-calls';
export { readImports } from './analysis/imports';
export { literalText, type Node, parse, walk } from './analysis/parse';
export { readPhpData } from './analysis/php-data';
export { isStylePath, ltrPath, rtlPaths, SPLIT_STYLE, splitPath } from './base/file-types';
