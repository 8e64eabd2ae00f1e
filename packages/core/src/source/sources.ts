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
const PLAIN_IMPORT = /\b(?:import|export)\b([\w$\s,*]*(?:\{[\w$\s,]*\})?\s*)from\s*['"]([^'"]*)/g;

export function createSources(host: Host): Sources {
	const text = memoize((module) => host.readSource(withoutQuery(module)));
	const imports = memoize((module) => {
		const code = text(module);
		return code === undefined ? undefined : readImports(code, withoutQuery(module));
	});
	const names = memoize((module) => skim(text(module) ?? '') ?? imports(module)?.names ?? []);
	return {
		text,
		imports,
		likelyNames: (module, request) =>
			names(module).flatMap((imported) => (imported.request === request ? imported.name : [])),
		display: (module) => (isAbsolute(module) ? relative(host.root, module) : toPosix(module)),
	};
}

/** Reads plain import statements without a parser, and gives up on a file that has any other. */
function skim(code: string): { request: string; name: string }[] | undefined {
	const found = [];
	let statements = 0;
	for (const [, clause = '', request = ''] of code.matchAll(PLAIN_IMPORT)) {
		statements++;
		const [outside = '', inside = ''] = clause.split(/[{}]/);
		if (/^\s*type\s+[^\s,]/.test(clause)) continue;
		if (/^\s*[\w$]/.test(outside)) found.push({ request, name: 'default' });
		for (const specifier of inside.split(',')) {
			const [name, second] = specifier.trim().split(/\s+/);
			if (name && (name !== 'type' || !second || second === 'as')) found.push({ request, name });
		}
	}
	return statements === (code.match(FROM)?.length ?? 0) ? found : undefined;
}

function memoize<T>(compute: (key: string) => T): (key: string) => T {
	const known = new Map<string, { value: T }>();
	return (key) => {
		let result = known.get(key);
		if (!result) known.set(key, (result = { value: compute(key) }));
		return result.value;
	};
}
