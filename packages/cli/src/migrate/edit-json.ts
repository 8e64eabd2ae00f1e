// Edits to package.json that leave the rest of its text as it is.
import { applyEdits, type Edit } from '@wp-assets/core/adapter';
import { type Node, parse } from '@wp-assets/core/internal';

type ObjectNode = Extract<Node, { type: 'ObjectExpression' }>;

/** Sets keys of the objects at these top-level keys, which are added if they are missing. */
export function editJson(text: string, changes: Record<string, Record<string, unknown>>): string {
	// In brackets, JSON is a JavaScript expression, whose syntax tree has the positions.
	const code = `(${text})`;
	const [statement] = parse(code)?.program.body ?? [];
	const top = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
	if (top?.type !== 'ObjectExpression') throw new TypeError('The text is no JSON object.');

	const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '';
	const newline = indent ? (/\r?\n/.exec(text)?.[0] ?? '\n') : '';
	const print = (value: unknown, depth: number) =>
		JSON.stringify(value, undefined, indent).replaceAll('\n', newline + indent.repeat(depth));
	const append = (object: ObjectNode, values: [string, unknown][], depth: number): Edit[] => {
		if (values.length === 0) return [];
		const end = object.properties.at(-1)?.end;
		if (!end) return [replace(object, print(Object.fromEntries(values), depth - 1))];
		const lines = values.map(
			([key, value]) =>
				`,${newline}${indent.repeat(depth)}${JSON.stringify(key)}:${indent && ' '}${print(value, depth)}`,
		);
		return [{ start: end, end, text: lines.join('') }];
	};

	const sections = Object.entries(changes).filter(([, values]) => Object.keys(values).length > 0);
	const edits = sections.flatMap(([name, values]) => {
		const section = valueOf(top, name);
		if (section?.type !== 'ObjectExpression')
			return section ? replace(section, print(values, 1)) : [];
		const pairs = Object.entries(values);
		return [
			...pairs.flatMap(([key, value]) => {
				const old = valueOf(section, key);
				return old ? replace(old, print(value, 2)) : [];
			}),
			...append(
				section,
				pairs.filter(([key]) => !valueOf(section, key)),
				2,
			),
		];
	});
	const added = append(
		top,
		sections.filter(([name]) => !valueOf(top, name)),
		1,
	);
	return applyEdits({ code }, [...edits, ...added]).code.slice(1, -1);
}

function valueOf({ properties }: ObjectNode, key: string): Node | undefined {
	const property = properties.findLast(
		(item) =>
			item.type === 'ObjectProperty' && item.key.type === 'StringLiteral' && item.key.value === key,
	);
	return property?.type === 'ObjectProperty' ? property.value : undefined;
}

function replace({ start, end }: Node, text: string): Edit {
	return { start: start ?? 0, end: end ?? 0, text };
}
