export { percent } from './percent';
