import type { Finding } from '../../base/finding';
import { compareReleases } from '../../releases/release-number';
import { askFeatures } from '../context';
import type { CheckContext } from './check-context';
import { checkExports } from './exports';
import { isAssumed, type Requirement } from './requirements';

/** A release that has the package loads its own copy, unless that is replaced. So that copy needs the exports. */
export function checkBesideFallback(requirement: Requirement, checking: CheckContext): Finding[] {
	const { context } = checking;
	const fallback = askFeatures(context, (feature) => feature.fallbackFor?.(requirement.id));
	if (!fallback || isAssumed(requirement, new Set(), context)) return [];

	const supported = checking.supportedFor(requirement.id);
	const having = supported.platform.releasesWith(requirement);
	const loadsOwn = (release: string) =>
		having.includes(release) && compareReleases(release, fallback.replaceBelow ?? '0.0') >= 0;
	const narrowed = {
		...supported,
		releases: supported.releases.filter(loadsOwn),
		required: supported.required.filter(loadsOwn),
	};
	return checkExports(requirement, { ...checking, supportedFor: () => narrowed }).map(
		(finding) => ({
			...finding,
			remedies: [
				"WordPress's own copy loads there, not the fallback. To replace it, give the fallback a replaceBelow.",
				...(finding.remedies ?? []),
			],
		}),
	);
}
