// Tells a use of a value that copes with its absence from one that does not.
import type { Node } from '@babel/types';
import { isCall, memberName, nameOf, outermost, type Path, walk } from './parse';

/** A place that reads something which may be absent, such as an imported name. */
export interface Reading<T> {
	place: Path;
	subject: T;
}

export interface FeatureTests<T> {
	/** Whether the use is itself a test, or stands in a `try` that catches its failure. */
	isSafe(place: Path): boolean;
	/** What the conditions test that decide whether the place runs. */
	guardsOf(place: Path): T[];
}

/** `probes` are tests that read no value, such as `'Tabs' in components`. */
export function findFeatureTests<T>(
	readings: Reading<T>[],
	probes: Reading<T>[] = [],
): FeatureTests<T> {
	const optional = new Set(readings.map(({ place }) => place.node));
	const tested = new Map<Node | string, T[]>();
	const add = (key: Node | string, subject: T) =>
		tested.set(key, [...(tested.get(key) ?? []), subject]);
	for (const reading of [...readings.filter(({ place }) => isTest(place, optional)), ...probes]) {
		add(reading.place.node, reading.subject);
		const flag = flagOf(reading.place, probes.includes(reading));
		if (flag) add(flag, reading.subject);
	}

	const known = new Map<Node, T[]>();
	const testedIn = (condition: Node) => {
		const subjects =
			known.get(condition) ??
			[...walk(condition)].flatMap(({ node }) => [
				...(tested.get(node) ?? []),
				...((node.type === 'Identifier' && tested.get(node.name)) || []),
			]);
		known.set(condition, subjects);
		return subjects;
	};
	return {
		isSafe: (place) => isTest(place, optional) || isCaught(place),
		guardsOf: (place) => (tested.size > 0 ? conditionsOf(place).flatMap(testedIn) : []),
	};
}

/** The variable or function that holds a test's answer, as in `const hasTabs = !!Tabs`. */
function flagOf(test: Path, isProbe: boolean): string | undefined {
	let isAnswer = isProbe;
	for (let place = outermost(test).parent; place; place = outermost(place).parent) {
		const { node } = place;
		if (node.type === 'VariableDeclarator' || node.type === 'FunctionDeclaration') {
			return isAnswer && node.id ? nameOf(node.id) : undefined;
		}
		if (/^(?:Unary|Binary)Expression$/.test(node.type) || isBooleanCall(node)) isAnswer = true;
		else if (!/^(?:Logical|OptionalMember|Return|Block|(?:Arrow)?Function)/.test(node.type)) break;
	}
	return undefined;
}

function isBooleanCall(node: Node): boolean {
	return node.type === 'CallExpression' && nameOf(node.callee) === 'Boolean';
}

function isTest(start: Path, optional: Set<Node>): boolean {
	const { key, parent } = outermost(start);
	if (!parent) return false;
	const { node } = parent;
	switch (node.type) {
		case 'LogicalExpression':
			if (key === 'left' || isTest(parent, optional)) return true;
			// In `Stable ?? Experimental`, each name stands in for the other.
			return node.operator !== '&&' && isChoice(node.left, optional);
		case 'UnaryExpression':
			return node.operator === 'typeof' || node.operator === '!';
		case 'BinaryExpression':
			return /^[=!]==?$/.test(node.operator);
		case 'OptionalCallExpression':
		case 'OptionalMemberExpression':
			return node.optional && (key === 'callee' || key === 'object');
		case 'CallExpression':
			return key === 'arguments' && isBooleanCall(node);
		case 'ArrayExpression':
			return isSearched(parent);
		case 'ConditionalExpression':
			// `Stable ? Stable : Experimental`
			return (
				key === 'test' ||
				(key === 'alternate' &&
					isChoice(node.test, optional) &&
					isChoice(node.consequent, optional))
			);
		default:
			return key === 'test' && node.type === 'IfStatement';
	}
}

function isChoice(node: Node, optional: Set<Node>): boolean {
	if (node.type !== 'LogicalExpression') return optional.has(node);
	return isChoice(node.left, optional) || isChoice(node.right, optional);
}

/** `[Stable, Experimental].find(Boolean)` */
function isSearched(array: Path): boolean {
	const member = outermost(array).parent;
	const method = member && memberName(member.node);
	return /^(?:find|findLast|filter|some|every)$/.test(method ?? '') && isCall(member?.parent?.node);
}

/** A function that is only defined in a `try` runs outside it. */
function isCaught(start: Path): boolean {
	for (let place = start; place.parent && !('params' in place.node); place = place.parent) {
		const { node } = place.parent;
		if (node.type === 'TryStatement' && place.key === 'block' && node.handler) return true;
	}
	return false;
}

/** The conditions that decide whether a place runs: those around it, and earlier exits. */
function conditionsOf(start: Path): Node[] {
	const conditions: Node[] = [];
	for (let place = start; place.parent; place = place.parent) {
		const { node } = place.parent;
		if (node.type === 'LogicalExpression') {
			if (place.key === 'right') conditions.push(node.left);
		} else if (node.type === 'IfStatement' || node.type === 'ConditionalExpression') {
			if (place.key !== 'test') conditions.push(node.test);
		} else if (node.type === 'OptionalCallExpression') {
			// `hooks?.add(hooks.name)` skips its arguments too.
			if (place.key === 'arguments') conditions.push(node.callee);
		} else if (node.type === 'BlockStatement' || node.type === 'Program') {
			for (const statement of node.body) {
				if (statement === place.node) break;
				if (statement.type === 'IfStatement' && leaves(statement.consequent)) {
					conditions.push(statement.test);
				}
			}
		}
	}
	return conditions;
}

function leaves(statement: Node | undefined): boolean {
	if (statement?.type === 'BlockStatement') return leaves(statement.body.at(-1));
	return /^(?:Return|Throw|Continue|Break)Statement$/.test(statement?.type ?? '');
}
