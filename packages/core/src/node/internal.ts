// For the other wp-assets packages, which depend on exactly this version. Nothing here is promised.
export type { ProjectWithSettings } from '../project';
export { checkBuiltFolder } from './check-folder';
export { forgetBuilds, openDropIn } from './open';
export { readText } from './read';
export { draftOf } from './write';
