import type { CallExpression, Node } from 'estree';
import type { Rewriter } from '../externals/rewriter';
import { type Mention, walk } from '../externals/syntax';

export const INTEROP_HELPER = '__toESM';

/**
 * Rolldown has no `interop` option. It starts a wrapper with `x = __toESM(x, 1)`, where the `1`,
 * for an importer that Node would take for an ES module, hides the global's own `default`.
 */
export function fixInterop(rewriter: Rewriter): void {
	walk(rewriter.program, (call, parent) => {
		const [global] = isHelperCall(call) ? call.arguments : [];
		const target = assigneeOf(parent);
		// A bundled CommonJS module is given as a call.
		if (global?.type !== 'Identifier' || target?.type !== 'Identifier') return;

		// Where only members are read, this does as well as the helper, which is then dropped.
		const { name } = global;
		rewriter.replace(
			call,
			rewriter.mentionsOf(target.name).some(passesOn)
				? `${INTEROP_HELPER}(${name})`
				: `Object.create(Object(${name}), { default: { value: ${name} && ${name}.__esModule && ${name}.default || ${name} } })`,
		);
	});
}

function isHelperCall(node: Node): node is CallExpression {
	return (
		node.type === 'CallExpression' &&
		node.callee.type === 'Identifier' &&
		node.callee.name === INTEROP_HELPER
	);
}

function assigneeOf(node: Node): Node | undefined {
	if (node.type === 'VariableDeclarator') return node.id;
	return node.type === 'AssignmentExpression' ? node.left : undefined;
}

/** Whether the namespace itself is used, so that its keys may be listed. */
function passesOn({ node, parent }: Mention): boolean {
	const isParameter = 'params' in parent && parent.params.includes(node);
	return !(
		isParameter ||
		parent.type === 'MemberExpression' ||
		assigneeOf(parent) === node ||
		isHelperCall(parent)
	);
}
