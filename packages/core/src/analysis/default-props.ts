// Finds `defaultProps` that are set on a function component. On a class they stay supported.
import {
	isCall,
	memberName,
	nameOf,
	parse,
	type Path,
	type Position,
	positionOf,
	walk,
} from './parse';
import { isAssigned, scopeOf } from './scopes';
import { Variables } from './variables';

const ASSIGNMENT = /\.defaultProps\s*=[^=]/;
const USES_REACT =
	/['"](?:react(?:\/jsx-runtime)?|@wordpress\/[\w-]+)['"]|\bwp\.element\b|\bReact\b|<\/|\/>/;

export function findDefaultProps(code: string, file: string): (Position & { name: string })[] {
	const program =
		ASSIGNMENT.test(code) && USES_REACT.test(code) ? parse(code, file)?.program : undefined;
	if (!program) return [];
	const variables = new Variables(program);
	return variables.namesakesOf('defaultProps').flatMap(({ key, parent: member }) => {
		const assignment = member?.parent?.node;
		if (key !== 'property' || !member || !('object' in member.node)) return [];
		if (assignment?.type !== 'AssignmentExpression' || !isAssigned(member)) return [];
		const { right } = assignment;
		const name = nameOf(member.node.object);
		if (
			name === undefined ||
			(right.type === 'ObjectExpression' && right.properties.length === 0)
		) {
			return [];
		}
		// Other libraries have defaultProps too, as tippy does. Only a minifier gives a component such a name.
		if (/^[a-z]\w\w/.test(name)) return [];
		const places = variables.placesOf(name, scopeOf(member, name)?.node);
		return isFunctionComponent(places) ? { name, ...positionOf(member.node) } : [];
	});
}

function isFunctionComponent(places: Path[]): boolean {
	const declaration = places.find(isAssigned)?.parent?.node;
	const value = declaration?.type === 'VariableDeclarator' ? declaration.init : declaration;
	if (!value) return false;
	if (isCall(value)) {
		// Compiled code calls it as `(0, React.forwardRef)(…)`.
		const { callee } = value;
		const called = (callee.type === 'SequenceExpression' && callee.expressions.at(-1)) || callee;
		return /^(?:forwardRef|memo)$/.test(memberName(called) ?? nameOf(called) ?? '');
	}
	// A class that was compiled to ES5 is a function too. It has a prototype, or it uses `this`.
	const hasPrototype = places.some(
		({ parent }) => parent && memberName(parent.node) === 'prototype',
	);
	if (!/Function/.test(value.type) || hasPrototype) return false;
	return ![...walk(value)].some(({ node }) => node.type === 'ThisExpression');
}
