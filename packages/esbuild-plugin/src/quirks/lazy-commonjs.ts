import type { Edit } from '@wp-assets/core/adapter';

const DEFAULT_EXPORT = /export default ([\w$]+\(\));?(?=\s*(?:$|\/[/*]))/;

/**
 * The lazy chunk of a CommonJS module has only a default export, so `import()` would not give its
 * members as it does without splitting. A module with `then` chooses its own value.
 */
export function exposeMembers(code: string): Edit[] {
	const found = DEFAULT_EXPORT.exec(code);
	if (!found) return [];
	const { 0: whole, 1: value, index } = found;
	const text = `var $wp=${value};export default $wp;export const then=(done)=>done({default:$wp,...$wp});`;
	return [{ start: index, end: index + whole.length, text }];
}
