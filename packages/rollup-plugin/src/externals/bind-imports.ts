// The `import` and `export … from` statements of an ES module.
import type { GlobalResolution } from '@wp-assets/core';
import { fail, GETTEXT_NAME, knownExports, memberOf } from '@wp-assets/core/adapter';
import type {
	ExportAllDeclaration,
	ExportNamedDeclaration,
	ImportDeclaration,
	Node,
	Program,
} from 'estree';
import type { Binding, Rewriter } from './rewriter';
import { findMentions, isName, nameOf, spanOf } from './syntax';

type Statement = ImportDeclaration | ExportNamedDeclaration | ExportAllDeclaration;

/** Gives the expression for an imported name, or for `*`. */
type Read = (member: string) => string;

export function bindImports(rewriter: Rewriter, onlyRequired = false): void {
	const exported = exportedNames(rewriter.program);
	const { body } = rewriter.program;
	for (const [index, node] of body.entries()) {
		if (!('source' in node) || !node.source) continue;
		const binding = rewriter.bindingOf(node.source, false);
		if (onlyRequired && !binding?.isRequired) continue;
		if (binding?.resolution.type === 'global') {
			// A semicolon keeps the statements on both sides apart, where they have none.
			rewriter.replace(
				node,
				index === 0 || body[index - 1]?.type === 'ImportDeclaration' ? '' : ';',
			);
			readFromGlobal(node, binding, binding.resolution, exported, rewriter);
		} else if (binding) {
			rewriter.replace(node.source, JSON.stringify(binding.resolution.id));
			const [first] =
				node.type === 'ImportDeclaration' && binding.isRequired ? node.specifiers : [];
			if (first?.type === 'ImportDefaultSpecifier')
				rewriter.text.appendLeft(spanOf(first)[0], '* as ');
		}
	}
}

function readFromGlobal(
	node: Statement,
	{ request, isRequired }: Binding,
	resolution: GlobalResolution,
	exported: Set<string>,
	rewriter: Rewriter,
): void {
	if (node.type === 'ImportDeclaration' && node.specifiers.length === 0) return;

	const glue = rewriter.glueOf(request, resolution);
	const value = rewriter.newName();
	rewriter.hoist(`var ${value} = ${glue.expression};`);
	const read: Read = (member) =>
		member === 'default' && isRequired ? value : memberOf(value, member, glue);
	const reexport = (member: string, as: string) => {
		const name = rewriter.newName();
		rewriter.hoist(
			`var ${name} = ${read(member)}; export { ${name} as ${isName(as) ? as : JSON.stringify(as)} };`,
		);
		exported.add(as);
	};

	if (node.type === 'ImportDeclaration') declare(node, read, rewriter);
	else if (node.type === 'ExportNamedDeclaration') {
		for (const specifier of node.specifiers)
			reexport(nameOf(specifier.local), nameOf(specifier.exported));
	} else if (node.exported) reexport('*', nameOf(node.exported));
	else
		for (const name of namesOf(request, resolution)) if (!exported.has(name)) reexport(name, name);
}

function declare({ specifiers }: ImportDeclaration, read: Read, rewriter: Rewriter): void {
	for (const specifier of specifiers) {
		const { type, local } = specifier;
		const member =
			type === 'ImportSpecifier'
				? nameOf(specifier.imported)
				: type === 'ImportDefaultSpecifier'
					? 'default'
					: '*';
		// A minifier cannot rename a member, so make-pot still finds these calls. A name that is
		// nothing but called is declared nowhere else, so each call is of this import.
		const mentions = GETTEXT_NAME.test(member) ? rewriter.mentionsOf(local.name) : undefined;
		if (
			mentions?.every(
				({ node, parent }) => parent.type === 'CallExpression' && parent.callee === node,
			)
		) {
			for (const { node } of mentions) rewriter.replace(node, read(member));
		} else {
			rewriter.hoist(`var ${local.name} = ${read(member)};`);
		}
	}
}

/** An ES module must spell out its exports, so `export *` takes them from the release data. */
function namesOf(request: string, { handle }: GlobalResolution): string[] {
	const names = knownExports({ type: 'script', id: handle }).filter((name) => name !== 'default');
	if (names.length > 0) return names;
	return fail({
		code: 'export-star-of-global',
		message: `export * from "${request}" cannot stay in an ES module: the package is read from a global, whose names are not known.`,
		remedies: [`Name them: export { a, b } from "${request}".`],
	});
}

function exportedNames({ body }: Program): Set<string> {
	const declared = (node: Node): string[] => {
		if (node.type === 'VariableDeclaration') return node.declarations.flatMap(declared);
		if (!('id' in node) || !node.id) return [];
		return node.id.type === 'Identifier' ? [node.id.name] : [...findMentions(node.id).keys()];
	};
	return new Set(
		body.flatMap((node) => {
			if (node.type === 'ExportAllDeclaration') return node.exported ? nameOf(node.exported) : [];
			if (node.type !== 'ExportNamedDeclaration') return [];
			return node.declaration
				? declared(node.declaration)
				: node.specifiers.map(({ exported }) => nameOf(exported));
		}),
	);
}
