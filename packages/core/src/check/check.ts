import type { Finding } from '../findings/finding';
import type { Built } from '../graph/built';
import type { ChunkGraph } from '../graph/chunk-graph';
import type { Context } from '../project/context';
import { checkAvailability, releasesLacking } from './availability';
import { checkExports } from './exports';
import { checkFeatures } from './features';
import { describeFlaw, usesWithFlaw } from './flaws';
import { checkForbidden } from './forbidden';
import { checkPolyfillModule, checkPrivateApis, checkTwoReacts } from './hazards';
import { gatherNeeds, isAssumed, type Need } from './needs';
import { createLocate, type Locate } from './places';
import type { Scope } from './scope';
import { readSupport } from './support';

/** All that is wrong with a build. `own` has the handles that the project registers itself. */
export function check(
	graph: ChunkGraph,
	built: Built,
	own: Set<string>,
	context: Context,
): Finding[] {
	const needs = gatherNeeds(graph.chunks, built.scripts);
	const locate = createLocate(graph, graph.entries, context.sources);
	const always = [
		...needs.flatMap((need) => checkFlaw(need, 'script-in-module', 'error', locate)),
		...checkForbidden(graph, built, context),
	];
	if (context.settings.wordpress === false) return always;

	const support = readSupport(context);
	const entryModules = new Set(graph.entries.flatMap(({ sources }) => sources));
	const scope: Scope = { context, graph, built, support, own, entryModules, locate };
	const open = needs.filter((need) => !isAssumed(need, own, context));
	// A module of the project's own is no more in the import map than one of WordPress's.
	const unassumed = needs.filter((need) => !isAssumed(need, new Set(), context));
	const featurePlace = () =>
		locate(
			graph.kind === 'module'
				? [...entryModules].map((importer) => ({ importer, request: '' }))
				: unassumed.flatMap(({ type, uses }) => (type === 'module' ? uses : [])),
		);
	return [
		...always,
		...support.notices,
		...(built.scripts.length > 0
			? checkFeatures(graph.kind, unassumed, support, featurePlace)
			: []),
		...open.flatMap((need) => checkNeed(need, scope)),
		...checkTwoReacts(scope),
	];
}

function checkNeed(need: Need, scope: Scope): Finding[] {
	const { support, locate, context } = scope;
	if (usesWithFlaw(need).length > 0) {
		return [
			...checkFlaw(need, 'subpath', support.severity, locate),
			...checkFlaw(need, 'module-only', support.severity, locate),
		];
	}
	const lacking = releasesLacking(need, Boolean(context.settings.register));
	return [
		...checkAvailability(need, lacking, support, () => locate(need.uses)),
		...checkExports(need, scope),
		...checkPrivateApis(need, scope),
		...checkPolyfillModule(need),
	];
}

function checkFlaw(
	need: Need,
	flaw: Parameters<typeof describeFlaw>[0],
	severity: Finding['severity'],
	locate: Locate,
): Finding[] {
	const uses = usesWithFlaw(need, flaw);
	return uses[0] ? [{ ...describeFlaw(flaw, uses[0].request), severity, ...locate(uses) }] : [];
}
