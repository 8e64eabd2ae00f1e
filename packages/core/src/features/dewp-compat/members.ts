import { serialize } from '../../base/serialize';
import { WITH_DEFAULT_MEMBER } from '../../releases/packages';
import type { Context } from '../../stages/context';
import { handleOf } from '../../stages/resolve/callbacks';

/** What a plugin with DEWP's members has to ask, beyond what any adapter does. */
export interface DewpMembers {
	/** The start of the project's own handles, with its default. */
	readonly handlePrefix: string;
	/** The handle of a request that is read from a global. */
	handleOf(request: string): string;
	/** The text of an asset file. */
	stringify(asset: unknown): string;
	/** Whether a file that Node takes for an ES module reads a default export that is a member of its global. */
	readsDefaultMember(importer: string, request: string): boolean;
}

export function dewpMembers(context: Context): DewpMembers {
	const { settings, host, sources } = context;
	return {
		handlePrefix: settings.handlePrefix,
		handleOf: (request) => handleOf(request, context),
		stringify: (asset) => serialize(asset, settings.outputFormat),
		readsDefaultMember(importer, request) {
			if (!WITH_DEFAULT_MEMBER.has(request)) return false;
			const isStrict =
				importer.endsWith('.mjs') ||
				(importer.endsWith('.js') && host.packageOf(importer)?.type === 'module');
			if (!isStrict) return false;
			const names =
				sources.imports(importer)?.names.filter((name) => name.request === request) ?? [];
			if (names.length > 0) return names.some(({ name }) => name === 'default');
			// A namespace, or the result of an `import()`.
			return /\.default\b|\bdefault\s*:/.test(sources.text(importer) ?? '');
		},
	};
}
