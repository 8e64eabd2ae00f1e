export { openProject } from './open';
export { writeFiles } from './write';
