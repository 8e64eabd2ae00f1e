// Tells a use of an imported name that copes with its absence from one that does not.
import type { Node } from '@babel/types';
import { type Path, walk } from './parse';

const WRAPPERS = /^(?:TS(?:As|NonNull|Satisfies)Expression|TSTypeAssertion|TypeCastExpression)$/;

/** Whether an identifier reads the module's variable of that name. */
export function isReference(place: Path, name: string): boolean {
	const parent = place.parent?.node;
	if (!parent || parent.type.startsWith('Import')) return parent?.type === 'ImportExpression';
	if (['key', 'property'].includes(place.key) && !('computed' in parent && parent.computed)) {
		return false;
	}
	if (['label', 'exported'].includes(place.key) || parent.type === 'JSXAttribute') return false;
	if (parent.type === 'JSXClosingElement') return false;
	if (parent.type === 'JSXOpeningElement' && /^[a-z]/.test(name)) return false;
	if (parent.type === 'ExportSpecifier') {
		const declaration = place.parent?.parent?.node;
		if (declaration?.type !== 'ExportNamedDeclaration' || declaration.source) return false;
		return declaration.exportKind !== 'type' && parent.exportKind !== 'type';
	}
	return !isShadowed(place, name);
}

/** Whether this use breaks when the name is undefined. `imported` has all the file's imported names. */
export function needsValue(place: Path, name: string, imported: Set<string>): boolean {
	return !isTest(place, imported) && !isGuarded(place, name, imported);
}

function isTest(start: Path, imported: Set<string>): boolean {
	let place = start;
	while (place.parent && WRAPPERS.test(place.parent.node.type)) place = place.parent;
	const { key, parent } = place;
	if (!parent) return false;
	const { node } = parent;
	switch (node.type) {
		case 'LogicalExpression':
			if (key === 'left' || isTest(parent, imported)) return true;
			// In `Stable ?? Experimental`, each name stands in for the other.
			return node.operator !== '&&' && isImportedChoice(node.left, imported);
		case 'UnaryExpression':
			return node.operator === 'typeof' || node.operator === '!';
		case 'BinaryExpression':
			return /^[=!]==?$/.test(node.operator);
		case 'OptionalCallExpression':
		case 'OptionalMemberExpression':
			return node.optional && (key === 'callee' || key === 'object');
		case 'CallExpression':
			return (
				key === 'arguments' && node.callee.type === 'Identifier' && node.callee.name === 'Boolean'
			);
		case 'ConditionalExpression':
			// `Stable ? Stable : Experimental`
			return (
				key === 'test' ||
				(key === 'alternate' &&
					isImportedChoice(node.test, imported) &&
					isImportedChoice(node.consequent, imported))
			);
		default:
			return key === 'test' && node.type === 'IfStatement';
	}
}

function isImportedChoice(node: Node, imported: Set<string>): boolean {
	if (node.type === 'LogicalExpression') {
		return isImportedChoice(node.left, imported) || isImportedChoice(node.right, imported);
	}
	return node.type === 'Identifier' && imported.has(node.name);
}

/** Whether the use runs only after a condition that tests the name. */
function isGuarded(start: Path, name: string, imported: Set<string>): boolean {
	const tests = (condition: Node, holder: Path, key: string) => {
		for (const place of walk(condition)) {
			if (place.node.type !== 'Identifier' || place.node.name !== name) continue;
			if (isTest(place.parent ? place : { ...place, key, parent: holder }, imported)) return true;
		}
		return false;
	};

	for (let place = start; place.parent; place = place.parent) {
		const { key, parent } = place;
		const { node } = parent;
		if (node.type === 'LogicalExpression') {
			if (key === 'right' && tests(node.left, parent, 'left')) return true;
		} else if (node.type === 'IfStatement' || node.type === 'ConditionalExpression') {
			if (key !== 'test' && tests(node.test, parent, 'test')) return true;
		} else if (node.type === 'BlockStatement') {
			for (const statement of node.body) {
				if (statement === place.node) break;
				if (statement.type !== 'IfStatement' || !leaves(statement.consequent)) continue;
				if (tests(statement.test, { node: statement, key, parent }, 'test')) return true;
			}
		}
	}
	return false;
}

function leaves(statement: Node | undefined): boolean {
	if (statement?.type === 'BlockStatement') return leaves(statement.body.at(-1));
	return /^(?:Return|Throw|Continue|Break)Statement$/.test(statement?.type ?? '');
}

function isShadowed(start: Path, name: string): boolean {
	for (let place = start.parent; place; place = place.parent) {
		const { node } = place;
		const declared: Node[] =
			'params' in node ? node.params : node.type === 'BlockStatement' ? node.body : [];
		if (declared.some((declaration) => declares(declaration, name))) return true;
	}
	return false;
}

function declares(node: Node | null | undefined, name: string): boolean {
	switch (node?.type) {
		case 'Identifier':
			return node.name === name;
		case 'VariableDeclaration':
			return node.declarations.some(({ id }) => declares(id, name));
		case 'FunctionDeclaration':
		case 'ClassDeclaration':
			return declares(node.id, name);
		case 'ObjectPattern':
			return node.properties.some((property) => declares(property, name));
		case 'ArrayPattern':
			return node.elements.some((element) => declares(element, name));
		case 'ObjectProperty':
			return declares(node.value, name);
		case 'AssignmentPattern':
			return declares(node.left, name);
		case 'RestElement':
			return declares(node.argument, name);
		default:
			return false;
	}
}
