import type { PluginContext, ResolvedIdMap } from 'rollup';
import { NAME, report, reporting } from '../findings';
import { type Externals, isRequired, REQUIRED_ID, requiredId } from './index';

/** How a request is made, as Rollup's CommonJS plugin and Rolldown tell it. */
interface How {
	custom?: { 'node-resolve'?: { isRequire?: boolean } };
	kind?: string;
}

type IdOf = (request: string, how: How) => string;

const inBuild: IdOf = (request, how) =>
	how.custom?.['node-resolve']?.isRequire ? requiredId(request) : request;

/** Keeps what WordPress provides out of the module graph, wherever the plugin stands in the list. */
export function resolveIdHook(
	root: string,
	filter: RegExp,
	current: () => Externals,
	idOf = inBuild,
) {
	function handler(this: PluginContext, request: string, importer: string | undefined, how: How) {
		if (!importer) return null;
		if (isRequired(request)) return external(request);
		const use = { importer, lazy: how.kind === 'dynamic-import' };
		const { isExternal, ifMissing } = reporting(this, root, () => current().decide(request, use));
		if (isExternal) return external(idOf(request, how));
		if (!ifMissing) return null;
		return this.resolve(request, importer, { ...how, skipSelf: true }).then((found) => {
			const {
				project,
				kinds: [kind = 'script'],
			} = current();
			if (!found)
				report(this, [project.explainMissing(request, { kind, ...use }) ?? ifMissing], root);
			return found;
		});
	}
	return { order: 'pre' as const, filter: { id: [filter, REQUIRED_ID] }, handler };
}

/** A bare import is there for its handle, whatever `treeshake` says of externals. */
function external(id: string) {
	return { id, external: true, moduleSideEffects: true };
}

/** Rollup's cache holds resolutions too, which an edit to package.json may have overtaken. */
export function isStale(
	module: { id: string; resolvedSources: ResolvedIdMap },
	externals: Externals,
): boolean {
	return Object.entries(module.resolvedSources).some(([request, { external: was, resolvedBy }]) => {
		if (isRequired(request) || (was && resolvedBy !== NAME)) return false;
		return (
			Boolean(was) !== externals.decide(request, { importer: module.id, lazy: false }).isExternal
		);
	});
}
