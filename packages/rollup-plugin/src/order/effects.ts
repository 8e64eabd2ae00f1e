// Whether it can matter when a module runs. Rollup knows, but does not tell.
import type { Node, Program } from 'estree';
import { walk } from '../externals/syntax';

/** Whether a node only declares things, and neither reads nor changes any. */
export function isInert(node: Node | null | undefined): boolean {
	switch (node?.type) {
		case undefined:
		case 'ImportDeclaration':
		case 'ExportAllDeclaration':
		case 'EmptyStatement':
		case 'Literal':
		case 'FunctionDeclaration':
		case 'FunctionExpression':
		case 'ArrowFunctionExpression':
			return true;
		case 'Program':
		case 'ClassBody':
			return node.body.every(isInert);
		case 'ExportNamedDeclaration':
		case 'ExportDefaultDeclaration':
			return isInert(node.declaration as Node);
		case 'ExpressionStatement':
			return isInert(node.expression);
		case 'VariableDeclaration':
			return node.declarations.every(({ id, init }) => id.type === 'Identifier' && isInert(init));
		case 'ClassDeclaration':
		case 'ClassExpression':
			return !node.superClass && isInert(node.body);
		case 'MethodDefinition':
		case 'PropertyDefinition':
		case 'Property':
			return !node.computed && isInert(node.value);
		case 'ObjectExpression':
			return node.properties.every(isInert);
		case 'ArrayExpression':
			return node.elements.every(isInert);
		case 'TemplateLiteral':
			return node.expressions.length === 0;
		default:
			return false;
	}
}

export function hasTopLevelAwait(program: Program): boolean {
	let isFound = false;
	walk(program, (node) => {
		isFound ||= node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);
		return !isFound && !node.type.includes('Function');
	});
	return isFound;
}
