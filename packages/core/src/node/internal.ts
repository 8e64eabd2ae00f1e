// For the other wp-assets packages, which depend on exactly this version. Nothing here is promised.
export { forgetBuilds } from './open';
export { readText } from './read';
export { draftOf } from './write';
export { checkBuiltFolder } from './check-folder';
