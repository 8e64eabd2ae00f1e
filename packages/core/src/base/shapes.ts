// Small tests of the shape of users' values, from which the options' rules are put together.
// Each can also say as JSON Schema what it accepts, so that editors and the build agree.

export interface Schema {
	description?: string;
	anyOf?: Schema[];
	items?: Schema;
	properties?: Record<string, Schema>;
	additionalProperties?: Schema | false;
	[keyword: string]: unknown;
}

export interface Test {
	(value: unknown): boolean;
	/** Gives `undefined` if no JSON passes. A test that no option uses need not have it. */
	schema?: () => Schema | undefined;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
	return Object.prototype.toString.call(value) === '[object Object]';
}

export function isText(value: unknown): value is string {
	return typeof value === 'string' && value.trim() !== '';
}
isText.schema = (): Schema => ({ type: 'string', pattern: '\\S' });

export const isBoolean = shape(
	(value) => typeof value === 'boolean',
	() => ({ type: 'boolean' }),
);

export const isNumber = shape(Number.isFinite, () => ({ type: 'number' }));

export const isFunction = shape(
	(value) => typeof value === 'function',
	() => undefined,
);

/** The pattern must have no flags, since JSON Schema has none. */
export function matching(pattern: RegExp): Test {
	return shape(
		(value) => typeof value === 'string' && pattern.test(value),
		() => ({ type: 'string', pattern: pattern.source }),
	);
}

export function oneOf(...allowed: unknown[]): Test {
	return shape(
		(value) => allowed.includes(value),
		() => ({ enum: allowed }),
	);
}

export function either(...tests: Test[]): Test {
	return shape(
		(value) => tests.some((test) => test(value)),
		() => ({ anyOf: tests.map(schemaOf).filter((schema) => schema !== undefined) }),
	);
}

export function listOf(test: Test, minItems = 0): Test {
	return shape(
		(value) => Array.isArray(value) && value.length >= minItems && Array.from(value).every(test),
		() => ({ type: 'array', items: schemaOf(test), ...(minItems > 0 && { minItems }) }),
	);
}

export function recordOf(test: Test, key?: Test): Test {
	return shape(
		(value) =>
			isRecord(value) &&
			Object.values(value).every(test) &&
			(!key || Object.keys(value).every(key)),
		() => ({
			type: 'object',
			...(key && { propertyNames: schemaOf(key) }),
			additionalProperties: schemaOf(test),
		}),
	);
}

/** An object with no keys but these. */
export function fields(tests: Record<string, Test>, required: string[] = []): Test {
	return shape(
		(value) =>
			isRecord(value) &&
			required.every((key) => value[key] !== undefined) &&
			Object.entries(value).every(
				([key, field]) => Object.hasOwn(tests, key) && (field === undefined || tests[key]?.(field)),
			),
		() => ({
			type: 'object',
			properties: Object.fromEntries(
				Object.entries(tests).flatMap(([key, test]) => {
					const schema = schemaOf(test);
					return schema ? [[key, schema]] : [];
				}),
			),
			...(required.length > 0 && { required }),
			additionalProperties: false,
		}),
	);
}

export function schemaOf({ schema, name }: Test): Schema | undefined {
	if (!schema)
		throw new TypeError(`The test ${name} has no schema. Make it from those in shapes.ts.`);
	return schema();
}

function shape(test: (value: unknown) => boolean, schema: () => Schema | undefined): Test {
	return Object.assign((value: unknown) => test(value), { schema });
}
