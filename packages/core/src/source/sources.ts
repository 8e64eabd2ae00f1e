import { memoize } from '../memoize';
import { isAbsolute, relative, toPosix, withoutQuery } from '../paths';
import type { Host } from '../project/host';
import { type Imports, readImports } from './imports';

/** Answers questions about the modules' source text, reading and parsing each at most once. */
export interface Sources {
	text(module: string): string | undefined;
	imports(module: string): Imports | undefined;
	/** At least the names that a module imports from a request. Much cheaper than `imports`. */
	likelyNames(module: string, request: string): string[];
	/** A module's path as messages give it. */
	display(module: string): string;
}

const FROM = /\bfrom\s*['"/]/g;
const PLAIN_IMPORT =
	/\b(?:import|export)\b([\w$\s,*]{0,500}?(?:\{[\w$\s,]*\}\s*)?)from\s*['"]([^'"]*)/g;

type NamesByRequest = Map<string, string[]>;

export function createSources(host: Host): Sources {
	const text = memoize((module) => host.readSource(withoutQuery(module)));
	const imports = memoize((module) => {
		const code = text(module);
		return code === undefined ? undefined : readImports(code, withoutQuery(module));
	});
	// The files of a project repeat the same few clauses.
	const namesIn = memoize(readClause);
	const names = memoize((module) => {
		const skimmed = skim(text(module) ?? '', namesIn);
		if (skimmed) return skimmed;
		const parsed: NamesByRequest = new Map();
		for (const { request, name } of imports(module)?.names ?? []) add(parsed, request, [name]);
		return parsed;
	});
	return {
		text,
		imports,
		likelyNames: (module, request) => names(module).get(request) ?? [],
		display: (module) => (isAbsolute(module) ? relative(host.root, module) : toPosix(module)),
	};
}

/** Reads plain import statements without a parser, and gives up on a file that has any other. */
function skim(code: string, namesIn: typeof readClause): NamesByRequest | undefined {
	const found: NamesByRequest = new Map();
	let statements = 0;
	for (let match; (match = PLAIN_IMPORT.exec(code)); statements++) {
		add(found, match[2] ?? '', namesIn(match[1] ?? ''));
	}
	return statements === (code.match(FROM)?.length ?? 0) ? found : undefined;
}

/** `a, { b as c, type D }` gives `default` and `b`. */
function readClause(clause: string): string[] {
	if (/^\s*type\s+[^\s,]/.test(clause)) return [];
	const [outside = '', inside = ''] = clause.split(/[{}]/);
	const names = inside.split(',').flatMap((specifier) => {
		const [name, second] = specifier.trim().split(/\s+/);
		return name && (name !== 'type' || !second || second === 'as') ? name : [];
	});
	return /^\s*[\w$]/.test(outside) ? ['default', ...names] : names;
}

function add(found: NamesByRequest, request: string, names: string[]): void {
	found.set(request, found.get(request)?.concat(names) ?? names);
}
