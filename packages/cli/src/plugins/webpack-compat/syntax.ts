// Questions about a script's syntax tree.
import { isVariable, type Node, type Path } from '@wp-assets/core/internal';

export function isFunction(node: Node): node is Extract<Node, { params: unknown; body: unknown }> {
	return 'params' in node && 'body' in node;
}

/** The nearest node around this one that passes the test. */
export function closest({ parent }: Path, test: (node: Node) => boolean): Node | undefined {
	for (let place = parent; place; place = place.parent) if (test(place.node)) return place.node;
	return undefined;
}

/** Whether an expression could stand in this name's place. In `declare const a` and `export { a }` none could. */
export function isReference(path: Path): boolean {
	const { node, key, parent } = path;
	if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return false;
	return key !== 'id' && parent?.node.type !== 'ExportSpecifier' && isVariable(path, node.name);
}

/** Whether an expression is assigned to. */
export function isWritten({ key, parent }: Path): boolean {
	const type = parent?.node.type;
	return type === 'UpdateExpression' || (type === 'AssignmentExpression' && key === 'left');
}

/** `a.b.c` for that expression, and an empty string for any that is no chain of names. */
export function dottedName(node: Node): string {
	if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name;
	if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`;
	if (node.type !== 'MemberExpression' || node.computed) return '';
	const object = dottedName(node.object);
	return object && `${object}.${dottedName(node.property)}`;
}
