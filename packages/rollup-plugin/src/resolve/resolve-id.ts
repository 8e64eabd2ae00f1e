import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { Finding } from '@wp-assets/core';
import { readImports, toPosix, withoutQuery } from '@wp-assets/core/internal';
import type { PluginContext, ResolvedIdMap } from 'rollup';
import { NAME, report, reporting } from '../report';
import { type Externals, isRequired, REQUIRED_ID, requiredId } from './externals';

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
			if (!found) report(this, [{ ...ifMissing, ...placeOf(request, importer, root) }], root);
			return found;
		});
	}
	return { order: 'pre' as const, filter: { id: [filter, REQUIRED_ID] }, handler };
}

/** A bare import is there for its handle, whatever `treeshake` says of externals. */
function external(id: string) {
	return { id, external: true, moduleSideEffects: true };
}

function placeOf(
	request: string,
	importer: string,
	root: string,
): Pick<Finding, 'file' | 'line' | 'column'> {
	const path = withoutQuery(importer);
	try {
		const site = readImports(readFileSync(path, 'utf8'), path)?.sites.find(
			(one) => one.request === request,
		);
		return { file: toPosix(relative(root, path)), line: site?.line, column: site?.column };
	} catch {
		// The importer is no file.
		return {};
	}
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
