// A webpack config is any JavaScript value. These read one without trusting its shape.

export type Fields = Record<string, unknown>;
export type Callback = (...args: unknown[]) => unknown;

export function isObject(value: unknown): value is Fields {
	const isOther = Array.isArray(value) || value instanceof RegExp;
	return typeof value === 'object' && value !== null && !isOther;
}

export function isCallback(value: unknown): value is Callback {
	return typeof value === 'function';
}

export function fieldsOf(value: unknown): Fields {
	return isObject(value) ? value : {};
}

/** One value or a list of them. Falsy ones are left out, as `isProduction && plugin` gives them. */
export function itemsOf(value: unknown): unknown[] {
	return [value].flat().filter(Boolean);
}

export function textOf(value: unknown): string | undefined {
	return typeof value === 'string' ? value : undefined;
}

export function textsOf(value: unknown): string[] {
	return itemsOf(value).filter((item) => typeof item === 'string');
}

/** The first option that is set and is not among the `known` ones. */
export function unknownKey(options: unknown, known: readonly string[]): string | undefined {
	const given = Object.entries(fieldsOf(options));
	return given.find(([key, value]) => value !== undefined && !known.includes(key))?.[0];
}
