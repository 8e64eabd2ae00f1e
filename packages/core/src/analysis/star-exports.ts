import { matchesOf } from '../base/regexp';
import { nameOf, parse } from './parse';
import { namesOf } from './scopes';

export interface Exports {
	/** The names that the module exports one by one. */
	names: string[];
	/** The requests of its `export * from` statements. */
	stars: string[];
}

const STAR = /\bexport\s*\*\s*from\s*['"]([^'"\n]+)/g;

/** At least the requests of a module's `export * from` statements, found without a parser. */
export function scanStars(code: string): string[] {
	return matchesOf(code, STAR).map(([, request = '']) => request);
}

/** `undefined` for CommonJS, and for a file that we cannot read: either may export anything. */
export function readExports(code: string, path: string): Exports | undefined {
	const program = parse(code, path)?.program;
	if (program?.sourceType !== 'module') return undefined;
	const exports: Exports = { names: [], stars: [] };
	for (const statement of program.body) {
		if (statement.type === 'ExportAllDeclaration' && statement.exportKind !== 'type') {
			exports.stars.push(statement.source.value);
		} else if (statement.type === 'ExportDefaultDeclaration') {
			exports.names.push('default');
		} else if (statement.type === 'ExportNamedDeclaration') {
			const listed = statement.specifiers.flatMap(({ exported }) => nameOf(exported) ?? []);
			exports.names.push(...namesOf(statement.declaration), ...listed);
		}
	}
	return exports;
}
