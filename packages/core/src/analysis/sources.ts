import type { Host } from '../base/host';
import { memoize } from '../base/memoize';
import { isAbsolute, relative, toPosix, withoutQuery } from '../base/paths';
import { type Imports, readImports } from './imports';
import { MessageIndex } from './gettext/message-index';
import { readClause, scanImports } from './scan-imports';

/** Answers questions about the modules' source text, reading and parsing each at most once. */
export interface Sources {
	text(module: string): string | undefined;
	/** The length of its text. */
	size(module: string): number;
	imports(module: string): Imports | undefined;
	/** At least the names that a module imports from a request. Much cheaper than `imports`. */
	likelyNames(module: string, request: string): string[];
	readonly messages: MessageIndex;
	/** A module's path as messages give it. */
	display(module: string): string;
}

/** `domainFor` gives the text domain for a module's gettext calls that have none. */
export function createSources(
	host: Host,
	domainFor?: (module: string) => string | undefined,
): Sources {
	const text = memoize((module) => host.readSource(withoutQuery(module)));
	const imports = memoize((module) => {
		const code = text(module);
		return code === undefined ? undefined : readImports(code, withoutQuery(module));
	});
	// The files of a project repeat the same few clauses.
	const namesIn = memoize(readClause);
	const scanned = memoize((module) => scanImports(text(module) ?? '', namesIn));
	const parsedNames = (module: string, request: string) =>
		(imports(module)?.names ?? []).flatMap((one) => (one.request === request ? one.name : []));
	return {
		text,
		size: (module) => text(module)?.length ?? 0,
		imports,
		messages: new MessageIndex((module) => text(module) ?? '', domainFor),
		likelyNames: (module, request) => scanned(module)(request) ?? parsedNames(module, request),
		display: memoize((module) =>
			isAbsolute(module) ? relative(host.root, module) : toPosix(module),
		),
	};
}
