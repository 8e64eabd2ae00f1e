export { blockEntries } from './blocks';
export { openProject } from './open';
export { writeFiles } from './output/outcome';
