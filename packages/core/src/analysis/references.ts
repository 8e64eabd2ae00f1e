import type { Node } from '@babel/types';
import type { Path } from './parse';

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
