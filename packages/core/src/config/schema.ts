// The JSON Schema of `wpAssets`. The build writes it to schema.json, and nothing loads it at run time.
import { fields, type Schema, schemaOf } from '../base/shapes';
import { FIELD_DESCRIPTIONS, OPTION_DESCRIPTIONS } from './option-descriptions';
import { RULES } from './option-rules';

const DESCRIPTIONS = new Map(Object.entries({ ...OPTION_DESCRIPTIONS, ...FIELD_DESCRIPTIONS }));

export function optionsSchema(): Schema {
	const tests = Object.entries(RULES).map(([name, { accepts }]) => [name, accepts]);
	const { properties = {}, ...object } = schemaOf(fields(Object.fromEntries(tests))) ?? {};
	for (const [name, schema] of Object.entries(properties)) describe(schema, name, name);
	return {
		$schema: 'http://json-schema.org/draft-07/schema#',
		title: 'wpAssets',
		description: 'The options of wp-assets, for the command and every adapter.',
		...object,
		properties: {
			$schema: { description: 'Where this schema is. The build ignores it.', type: 'string' },
			...properties,
		},
		// Editors apply a schema to a whole file.
		definitions: { packageJson: { type: 'object', properties: { wpAssets: { $ref: '#' } } } },
	};
}

/** Describes a property, and all that are inside it. */
function describe(property: Schema, key: string, option: string): void {
	property.description = DESCRIPTIONS.get(key);
	if (!property.description) throw new TypeError(`${key} has no description.`);
	const inside = [property];
	for (const { anyOf = [], items, additionalProperties, properties = {} } of inside) {
		inside.push(
			...anyOf,
			...[items, additionalProperties].filter((one) => typeof one === 'object'),
		);
		for (const [name, field] of Object.entries(properties))
			describe(field, `${option}.${name}`, option);
	}
}
