// Reads plain import statements without a parser, which is enough to tell that a file needs none.
import { matchesOf } from '../base/regexp';
import { COMMENT } from './lexing/call-arguments';

/** With the request that follows, unless a comment stands before it. */
const FROM = /\bfrom\s*(?:['"](?=([^'"\n]*))|\/[/*])/g;
/** Between the braces may stand comments, such as a linter's. */
const PLAIN_IMPORT =
	/\b(?:import|export)\b([\w$\s,*]{0,500}?(?:\{[\w$\s,]*(?:(?:\/\/.*\r?\n|\/\*(?:[^*]|\*(?!\/))*\*\/)[\w$\s,]*)*\}\s*)?)from\s*['"]([^'"]*)/g;
const COMMENTS = new RegExp(COMMENT, 'g');

/** At least the names that the code imports from a request, or `undefined` if only a parser can tell. */
export type ScannedImports = (request: string) => string[] | undefined;

export function scanImports(code: string, namesIn: typeof readClause): ScannedImports {
	const statements = matchesOf(code, PLAIN_IMPORT);
	// Most clauses are of local files, which nobody asks about.
	const namesFrom = (request: string) => {
		let names: string[] | undefined;
		for (const statement of statements) {
			if (statement[2] !== request) continue;
			const more = namesIn(statement[1] ?? '');
			names = names?.concat(more) ?? more;
		}
		return names ?? [];
	};
	if (statements.length === (code.match(FROM)?.length ?? 0)) return namesFrom;

	// Mostly words in a comment or a string, which name no package.
	const rest = code.replace(PLAIN_IMPORT, '').matchAll(FROM);
	const unread = new Set(Array.from(rest, ([, request]) => request));
	return (request) =>
		unread.has(request) || unread.has(undefined) ? undefined : namesFrom(request);
}

/** `a, { b as c, type D }` gives `default` and `b`. */
export function readClause(clause: string): string[] {
	if (/^\s*type\s+[^\s,]/.test(clause)) return [];
	const [outside = '', inside = ''] = clause.replace(COMMENTS, ' ').split(/[{}]/);
	const names = inside.split(',').flatMap((specifier) => {
		const [name, second] = specifier.trim().split(/\s+/);
		return name && (name !== 'type' || !second || second === 'as') ? name : [];
	});
	return /^\s*[\w$]/.test(outside) ? ['default', ...names] : names;
}
