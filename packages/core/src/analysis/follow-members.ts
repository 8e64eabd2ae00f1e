// Follows a value through member access, destructuring and variables, to each place that uses it.
import type { Node } from '@babel/types';
import type { Reading } from './feature-tests';
import { isCall, literalText, memberName, outermost, type Path } from './parse';
import type { Variables } from './variables';

/** A way to a value: from `window`, or from a data store's selectors or actions. */
export interface Member {
	/** `import` is also a way from `window`, but one that starts at an import of an external. */
	from: 'global' | 'import' | 'selectors' | 'actions';
	/** Such as `['wp', 'data', 'select']`, or `['core/editor', 'savePost']`. */
	path: string[];
	/** The code that names the last step. */
	origin: Node;
}

/** `wp.components.Button` is as deep as the release data goes. */
const MAX_DEPTH = 3;

export class MemberFollower {
	/** Grows as values are followed. */
	readonly readings: Reading<Member>[] = [];
	/** Tests that read no value: `'Tabs' in wp.components`. */
	readonly probes: Reading<Member>[] = [];
	readonly #variables: Variables;
	readonly #seen = new Set<Node>();

	constructor(variables: Variables) {
		this.#variables = variables;
	}

	/** Records that the expression at `start` has the member's value, and goes on from there. */
	follow(start: Path, member: Member): void {
		if (this.#seen.has(start.node)) return;
		this.#seen.add(start.node);
		const { node: value, key, parent } = outermost(start);
		if (!parent) return;
		const { node } = parent;

		const target = targetOf(value, key, parent);
		// Giving a value a name is no use of it yet.
		if (target?.node.type !== 'Identifier') this.readings.push({ place: start, subject: member });
		if (target) this.bind(target, member);

		const name = key === 'object' ? memberName(node) : undefined;
		// Compiled code reads the default import of a global as this member.
		if (name === 'default' && member.from === 'import') this.follow(parent, member);
		else if (name !== undefined && member.path.length < MAX_DEPTH) {
			this.follow(parent, step(member, name, 'property' in node ? node.property : node));
		}
		const probed = probedName(key, parent);
		if (probed) this.probes.push({ place: probed.place, subject: step(member, probed.name, node) });
	}

	/** Follows the variables that a pattern takes from the member. One with a default copes without it. */
	bind(pattern: Path, member: Member): void {
		const { node } = pattern;
		if (node.type === 'Identifier') {
			for (const read of this.#variables.readsOf(pattern, node.name)) this.follow(read, member);
		}
		if (node.type !== 'ObjectPattern' || member.path.length >= MAX_DEPTH) return;
		for (const property of node.properties) {
			const name = memberName(property);
			if (name === undefined || property.type !== 'ObjectProperty') continue;
			const parent = { node: property, key: 'properties', parent: pattern };
			const inner = { node: property.value, key: 'value', parent };
			const subject = step(member, name, property);
			if (inner.node.type === 'ObjectPattern') this.readings.push({ place: inner, subject });
			this.bind(inner, subject);
		}
	}
}

function step({ from, path }: Member, name: string, origin: Node): Member {
	return { from, path: [...path, name], origin };
}

/** A function's parameter, if `holder` is a function. */
export function parameterOf(holder: Path, index: number): Path | undefined {
	const node = 'params' in holder.node ? holder.node.params[index] : undefined;
	return node && { node, key: 'params', parent: holder };
}

/** The pattern that takes a value: in a declaration, or in `(function ($) {})(jQuery)`. */
function targetOf(value: Node, key: string, parent: Path): Path | undefined {
	const { node } = parent;
	if (node.type === 'VariableDeclarator' && key === 'init') {
		return { node: node.id, key: 'id', parent };
	}
	if (!isCall(node) || key !== 'arguments') return undefined;
	const index = node.arguments.findIndex((argument) => argument === value);
	return parameterOf({ node: node.callee, key: 'callee', parent }, index);
}

/** The name that `'a' in value`, `value.hasOwnProperty('a')` or `Object.hasOwn(value, 'a')` asks for. */
function probedName(key: string, parent: Path): { place: Path; name: string } | undefined {
	const { node } = parent;
	const probe = (place: Path, literal: Node | undefined) => {
		const name = literalText(literal);
		return name === undefined ? undefined : { place, name };
	};
	if (node.type === 'BinaryExpression' && node.operator === 'in') return probe(parent, node.left);
	if (isCall(node) && key === 'arguments' && memberName(node.callee) === 'hasOwn') {
		return probe(parent, node.arguments[1]);
	}
	const call = memberName(node) === 'hasOwnProperty' ? parent.parent : undefined;
	return call && isCall(call.node) ? probe(call, call.node.arguments[0]) : undefined;
}
