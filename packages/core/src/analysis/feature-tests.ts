// Tells a use of an imported name that copes with its absence from one that does not.
import type { Node } from '@babel/types';
import { nameOf, type Path, walk } from './parse';

const WRAPPERS = /^(?:TS(?:As|NonNull|Satisfies)Expression|TSTypeAssertion|TypeCastExpression)$/;

/** Whether one of a name's uses breaks when it is undefined. `imported` has all the file's imported names. */
export function needsValue(uses: Path[], name: string, imported: Set<string>): boolean {
	const flags = new Set(uses.flatMap((place) => (isTest(place, imported) && flagOf(place)) || []));
	return uses.some((place) => !isTest(place, imported) && !isGuarded(place, name, flags, imported));
}

/** The variable that keeps a test's answer, as in `const hasTabs = !!Tabs`. */
function flagOf(test: Path): string | undefined {
	let isAnswer = false;
	for (let place = test.parent; place; place = place.parent) {
		const { node } = place;
		if (node.type === 'VariableDeclarator') return isAnswer ? nameOf(node.id) : undefined;
		if (/^(?:Unary|Binary)Expression$/.test(node.type) || isBooleanCall(node)) isAnswer = true;
		else if (node.type !== 'LogicalExpression' && !WRAPPERS.test(node.type)) break;
	}
	return undefined;
}

function isBooleanCall(node: Node): boolean {
	return node.type === 'CallExpression' && nameOf(node.callee) === 'Boolean';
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
			return key === 'arguments' && isBooleanCall(node);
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

/** Whether the use runs only after a condition that tests the name, or one of its `flags`. */
function isGuarded(start: Path, name: string, flags: Set<string>, imported: Set<string>): boolean {
	const tests = (condition: Node, holder: Path, key: string) => {
		for (const place of walk(condition)) {
			if (place.node.type !== 'Identifier') continue;
			if (place.node.name !== name && !flags.has(place.node.name)) continue;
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
