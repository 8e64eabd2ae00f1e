// Which variable an identifier stands for, by JavaScript's rules of scope.
import type { Node } from '@babel/types';
import type { Path } from './parse';

/** Whether an identifier names a variable, rather than a property, a label or an HTML tag. */
export function isVariable(place: Path, name: string): boolean {
	const parent = place.parent?.node;
	if (!parent || parent.type.startsWith('Import')) return parent?.type === 'ImportExpression';
	if (['key', 'property'].includes(place.key) && !('computed' in parent && parent.computed)) {
		return false;
	}
	if (['label', 'exported', 'meta'].includes(place.key)) return false;
	if (
		/^(?:JSX(?:Attribute|ClosingElement|NamespacedName)|PrivateName|TSEnumMember)$/.test(
			parent.type,
		)
	) {
		return false;
	}
	if (parent.type === 'JSXOpeningElement') return !/^[a-z]/.test(name);
	if (parent.type !== 'ExportSpecifier') return true;
	const declaration = place.parent?.parent?.node;
	if (declaration?.type !== 'ExportNamedDeclaration' || declaration.source) return false;
	return declaration.exportKind !== 'type' && parent.exportKind !== 'type';
}

/** Whether an identifier or a member is declared or assigned here, rather than read. */
export function isAssigned({ key, parent }: Path): boolean {
	switch (parent?.node.type) {
		case 'AssignmentExpression':
		case 'AssignmentPattern':
		case 'ForInStatement':
		case 'ForOfStatement':
			return key === 'left';
		case 'ObjectProperty':
			return key === 'value' && parent.parent?.node.type === 'ObjectPattern';
		case 'ArrayPattern':
		case 'RestElement':
			return true;
		default:
			return ['id', 'param', 'params', 'parameter'].includes(key);
	}
}

/** The nearest node around a place that declares the name. A global has none. */
export function scopeOf(start: Path, name: string): Path | undefined {
	for (let place = start; place.parent; place = place.parent) {
		// These two are read before their node's scope starts.
		if (place.key === 'key' || place.key === 'discriminant') continue;
		if (declaredBy(place.parent.node)?.has(name)) return place.parent;
	}
	return undefined;
}

const declared = new WeakMap<Node, Set<string>>();

function declaredBy(scope: Node): Set<string> | undefined {
	let names = declared.get(scope);
	if (names) return names;
	const declarations = declarationsIn(scope);
	if (declarations) declared.set(scope, (names = new Set(declarations.flatMap(namesOf))));
	return names;
}

type Child = Node | null | undefined;

function declarationsIn(node: Node): Child[] | undefined {
	switch (node.type) {
		case 'Program':
		case 'StaticBlock':
		case 'TSModuleBlock':
			return [...node.body, ...node.body.flatMap(hoisted)];
		case 'BlockStatement':
			return node.body;
		case 'SwitchStatement':
			return node.cases.flatMap(({ consequent }) => consequent);
		case 'ForStatement':
		case 'ForInStatement':
		case 'ForOfStatement': {
			const head = node.type === 'ForStatement' ? node.init : node.left;
			return head?.type === 'VariableDeclaration' ? [head] : undefined;
		}
		case 'CatchClause':
			return [node.param];
		case 'ClassExpression':
			return [node.id];
		case 'FunctionExpression':
			return [node.id, ...node.params, ...hoisted(node.body)];
		default:
			return 'params' in node && 'body' in node
				? [...node.params, ...hoisted(node.body)]
				: undefined;
	}
}

const HOLDS_STATEMENTS = /Statement$|^(?:CatchClause|SwitchCase)$/;
const STATEMENT_KEYS = 'body consequent alternate block handler finalizer cases init left'.split(
	' ',
);

/** The `var` declarations in a statement, which belong to the whole function. */
function hoisted(node: Child): Node[] {
	if (node?.type === 'VariableDeclaration') return node.kind === 'var' ? [node] : [];
	if (!node || !HOLDS_STATEMENTS.test(node.type)) return [];
	return STATEMENT_KEYS.flatMap((key): Child => Reflect.get(node, key)).flatMap(hoisted);
}

/** The variables that a declaration or a pattern makes. */
export function namesOf(node: Child): string[] {
	// TypeScript's `declare const wp` describes the global, and makes no variable.
	if (!node || ('declare' in node && node.declare)) return [];
	switch (node.type) {
		case 'Identifier':
			return [node.name];
		case 'VariableDeclaration':
			return node.declarations.flatMap(({ id }) => namesOf(id));
		case 'FunctionDeclaration':
		case 'ClassDeclaration':
		case 'TSEnumDeclaration':
		case 'TSModuleDeclaration':
		case 'TSImportEqualsDeclaration':
			return namesOf(node.id);
		case 'ImportDeclaration':
			return node.specifiers.map(({ local }) => local.name);
		case 'ExportNamedDeclaration':
			return namesOf(node.declaration);
		case 'ExportDefaultDeclaration':
			return node.declaration.type === 'Identifier' ? [] : namesOf(node.declaration);
		case 'ObjectPattern':
			return node.properties.flatMap(namesOf);
		case 'ArrayPattern':
			return node.elements.flatMap(namesOf);
		case 'ObjectProperty':
			return namesOf(node.value);
		case 'AssignmentPattern':
			return namesOf(node.left);
		case 'RestElement':
			return namesOf(node.argument);
		case 'TSParameterProperty':
			return namesOf(node.parameter);
		default:
			return [];
	}
}
