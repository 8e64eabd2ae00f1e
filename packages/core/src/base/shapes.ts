// Small tests of the shape of users' values, from which the options' rules are put together.

export type Test = (value: unknown) => boolean;

export function isRecord(value: unknown): value is Record<string, unknown> {
	return Object.prototype.toString.call(value) === '[object Object]';
}

export function isText(value: unknown): value is string {
	return typeof value === 'string' && value.trim() !== '';
}

export const isBoolean: Test = (value) => typeof value === 'boolean';
export const isFunction: Test = (value) => typeof value === 'function';

export function oneOf(...allowed: unknown[]): Test {
	return (value) => allowed.includes(value);
}

export function either(...tests: Test[]): Test {
	return (value) => tests.some((test) => test(value));
}

export function listOf(test: Test): Test {
	return (value) => Array.isArray(value) && Array.from(value).every(test);
}

export function recordOf(test: Test): Test {
	return (value) => isRecord(value) && Object.values(value).every(test);
}

/** An object with no keys but these. */
export function fields(tests: Record<string, Test>, required: string[] = []): Test {
	return (value) =>
		isRecord(value) &&
		required.every((key) => value[key] !== undefined) &&
		Object.entries(value).every(
			([key, field]) => Object.hasOwn(tests, key) && (field === undefined || tests[key]?.(field)),
		);
}
