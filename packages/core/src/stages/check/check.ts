import type { Finding } from '../../base/finding';
import type { Platform } from '../../releases/platform';
import { platformOf, wordpress } from '../../releases/platforms';
import { findUpcoming } from '../upcoming/upcoming';
import { checkAdminOnly } from './admin-only';
import { checkAvailability, releasesLacking } from './availability';
import type { CheckContext } from './check-context';
import { withDataViewsRemedy } from './dataviews';
import { checkImportedEntries } from './entries';
import { checkExports } from './exports';
import { checkBesideFallback } from './fallbacks';
import { checkFeatures } from './features';
import { checkForbidden } from './forbidden';
import { describeInvalidImport, invalidUses } from './invalid-imports';
import { checkMembers } from './members/missing-members';
import { checkUnlisted } from './members/unlisted-handles';
import type { Locate } from './places';
import { isAssumed, type Requirement } from './requirements';
import { checkPolyfillModule, checkPrivateApis, checkTwoReacts } from './runtime-conflicts';
import { checkUndefinedEnv } from './undefined-env';

/** The findings about a build. */
export function check(checking: CheckContext): Finding[] {
	const { graph, built, own, context, requirements, locate, isOn } = checking;
	const open = requirements.filter(
		(requirement) => isOn(platformOf(requirement.id)) && !isAssumed(requirement, own, context),
	);
	return [
		...[context.header.ambiguity ?? []].flat(),
		...requirements.flatMap((requirement) =>
			checkInvalidImport(requirement, 'script-in-module', 'error', locate),
		),
		...checkForbidden(graph, built, context),
		...checkImportedEntries(graph, context),
		...checkUndefinedEnv(checking),
		...checking.platforms.filter(isOn).flatMap(({ root }) => checking.supportedFor(root).notices),
		...(isOn(wordpress) && built.scripts.length > 0 ? checkModuleSupport(checking) : []),
		...open
			.flatMap((requirement) => checkRequirement(requirement, checking))
			.map(withDataViewsRemedy),
		...requirements
			.filter(({ id }) => own.has(id) && isOn(wordpress))
			.flatMap((one) => checkBesideFallback(one, checking)),
		...checkMembers(checking),
		...checkUnlisted(checking),
		...(isOn(wordpress) ? checkTwoReacts(checking) : []),
		...(context.settings.upcoming ? findUpcoming(checking) : []),
		// This comes last, since the checks above are what reads the unpacked release's files.
		...checking.platforms.flatMap(({ root }) =>
			describeUnread(checking.supportedFor(root).platform),
		),
	];
}

function describeUnread({ unpacked, measuredReleases }: Platform): Finding[] {
	// For a release that the data has, the data stands in.
	if (!unpacked?.unread.size || measuredReleases().includes(unpacked.release)) return [];
	return [
		{
			code: 'unreadable-release',
			severity: 'warning',
			message: `In ${unpacked.title}, the exports of ${[...unpacked.unread].sort().join(', ')} could not be read, so they were not checked there.`,
			remedies: ['Update wp-assets, or try the plugin on that release in a browser.'],
		},
	];
}

function checkModuleSupport(checking: CheckContext): Finding[] {
	const { graph, context, requirements, entryModules, locate } = checking;
	// Before 7.0 a classic script cannot import any module, so the project's own modules count here too.
	const unassumed = requirements.filter((one) => !isAssumed(one, new Set(), context));
	const place = () =>
		locate(
			graph.kind === 'module'
				? [...entryModules].map((importer) => ({ importer, request: '' }))
				: unassumed.flatMap(({ type, uses }) => (type === 'module' ? uses : [])),
		);
	return checkFeatures(graph.kind, unassumed, checking.supportedFor(wordpress.root), place);
}

function checkRequirement(requirement: Requirement, checking: CheckContext): Finding[] {
	const { locate } = checking;
	const supported = checking.supportedFor(requirement.id);
	if (invalidUses(requirement).length > 0) {
		return [
			...checkInvalidImport(requirement, 'subpath', supported.severity, locate),
			...checkInvalidImport(requirement, 'module-only', supported.severity, locate),
		];
	}
	const lacking = releasesLacking(requirement, checking);
	return [
		...checkAvailability(requirement, lacking, supported, () => locate(requirement.uses)),
		...checkAdminOnly(requirement, checking),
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
