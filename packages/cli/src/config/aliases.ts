import type { Alias } from './settings';
import { fieldsOf, textsOf } from './webpack/values';

/** From an object, in which `name$` is exact, or from webpack's list of `{ name, alias, onlyModule }`. */
export function toAliases(given: unknown): Alias[] {
	const pairs = Array.isArray(given)
		? given
				.map(fieldsOf)
				.map(
					({ name, alias, onlyModule }) =>
						[`${String(name)}${onlyModule ? '$' : ''}`, alias] as const,
				)
		: Object.entries(fieldsOf(given));
	return pairs.flatMap(([key, value]) => {
		// `@/*` stands for what `@` does, but for the request `@` itself.
		const targets = textsOf(value).map((target) => target.replace(/(?<=.)[\\/]\*?$/, ''));
		if (value !== false && targets.length === 0) return [];
		return {
			name: key.replace(/\$$|\/\*$/, ''),
			exact: key.endsWith('$'),
			targets: value !== false && targets,
		};
	});
}
