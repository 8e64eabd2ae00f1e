// For the command, which depends on exactly this version. Nothing here is promised.
export { findingsBehind } from './findings';
export { isFileInput } from './inputs';
export { createPlugin } from './plugin';
