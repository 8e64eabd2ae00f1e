import { escapeRegExp } from '@wp-assets/core/adapter';
import type { Node } from '@wp-assets/core/internal';

/** For each request, the local names by the imported ones. A namespace is `*`. */
export type Bindings = Map<string, Map<string, string>>;

/**
 * What a module imports. TypeScript drops the names of types, so for it `compiled`, the module as
 * CommonJS, tells which ones are values.
 */
export function bindingsOf(
	{ body }: Extract<Node, { type: 'Program' }>,
	compiled?: string,
): Bindings {
	const bindings: Bindings = new Map();
	for (const node of body) {
		if (node.type !== 'ImportDeclaration' || node.importKind === 'type') continue;
		const request = node.source.value;
		const variables = compiled?.matchAll(
			new RegExp(
				`var ([\\w$]+) = (?:__toESM\\()?require\\(${escapeRegExp(JSON.stringify(request))}\\)`,
				'g',
			),
		);
		const holders = variables && Array.from(variables, ([, name = '']) => escapeRegExp(name));
		const isValue = (name: string) =>
			!holders ||
			holders.some(
				(holder) =>
					name === '*' ||
					new RegExp(`${holder}\\.${escapeRegExp(name)}(?![\\w$])`).test(compiled ?? ''),
			);

		const names = bindings.get(request) ?? new Map<string, string>();
		for (const specifier of node.specifiers) {
			const name = importedBy(specifier);
			if (isValue(name)) names.set(name, specifier.local.name);
		}
		if (names.size > 0) bindings.set(request, names);
	}
	return bindings;
}

/** Code for an object with only these names, which leaves the rest of a package to tree shaking. */
export function namespaceOf(names: Map<string, string>): string {
	const getters = [...names].map(
		([name, local]) => `get ${JSON.stringify(name)}(){return ${local}}`,
	);
	return names.get('*') ?? `({${getters.join()}})`;
}

function importedBy(
	specifier: Extract<Node, { type: 'ImportDeclaration' }>['specifiers'][number],
): string {
	if (specifier.type === 'ImportNamespaceSpecifier') return '*';
	if (specifier.type === 'ImportDefaultSpecifier') return 'default';
	const { imported } = specifier;
	return imported.type === 'Identifier' ? imported.name : imported.value;
}
