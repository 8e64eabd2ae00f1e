import type { Finding } from '../../base/finding';
import { closest } from '../../base/suggest';
import type { Platform } from '../../releases/platform';
import type { CheckContext } from './check-context';
import type { Occurrence } from './places';
import {
	affected,
	findMismatch,
	isSameFeature,
	raiseRemedy,
	type ReleaseMismatch,
} from './release-mismatch';
import { neededNames, type Requirement } from './requirements';

const CODES = { never: 'unknown-export', missing: 'missing-export', removed: 'removed-export' };

/** Whether the supported releases export each name that is imported from a handle or module. */
export function checkExports(requirement: Requirement, checking: CheckContext): Finding[] {
	const supported = checking.supportedFor(requirement.id);
	const { platform } = supported;
	const verdicts = new Map<
		string,
		{ mismatch?: ReleaseMismatch; having: string[]; occurrences: Occurrence[] }
	>();
	const verdictOn = (name: string) => {
		let verdict = verdicts.get(name);
		if (!verdict) {
			const lacking = platform.releasesLackingExport(requirement, name);
			const having = platform
				.releasesWith(requirement)
				.filter((release) => !lacking.includes(release));
			verdict = {
				mismatch: findMismatch(having, lacking, supported),
				having,
				occurrences: [],
			};
			verdicts.set(name, verdict);
		}
		return verdict;
	};

	const hasMismatch = (name: string) => verdictOn(name).mismatch !== undefined;
	for (const use of checking.withReExports(requirement.uses, checking.graph.chunks)) {
		for (const imported of neededNames(use, hasMismatch, checking.entryModules, checking.context)) {
			verdictOn(imported.name).occurrences.push({ ...use, position: imported });
		}
	}

	return [...verdicts]
		.sort(([a], [b]) => (a < b ? -1 : 1))
		.flatMap(([name, { mismatch, having, occurrences }]): Finding[] => {
			const request = occurrences[0]?.request;
			if (!mismatch || !request) return [];
			return [
				{
					code: CODES[mismatch.kind],
					severity: mismatch.severity,
					message: describe(name, request, mismatch, having, platform),
					remedies: [
						...suggestion(requirement, name, mismatch, platform),
						...raiseRemedy(mismatch, having, supported),
						requirement.type === 'module'
							? `Read it from a namespace import (import * as), and test for it before use.`
							: `Test for it before use, as in ${name === 'default' ? 'value' : name} ?? fallback.`,
						`If something else provides it, add "${request}#${name}" to assumeProvided.`,
					],
					...affected(mismatch.releases, supported),
					...checking.locate(occurrences),
				},
			];
		});
}

function describe(
	name: string,
	request: string,
	mismatch: ReleaseMismatch,
	having: string[],
	{ name: host, describeReleases, nameReleases }: Platform,
): string {
	const what = name === 'default' ? 'a default' : name;
	if (mismatch.kind === 'never')
		return `${request} does not export ${what} in any ${host} release.`;
	const lacking = nameReleases(mismatch.releases);
	return mismatch.kind === 'removed'
		? `${request} no longer exports ${what} in ${lacking}. It is in ${describeReleases(having)}.`
		: `${request} does not export ${what} in ${lacking}. It is in ${describeReleases(having)}.`;
}

/** A likely typo, or the same export under its experimental or its stable name. */
function suggestion(
	requirement: Requirement,
	name: string,
	mismatch: ReleaseMismatch,
	{ knownExports, releasesLackingExport }: Platform,
): string[] {
	const usable = knownExports(requirement).filter(
		(other) =>
			isSameFeature(other, name) &&
			!releasesLackingExport(requirement, other).some((release) =>
				mismatch.releases.includes(release),
			),
	);
	if (mismatch.kind !== 'never') return usable.map((other) => `Fall back to ${other} there.`);
	const meant = closest(name, knownExports(requirement)) ?? usable[0];
	return meant ? [`Did you mean ${meant}?`] : [];
}
