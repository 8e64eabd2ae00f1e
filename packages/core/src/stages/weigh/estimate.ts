// Guesses what a minifier has left of a module. Running one again would take as long as the build.
import { reach } from '../../base/graph';
import { type Statement, statementsOf } from './statements';

/** A statement that bundling takes out. */
const LINKING = /^(?:import\b(?!\s*[(.])|export\s*[{*])/;
const DECLARATION =
	/^(export\s+)?(default\s+)?(?:async\s+)?(?:function[\s*]+|(?:class|const|let|var)\s+)([\w$]+)/;
const EXPORT_LIST = /^export\s*\{([^}]*)\}(?!\s*from)/;

/** A statement with fewer of its lasting words in the output was dropped. Dead branches lose some too. */
const SIGN_OF_LIFE = 0.8;

/** `output` has the words of the minified file. */
export function estimateScript(code: string, output: Set<string>, usedExports?: string[]): number {
	const statements = statementsOf(code);
	const unused = usedExports && findUnused(statements, new Set(usedExports));
	const isKept = (statement: Statement) =>
		!unused?.has(statement) &&
		!LINKING.test(statement.code) &&
		[...statement.lasting].filter((word) => output.has(word)).length >=
			statement.lasting.size * SIGN_OF_LIFE;
	return statements.filter(isKept).reduce((sum, { bytes }) => sum + bytes, 0);
}

export function estimateStyles(code: string): number {
	return code.replace(/\/\*[^]*?\*\/|\s+/g, '').length;
}

/** The declarations that only unused exports lead to. */
function findUnused(statements: Statement[], used: Set<string>): Set<Statement> {
	const declarations = new Map<string, Statement>();
	const exports: [name: string, local: string][] = [];
	for (const statement of statements) {
		const [, isExported, isDefault, name] = DECLARATION.exec(statement.code) ?? [];
		if (name) declarations.set(name, statement);
		if (name && isExported) exports.push([isDefault ? 'default' : name, name]);
		for (const item of EXPORT_LIST.exec(statement.code)?.[1]?.split(',') ?? []) {
			const [local = '', exported = local] = item.trim().split(/\s+as\s+/);
			exports.push([exported, local]);
		}
	}

	const declaring = (names: Iterable<string>) =>
		[...names].flatMap((name) => declarations.get(name) ?? []);
	const neededBy = (starts: Statement[]) => reach(starts, ({ variables }) => declaring(variables));
	const exported = (isUsed: boolean) =>
		declaring(exports.flatMap(([name, local]) => (used.has(name) === isUsed ? local : [])));
	const doubtful = neededBy(exported(false));
	const others = statements.filter((one) => !doubtful.has(one) && !LINKING.test(one.code));
	for (const needed of neededBy([...exported(true), ...others])) doubtful.delete(needed);
	return doubtful;
}
