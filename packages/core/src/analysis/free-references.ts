import type { Node } from '@babel/types';
import { nameOf, type Path } from './parse';

const FUNCTION = /Function|Method$/;

/** The identifiers among these that refer to a name of the top level, or to a global. */
export function unshadowed(identifiers: Path[]): Path[] {
	const declared = new Map<Node, Set<string | undefined>>();
	const references: Path[] = [];
	for (const place of identifiers.filter(namesVariable)) {
		const scope = scopeDeclaredBy(place);
		if (!scope) references.push(place);
		else declared.set(scope, (declared.get(scope) ?? new Set()).add(nameOf(place.node)));
	}
	return references.filter((reference) => {
		for (let place = reference; place.parent; place = place.parent) {
			// These two are read before their node's scope starts.
			if (place.key === 'key' || place.key === 'discriminant') continue;
			if (declared.get(place.parent.node)?.has(nameOf(reference.node))) return false;
		}
		return true;
	});
}

function namesVariable({ key, parent }: Path): boolean {
	const node = parent?.node;
	if (!node || /^(?:(?:Import|Export)\w*Specifier|MetaProperty|PrivateName)$/.test(node.type))
		return false;
	if (key === 'key' || key === 'property') return 'computed' in node && Boolean(node.computed);
	return key !== 'label';
}

/** The node within which an identifier declares its name, if it does. */
function scopeDeclaredBy(identifier: Path): Node | undefined {
	let place = identifier;
	while (place.parent && isPartOfPattern(place, place.parent)) place = place.parent;
	const { key, parent } = place;
	if (key === 'params' || key === 'param') return parent?.node;
	if (key !== 'id' || !parent) return undefined;
	if (parent.node.type.endsWith('Expression')) return parent.node;

	const statement = parent.node.type === 'VariableDeclarator' ? parent.parent : parent;
	const isVar = statement?.node.type === 'VariableDeclaration' && statement.node.kind === 'var';
	for (let scope = statement?.parent; scope; scope = scope.parent) {
		const { type } = scope.node;
		const holdsVars =
			/^(?:Program|StaticBlock)$/.test(type) || FUNCTION.test(scope.parent?.node.type ?? '');
		if (isVar ? holdsVars : type !== 'SwitchCase' && !type.startsWith('Export')) return scope.node;
	}
	return undefined;
}

function isPartOfPattern({ key }: Path, { node, parent }: Path): boolean {
	if (node.type === 'ObjectProperty')
		return key === 'value' && parent?.node.type === 'ObjectPattern';
	if (node.type === 'AssignmentPattern') return key === 'left';
	return /^(?:ArrayPattern|ObjectPattern|RestElement)$/.test(node.type);
}
