// For the other wp-assets packages, which depend on exactly this version. Nothing here is promised.
export { serialize } from './emit/serialize';
export { SPLIT_STYLE } from './blocks/imported-styles';
export { isInside, isStylePath, toPosix, withoutQuery } from './paths';
export { BUNDLED_PACKAGES, defaultScript } from './resolve/defaults';
export { camelCaseDash, packageNameOf } from './resolve/request';
export { fail } from './findings/finding';
export { chooseKind } from './project/kind';
export { escapeRegExp } from './resolve/candidates';
export { callUserCode } from './findings/user-code';
export { reach } from './graph/walk';
export { handleOf } from './resolve/callbacks';
export { SCRIPT_MODULES } from './resolve/defaults';
export { isResourceFile } from './resolve/request';
export { readImports } from './source/imports';
export { withoutScriptExtension } from './paths';
export { knownExports } from './releases/releases';
export { GETTEXT_NAME } from './restore/gettext-calls';
