import { compile } from './job.js';

export default function compileLoader(code) {
	return compile(code, this.resourcePath, this.getOptions().jsx) ?? code;
}
