import type { Finding } from '../findings/finding';
import { closest } from '../findings/suggest';
import { compareReleases } from '../releases/release-number';
import { describeReleases, knownIds, knownReleases, releasesWith } from '../releases/releases';
import { BUNDLED_PACKAGES, knownRequests } from '../resolve/defaults';
import { findGap, type Gap, raiseRemedy } from './gap';
import { isExpectedOfWordPress, type Need } from './needs';
import type { Place } from './places';
import type { Support } from './support';

export const JSX_RUNTIME = 'react-jsx-runtime';
export const FIRST_WITH_MODULES = '6.5';

const CODES = {
	script: { never: 'unknown-handle', missing: 'missing-handle', removed: 'removed-handle' },
	module: { never: 'unknown-module', missing: 'missing-module', removed: 'removed-module' },
};

/** The releases on which a handle or module is missing. `hasJsxFallback` is what `register` adds. */
export function releasesLacking(need: Need, hasJsxFallback: boolean): string[] {
	if (hasJsxFallback && need.id === JSX_RUNTIME) return [];
	if (!isExpectedOfWordPress(need) && !likelyHandle(need)) return [];
	const having = releasesWith(need);
	return knownReleases().filter((release) => !having.includes(release));
}

/** A handle that no import explains is some other plugin's, unless it is a slip of one of WordPress's. */
function likelyHandle(need: Need): string | undefined {
	const isBare = need.uses.length === 0 && /^(?:wp-|@wordpress\/)/.test(need.id);
	return isBare ? closest(need.id, knownIds(need.type)) : undefined;
}

/** Whether the supported releases register a handle or module at all. */
export function checkAvailability(
	need: Need,
	lacking: string[],
	support: Support,
	place: () => Place,
): Finding[] {
	const having = releasesWith(need);
	// Releases without any modules have a finding of their own.
	const relevant = lacking.filter(
		(release) => need.type === 'script' || compareReleases(FIRST_WITH_MODULES, release) <= 0,
	);
	const gap = findGap(having, relevant, support);
	if (!gap) return [];

	return [
		{
			code: CODES[need.type][gap.kind],
			severity: gap.severity,
			message: describe(need, gap, having),
			remedies: [
				...suggestion(need, gap),
				...raiseRemedy(gap, having, support),
				...waysAround(need),
				`If something else provides it, add "${need.id}" to assumeProvided.`,
			],
			releases: gap.releases,
			...place(),
		},
	];
}

function describe({ type, id, uses }: Need, gap: Gap, having: string[]): string {
	const request = uses[0]?.request ?? id;
	const subject = `The ${type} ${id}${request === id ? '' : ` (for ${request})`}`;
	const outcome = `so your code will ${type === 'script' ? 'not load' : 'fail'}`;
	if (gap.kind === 'never') return `${subject} is in no WordPress release, ${outcome}.`;
	const lack = `${gap.kind === 'removed' ? 'no longer' : 'not'} in WordPress ${describeReleases(gap.releases)}`;
	return `${subject} is ${lack}, ${outcome} there. It is in ${describeReleases(having)}.`;
}

function suggestion(need: Need, gap: Gap): string[] {
	if (gap.kind !== 'never') return [];
	const request = need.uses[0]?.request;
	const meant = request
		? closest(request, [...knownRequests(), ...BUNDLED_PACKAGES])
		: likelyHandle(need);
	return meant ? [`Did you mean ${meant}?`] : [];
}

function waysAround({ id, uses }: Need): string[] {
	if (id === JSX_RUNTIME) {
		return ['Turn on register, which supplies it, or compile JSX with the classic runtime.'];
	}
	const request = uses[0]?.request;
	return request ? [`Install ${request} and add it to bundledPackages.`] : [];
}
