import type { Finding } from '../../base/finding';
import { memoize } from '../../base/memoize';
import { toPosix } from '../../base/paths';
import type { Built } from '../../model/build-record';
import type { ChunkGraph } from '../../model/chunk-graph';
import { type Context, releasesOf } from '../context';
import { checkAvailability, releasesLacking } from './availability';
import type { CheckContext } from './check-context';
import { withDataViewsRemedy } from './dataviews';
import { checkImportedEntries } from './entries';
import { checkExports } from './exports';
import { checkFeatures } from './features';
import { checkForbidden } from './forbidden';
import { describeInvalidImport, invalidUses } from './invalid-imports';
import { checkMembers } from './members/missing-members';
import { scanScripts } from './members/scripts';
import { checkUnlisted } from './members/unlisted-handles';
import { createLocate, type Locate } from './places';
import { followReExports } from './re-exports';
import { gatherRequirements, isAssumed, type Requirement } from './requirements';
import { checkPolyfillModule, checkPrivateApis, checkTwoReacts } from './runtime-conflicts';

/** The findings about a build. `own` has the handles that the project registers itself. */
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
	const checking: CheckContext = {
		context,
		graph,
		built,
		supported,
		own,
		entryModules,
		locate,
		withReExports: followReExports(graph, context),
		bundles: memoize((name) => isBundled(name, graph)),
	};
	const scripts = scanScripts(graph, context);
	const open = requirements.filter((requirement) => !isAssumed(requirement, own, context));
	// Before 7.0 a classic script cannot import any module, so the project's own modules count here too.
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
		...open
			.flatMap((requirement) => checkRequirement(requirement, checking))
			.map(withDataViewsRemedy),
		...checkMembers(scripts, checking),
		...checkUnlisted(scripts, checking),
		...checkTwoReacts(checking),
	];
}

function isBundled(name: string, { chunks }: ChunkGraph): boolean {
	const folder = `node_modules/${name}/`;
	return chunks.some(({ modules }) => modules.some((module) => toPosix(module).includes(folder)));
}

function checkRequirement(requirement: Requirement, checking: CheckContext): Finding[] {
	const { supported, locate, context } = checking;
	if (invalidUses(requirement).length > 0) {
		return [
			...checkInvalidImport(requirement, 'subpath', supported.severity, locate),
			...checkInvalidImport(requirement, 'module-only', supported.severity, locate),
		];
	}
	const lacking = releasesLacking(requirement, context);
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
