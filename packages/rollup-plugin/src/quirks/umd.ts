// UMD's wrapper takes a dotted path to each global. Any other expression is put in afterwards.
import { type GlobalResolution, glueFor } from '@wp-assets/core';
import type { Node, Program } from 'estree';
import { spanOf, walk } from '../externals/syntax';
import type MagicString from 'magic-string';

export const PLACEHOLDER = '__wp_assets_';

export function umdGlobal(request: string, resolution: GlobalResolution): string {
	const { expression, isAdapted } = glueFor(request, resolution);
	const isPath = !isAdapted && resolution.global.every((key) => !key.includes('.'));
	return isPath
		? ['window', ...resolution.global].join('.')
		: PLACEHOLDER + Buffer.from(expression).toString('hex');
}

export function fillPlaceholders(program: Program, text: MagicString): void {
	walk(program, (node) => {
		if (node.type !== 'MemberExpression' || node.property.type !== 'Identifier') return;
		const { name } = node.property;
		if (name.startsWith(PLACEHOLDER)) {
			text.update(...spanOf(node), Buffer.from(name.slice(PLACEHOLDER.length), 'hex').toString());
		}
	});
}

/** The bundled code, without the wrapper and its own calls of `require`. */
export function factoryOf(program: Program): Node {
	for (const statement of program.body) {
		if (
			statement.type === 'ExpressionStatement' &&
			statement.expression.type === 'CallExpression'
		) {
			const factory = statement.expression.arguments.at(-1);
			if (factory?.type.endsWith('FunctionExpression')) return factory;
		}
	}
	return program;
}
