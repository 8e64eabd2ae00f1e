import { type Node, walk } from '@wp-assets/core/internal';

/** A node and the way to it. */
export type Path = ReturnType<typeof walk> extends Iterable<infer Item> ? Item : never;

const BLOCK = /^(?:Program|BlockStatement|StaticBlock|SwitchStatement|For(?:In|Of)?Statement)$/;

export function isFunction(node: Node): node is Extract<Node, { params: unknown; body: unknown }> {
	return 'params' in node && 'body' in node;
}

/** The names that each scope of a script declares. */
export function findDeclarations(paths: Path[]): Map<Node, Set<string>> {
	const scopes = new Map<Node, Set<string>>();
	const declare = (scope: Node | undefined, patterns: (Node | null | undefined)[]) => {
		if (!scope) return;
		const names = scopes.get(scope) ?? new Set();
		for (const name of patterns.flatMap(namesIn)) names.add(name);
		scopes.set(scope, names);
	};
	for (const path of paths) {
		const { node } = path;
		if (isFunction(node)) declare(node, node.params);
		if (node.type === 'CatchClause') declare(node, [node.param]);
		else if (node.type === 'FunctionExpression' || node.type === 'ClassExpression')
			declare(node, [node.id]);
		else if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration')
			declare(closest(path, isBlock), [node.id]);
		else if (node.type === 'TSEnumDeclaration') declare(closest(path, isBlock), [node.id]);
		else if (node.type === 'ImportDeclaration')
			declare(
				path.parent?.node,
				node.specifiers.map(({ local }) => local),
			);
		else if (node.type === 'VariableDeclaration' && !node.declare)
			declare(
				closest(path, node.kind === 'var' ? holdsVars : isBlock),
				node.declarations.map(({ id }) => id),
			);
	}
	return scopes;
}

/** The nearest node around this one that passes the test. */
export function closest({ parent }: Path, test: (node: Node) => boolean): Node | undefined {
	for (let place = parent; place; place = place.parent) if (test(place.node)) return place.node;
	return undefined;
}

/** Whether an identifier stands for a variable, rather than for a property or a label. */
export function isVariable({ node, key, parent }: Path): boolean {
	const around = parent?.node;
	if (!around || ['label', 'imported', 'exported', 'meta', 'id'].includes(key)) return false;
	if (key === 'key' || key === 'property') return 'computed' in around && Boolean(around.computed);
	if (around.type === 'ExportSpecifier') return false;
	if (node.type !== 'JSXIdentifier') return node.type === 'Identifier';
	return key === 'object' || (around.type === 'JSXOpeningElement' && !/^[a-z]/.test(node.name));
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

function isBlock({ type }: Node): boolean {
	return BLOCK.test(type);
}

function holdsVars(node: Node): boolean {
	return node.type === 'Program' || isFunction(node);
}

function namesIn(node: Node | null | undefined): string[] {
	switch (node?.type) {
		case 'Identifier':
			return [node.name];
		case 'ObjectPattern':
			return node.properties.flatMap(namesIn);
		case 'ArrayPattern':
			return node.elements.flatMap(namesIn);
		case 'ObjectProperty':
			return namesIn(node.value);
		case 'AssignmentPattern':
			return namesIn(node.left);
		case 'RestElement':
			return namesIn(node.argument);
		case 'TSParameterProperty':
			return namesIn(node.parameter);
		default:
			return [];
	}
}
