import type { Path } from '@wp-assets/core/internal';
import type { Form } from '../script';
import { dottedName } from '../syntax';

/** esbuild's warning for such a script. */
export const CALLED_NAMESPACE = 'call-import-namespace';

/**
 * In webpack, `import * as $ from 'jquery'` gives a CommonJS package's export itself, so older
 * TypeScript calls it. esbuild gives an object.
 */
export const calledNamespaces: Form = {
	traces: [],
	mayBeIn: (code) =>
		Array.from(code.matchAll(/\bimport\s*\*\s*as\s+([\w$]+)/g)).some(([, name = '']) => {
			const word = name.replaceAll('$', '\\$');
			return new RegExp(`(?<![\\w$.])${word}\\s*\\(|<${word}[\\s/>]`).test(code);
		}),
	rewrite(script) {
		const isCalled = ({ key, parent }: Path) =>
			key === 'callee' || parent?.node.type === 'JSXOpeningElement';
		const called = new Set(script.paths.filter(isCalled).map(({ node }) => dottedName(node)));
		for (const node of script.program.body) {
			if (node.type !== 'ImportDeclaration' || node.source.value.startsWith('.')) continue;
			const [first] = node.specifiers;
			if (first?.type !== 'ImportNamespaceSpecifier' || !called.has(first.local.name)) continue;
			script.replace(
				node,
				`var ${first.local.name} = require(${script.textOf(node.source)}); export {};`,
			);
		}
	},
};
