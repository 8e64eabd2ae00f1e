import type { Identifier, Node } from 'estree';
import type { Rewriter } from './rewriter';
import { walk } from './syntax';

export const INTEROP_HELPER = '__toESM';

/**
 * Rolldown has no `interop` option. It starts a wrapper with `x = __toESM(x, 1)`, where the `1`,
 * for an importer that Node would take for an ES module, hides the global's own `default`.
 */
export function mendInterop(rewriter: Rewriter): void {
	walk(rewriter.program, (assignment) => {
		if (assignment.type !== 'AssignmentExpression' || assignment.left.type !== 'Identifier') return;
		const { name } = assignment.left;
		const call = assignment.right;
		if (call.type !== 'CallExpression' || call.callee.type !== 'Identifier') return;
		const [value] = call.arguments;
		if (call.callee.name !== INTEROP_HELPER || value?.type !== 'Identifier' || value.name !== name)
			return;

		// Where only members are read, this does as well as the helper, which is then dropped.
		const needsKeys = rewriter
			.mentionsOf(name)
			.some(
				({ node, parent }) =>
					parent !== assignment &&
					parent !== call &&
					parent.type !== 'MemberExpression' &&
					!isParameter(node, parent),
			);
		rewriter.replace(
			call,
			needsKeys
				? `${INTEROP_HELPER}(${name})`
				: `Object.create(Object(${name}), { default: { value: ${name} && ${name}.__esModule && ${name}.default || ${name} } })`,
		);
	});
}

function isParameter(node: Identifier, parent: Node): boolean {
	return 'params' in parent && parent.params.includes(node);
}
