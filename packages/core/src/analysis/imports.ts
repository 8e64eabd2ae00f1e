import type { Node } from '@babel/types';
import { findFeatureTests } from './feature-tests';
import { literalText, nameOf, parse, type Path, type Position, positionOf, walk } from './parse';
import { isVariable, scopeOf } from './scopes';

export interface ImportSite extends Position {
	request: string;
	lazy: boolean;
}

export interface ImportedName extends Position {
	request: string;
	name: string;
	/** `tested` when the code copes with its absence wherever it uses it. */
	use: 'needed' | 'tested' | 'exported';
}

export interface Imports {
	sites: ImportSite[];
	/** Without the names that are unused, or used only as types. */
	names: ImportedName[];
	/** The first JSX, which stands for the import of the JSX runtime that a compiler adds. */
	jsx?: Position;
}

export function readImports(code: string, path: string): Imports | undefined {
	const program = parse(code, path)?.program;
	if (!program) return undefined;

	const imports: Imports = { sites: [], names: [] };
	const bindings = new Map<string, Omit<ImportedName, 'use'> & { references: Path[] }>();

	for (const statement of program.body) {
		if (!('source' in statement) || !statement.source || isTypeOnly(statement)) continue;
		const request = statement.source.value;
		imports.sites.push({ request, lazy: false, ...positionOf(statement) });
		for (const specifier of ('specifiers' in statement && statement.specifiers) || []) {
			const name = importedName(specifier);
			if (name === undefined || isTypeOnly(specifier)) continue;
			const imported = { request, name, ...positionOf(specifier) };
			if (specifier.type === 'ExportSpecifier')
				imports.names.push({ ...imported, use: 'exported' });
			else if ('local' in specifier)
				bindings.set(specifier.local.name, { ...imported, references: [] });
		}
	}

	for (const place of walk(program)) {
		const { node } = place;
		const request = calledRequest(node);
		if (request !== undefined) {
			imports.sites.push({ request, lazy: node.type === 'ImportExpression', ...positionOf(node) });
		} else if (node.type === 'JSXElement' || node.type === 'JSXFragment') {
			imports.jsx ??= positionOf(node);
		} else if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
			const binding = bindings.get(node.name);
			if (binding && isVariable(place, node.name) && scopeOf(place, node.name)?.node === program) {
				binding.references.push(place);
			}
		}
	}

	const tests = findFeatureTests(
		[...bindings].flatMap(([subject, { references }]) =>
			references.map((place) => ({ place, subject })),
		),
	);
	for (const [local, { references, ...imported }] of bindings) {
		if (references.length === 0) continue;
		const isNeeded = references.some(
			(place) => !tests.isSafe(place) && !tests.guardsOf(place).includes(local),
		);
		imports.names.push({ ...imported, use: isNeeded ? 'needed' : 'tested' });
	}
	return imports;
}

export function importedName(specifier: Node): string | undefined {
	if (specifier.type === 'ImportDefaultSpecifier') return 'default';
	if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported);
	return specifier.type === 'ExportSpecifier' ? nameOf(specifier.local) : undefined;
}

function calledRequest(node: Node): string | undefined {
	if (node.type === 'ImportExpression') return literalText(node.source);
	const isRequire = node.type === 'CallExpression' && nameOf(node.callee) === 'require';
	return isRequire ? literalText(node.arguments[0]) : undefined;
}

function isTypeOnly(node: Node): boolean {
	const kind =
		('importKind' in node && node.importKind) || ('exportKind' in node && node.exportKind);
	return kind === 'type' || kind === 'typeof';
}
