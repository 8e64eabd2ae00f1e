// For the other wp-assets packages, which depend on exactly this version. Nothing here is promised.
export { serialize } from './emit/serialize';
export { fail, messageOf } from './findings/finding';
export { closest } from './findings/suggest';
export { callUserCode } from './findings/user-code';
export { POLYFILL_COMMENT } from './graph/dependencies';
export { reach } from './graph/walk';
export { memoize } from './memoize';
export { isInside, toPosix, withoutQuery, withoutScriptExtension } from './paths';
export { chooseKind } from './project/kind';
export { RERUN, type Rerun } from './project/rerun';
export { compareReleases } from './releases/release-number';
export { describeReleases, knownExports, unevenExports } from './releases/releases';
export { handleOf } from './resolve/callbacks';
export { escapeRegExp } from './resolve/candidates';
export {
	BUNDLED_PACKAGES,
	defaultScript,
	SCRIPT_MODULES,
	WITH_DEFAULT_MEMBER,
} from './resolve/defaults';
export { camelCaseDash, isResourceFile, packageNameOf } from './resolve/request';
export { applyEdits, type Edit } from './restore/edits';
export { GETTEXT_NAME } from './restore/gettext-calls';
export { readImports } from './source/imports';
export { literalText, type Node, parse, walk } from './source/parse';
export { readPhpData } from './source/php-data';
export { isStylePath, ltrPath, rtlPaths, SPLIT_STYLE, splitPath } from './style-paths';
