import type { Plugin, PluginContext, ResolveIdResult } from 'rollup';
import { report, reporting } from '../report';
import { type Externals, isRequired, requiredId } from './externals';

/** How a request is made, as Rollup's CommonJS plugin and Rolldown tell it. */
interface How {
	custom?: { 'node-resolve'?: { isRequire?: boolean } };
	kind?: string;
}

/** The hooks that keep what WordPress provides out of the module graph. */
export function resolveHooks(
	root: string,
	filter: RegExp,
	current: () => Externals,
): Partial<Plugin> {
	function resolve(
		context: PluginContext,
		request: string,
		importer: string | undefined,
		how: How,
	) {
		const externals = current();
		// Rollup has hook filters only from 4.40.
		if (!importer || request.startsWith('\0') || !externals.project.candidates.test(request)) {
			return null;
		}
		if (isRequired(request)) return { id: request, external: true };
		const use = { importer, lazy: how.kind === 'dynamic-import' };
		const { isExternal, ifMissing } = reporting(context, root, () =>
			externals.decide(request, use),
		);
		if (isExternal) {
			const id = how.custom?.['node-resolve']?.isRequire ? requiredId(request) : request;
			// A bare import is there for its handle, whatever `treeshake` says of externals.
			return { id, external: true, moduleSideEffects: true };
		}
		if (!ifMissing) return null;
		return context.resolve(request, importer, { ...how, skipSelf: true }).then((found) => {
			if (!found) report(context, [{ ...ifMissing, file: importer }], root);
			return found;
		});
	}

	return {
		resolveId: {
			order: 'pre',
			filter: { id: filter },
			handler(request, importer, how): ResolveIdResult | Promise<ResolveIdResult> {
				return resolve(this, request, importer, how);
			},
		},
	};
}
