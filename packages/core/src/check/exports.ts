import type { Finding } from '../findings/finding';
import { closest } from '../findings/suggest';
import {
	describeReleases,
	knownExports,
	releasesLackingExport,
	releasesWith,
} from '../releases/releases';
import { findGap, type Gap, raiseRemedy } from './gap';
import { type Need, neededNames } from './needs';
import type { Occurrence } from './places';
import type { Scope } from './scope';

const CODES = { never: 'unknown-export', missing: 'missing-export', removed: 'removed-export' };

/** Whether the supported releases export each name that is imported from a handle or module. */
export function checkExports(need: Need, scope: Scope): Finding[] {
	const verdicts = new Map<string, { gap?: Gap; having: string[]; occurrences: Occurrence[] }>();
	const verdictOn = (name: string) => {
		let verdict = verdicts.get(name);
		if (!verdict) {
			const lacking = releasesLackingExport(need, name);
			const having = releasesWith(need).filter((release) => !lacking.includes(release));
			verdict = { gap: findGap(having, lacking, scope.support), having, occurrences: [] };
			verdicts.set(name, verdict);
		}
		return verdict;
	};

	const hasGap = (name: string) => verdictOn(name).gap !== undefined;
	for (const use of need.uses) {
		for (const imported of neededNames(use, hasGap, scope.entryModules, scope.context)) {
			verdictOn(imported.name).occurrences.push({ ...use, position: imported });
		}
	}

	return [...verdicts]
		.sort(([a], [b]) => (a < b ? -1 : 1))
		.flatMap(([name, { gap, having, occurrences }]): Finding[] => {
			const request = occurrences[0]?.request;
			if (!gap || !request) return [];
			return [
				{
					code: CODES[gap.kind],
					severity: gap.severity,
					message: describe(name, request, gap, having),
					remedies: [
						...suggestion(need, name, gap),
						...raiseRemedy(gap, having, scope.support),
						need.type === 'module'
							? `Read it from a namespace import (import * as), and test for it before use.`
							: `Test for it before use, as in ${name === 'default' ? 'value' : name} ?? fallback.`,
						`If something else provides it, add "${request}#${name}" to assumeProvided.`,
					],
					releases: gap.releases,
					...scope.locate(occurrences),
				},
			];
		});
}

function describe(name: string, request: string, gap: Gap, having: string[]): string {
	const what = name === 'default' ? 'a default' : name;
	if (gap.kind === 'never') return `${request} does not export ${what} in any WordPress release.`;
	const lacking = describeReleases(gap.releases);
	return gap.kind === 'removed'
		? `${request} no longer exports ${what} in WordPress ${lacking}. It is in ${describeReleases(having)}.`
		: `${request} does not export ${what} in WordPress ${lacking}. It is in ${describeReleases(having)}.`;
}

/** A slip of the keys, or the same export under its experimental or its stable name. */
function suggestion(need: Need, name: string, gap: Gap): string[] {
	const stem = (text: string) => text.replace(/^__(?:experimental|unstable)/, '').toLowerCase();
	const usable = knownExports(need).filter(
		(other) =>
			stem(other) === stem(name) &&
			!releasesLackingExport(need, other).some((release) => gap.releases.includes(release)),
	);
	if (gap.kind !== 'never') return usable.map((other) => `Fall back to ${other} there.`);
	const meant = closest(name, knownExports(need)) ?? usable[0];
	return meant ? [`Did you mean ${meant}?`] : [];
}
