import { memoize } from '../memoize';
import { isAbsolute, relative, toPosix, withoutQuery } from '../paths';
import type { Host } from '../project/host';
import { type Imports, readImports } from './imports';
import { readClause, skim } from './skim';

/** Answers questions about the modules' source text, reading and parsing each at most once. */
export interface Sources {
	text(module: string): string | undefined;
	imports(module: string): Imports | undefined;
	/** At least the names that a module imports from a request. Much cheaper than `imports`. */
	likelyNames(module: string, request: string): string[];
	/** A module's path as messages give it. */
	display(module: string): string;
}

export function createSources(host: Host): Sources {
	const text = memoize((module) => host.readSource(withoutQuery(module)));
	const imports = memoize((module) => {
		const code = text(module);
		return code === undefined ? undefined : readImports(code, withoutQuery(module));
	});
	// The files of a project repeat the same few clauses.
	const namesIn = memoize(readClause);
	const skimmed = memoize((module) => skim(text(module) ?? '', namesIn));
	const parsedNames = (module: string, request: string) =>
		(imports(module)?.names ?? []).flatMap((one) => (one.request === request ? one.name : []));
	return {
		text,
		imports,
		likelyNames: (module, request) => skimmed(module)(request) ?? parsedNames(module, request),
		display: (module) => (isAbsolute(module) ? relative(host.root, module) : toPosix(module)),
	};
}
