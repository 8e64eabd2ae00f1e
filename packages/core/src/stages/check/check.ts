import type { Finding } from '../../base/finding';
import type { Built } from '../../model/build-record';
import type { ChunkGraph } from '../../model/chunk-graph';
import { type Context, releasesOf } from '../context';
import { checkAvailability, releasesLacking } from './availability';
import type { CheckContext } from './check-context';
import { checkImportedEntries } from './entries';
import { checkExports } from './exports';
import { checkFeatures } from './features';
import { checkForbidden } from './forbidden';
import { describeInvalidImport, invalidUses } from './invalid-imports';
import { createLocate, type Locate } from './places';
import { gatherRequirements, isAssumed, type Requirement } from './requirements';
import { checkPolyfillModule, checkPrivateApis, checkTwoReacts } from './runtime-conflicts';

/** All that is wrong with a build. `own` has the handles that the project registers itself. */
export function check(
	graph: ChunkGraph,
	built: Built,
	own: Set<string>,
	context: Context,
): Finding[] {
	const requirements = gatherRequirements(graph.chunks, built.scripts);
	const locate = createLocate(graph, graph.entries, context.sources);
	const always = [
		...requirements.flatMap((requirement) =>
			checkInvalidImport(requirement, 'script-in-module', 'error', locate),
		),
		...checkForbidden(graph, built, context),
		...checkImportedEntries(graph, context),
	];
	if (context.settings.wordpress === false) return always;

	const supported = releasesOf(context);
	const entryModules = new Set(graph.entries.flatMap(({ sources }) => sources));
	const checking: CheckContext = { context, graph, built, supported, own, entryModules, locate };
	const open = requirements.filter((requirement) => !isAssumed(requirement, own, context));
	// A module of the project's own is no more in the import map than one of WordPress's.
	const unassumed = requirements.filter(
		(requirement) => !isAssumed(requirement, new Set(), context),
	);
	const featurePlace = () =>
		locate(
			graph.kind === 'module'
				? [...entryModules].map((importer) => ({ importer, request: '' }))
				: unassumed.flatMap(({ type, uses }) => (type === 'module' ? uses : [])),
		);
	return [
		...always,
		...supported.notices,
		...(built.scripts.length > 0
			? checkFeatures(graph.kind, unassumed, supported, featurePlace)
			: []),
		...open.flatMap((requirement) => checkRequirement(requirement, checking)),
		...checkTwoReacts(checking),
	];
}

function checkRequirement(requirement: Requirement, checking: CheckContext): Finding[] {
	const { supported, locate, context } = checking;
	if (invalidUses(requirement).length > 0) {
		return [
			...checkInvalidImport(requirement, 'subpath', supported.severity, locate),
			...checkInvalidImport(requirement, 'module-only', supported.severity, locate),
		];
	}
	const lacking = releasesLacking(requirement, Boolean(context.settings.register));
	return [
		...checkAvailability(requirement, lacking, supported, () => locate(requirement.uses)),
		...checkExports(requirement, checking),
		...checkPrivateApis(requirement, checking),
		...checkPolyfillModule(requirement),
	];
}

function checkInvalidImport(
	requirement: Requirement,
	flaw: Parameters<typeof describeInvalidImport>[0],
	severity: Finding['severity'],
	locate: Locate,
): Finding[] {
	const uses = invalidUses(requirement, flaw);
	return uses[0]
		? [{ ...describeInvalidImport(flaw, uses[0].request), severity, ...locate(uses) }]
		: [];
}
