// `import()` and `require()`, which the bundlers' `globals` option passes over.
import { memberOf } from '@wp-assets/core/adapter';
import type { Node } from 'estree';
import type { Rewriter } from './rewriter';
import { walk } from './syntax';

export function bindDynamicImports(rewriter: Rewriter): void {
	walk(rewriter.program, (node) => {
		if (node.type !== 'ImportExpression') return;
		const binding = rewriter.bindingOf(node.source, true);
		if (binding?.resolution.type === 'module') {
			rewriter.replace(node.source, JSON.stringify(binding.resolution.id));
		} else if (binding) {
			const glue = rewriter.glueOf(binding.request, binding.resolution);
			rewriter.replace(node, `Promise.resolve(${memberOf(glue.expression, '*', glue)})`);
		}
	});
}

/** Rolldown leaves these in the code. Rollup's CommonJS plugin has made imports of them. */
export function bindRequires(rewriter: Rewriter, within: Node = rewriter.program): void {
	walk(within, (node) => {
		// A package that was bundled before brings a `require` of its own.
		if ('params' in node) return !node.params.some(isRequire);
		if (node.type !== 'CallExpression' || !isRequire(node.callee)) return true;
		const binding = rewriter.bindingOf(node.arguments[0], false);
		if (binding?.resolution.type === 'module') {
			const name = rewriter.newName();
			rewriter.hoist(`import * as ${name} from ${JSON.stringify(binding.resolution.id)};`);
			rewriter.replace(node, name);
		} else if (binding) {
			rewriter.replace(node, rewriter.glueOf(binding.request, binding.resolution).expression);
		}
		return true;
	});
}

function isRequire(node: Node): boolean {
	return node.type === 'Identifier' && /^(?:require|__require(?:\$\d+)?)$/.test(node.name);
}
