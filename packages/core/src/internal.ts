// For the other wp-assets packages, which depend on exactly this version. Nothing here is promised.
export { serialize } from './emit/serialize';
export { toPosix, withoutQuery } from './paths';
export { BUNDLED_PACKAGES, defaultScript } from './resolve/defaults';
export { camelCaseDash, packageNameOf } from './resolve/request';
export { fail } from './findings/finding';
export { chooseKind } from './project/kind';
export { escapeRegExp } from './resolve/candidates';
