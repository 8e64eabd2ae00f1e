import type { Finding } from '../../base/finding';
import { closest } from '../../base/suggest';
import type { SupportedReleases } from '../../config/supported-releases';
import { BUNDLED_PACKAGES, knownRequests } from '../../releases/packages';
import { compareReleases } from '../../releases/release-number';
import { describeReleases, knownIds, knownReleases, releasesWith } from '../../releases/releases';
import { type Context, releasesOf } from '../context';
import type { Place } from './places';
import { findMismatch, raiseRemedy, type ReleaseMismatch } from './release-mismatch';
import { isExpectedOfWordPress, type Requirement } from './requirements';

export const JSX_RUNTIME = 'react-jsx-runtime';
export const FIRST_WITH_MODULES = '6.5';

const INLINE_JSX =
	"Set jsxRuntime: 'inline', which needs only React. That is what users of wp-scripts before 28 had.";

const CODES = {
	script: { never: 'unknown-handle', missing: 'missing-handle', removed: 'removed-handle' },
	module: { never: 'unknown-module', missing: 'missing-module', removed: 'removed-module' },
};

/** Whether a supported release lacks it. Only then does `register` supply one. */
export function lacksJsxRuntime(context: Context): boolean {
	const having = releasesWith({ type: 'script', id: JSX_RUNTIME });
	return releasesOf(context).releases.some((release) => !having.includes(release));
}

/** The releases on which a handle or module is missing. */
export function releasesLacking(requirement: Requirement, context: Context): string[] {
	if (requirement.id === JSX_RUNTIME && context.settings.register && lacksJsxRuntime(context))
		return [];
	if (!isExpectedOfWordPress(requirement) && !likelyHandle(requirement)) return [];
	const having = releasesWith(requirement);
	return knownReleases().filter((release) => !having.includes(release));
}

/** The WordPress handle that an option's handle is a likely typo of. Any other is taken for a plugin's. */
function likelyHandle(requirement: Requirement): string | undefined {
	const isBare = requirement.uses.length === 0 && /^(?:wp-|@wordpress\/)/.test(requirement.id);
	return isBare ? closest(requirement.id, knownIds(requirement.type)) : undefined;
}

/** Whether the supported releases register a handle or module at all. */
export function checkAvailability(
	requirement: Requirement,
	lacking: string[],
	supported: SupportedReleases,
	place: () => Place,
): Finding[] {
	const having = releasesWith(requirement);
	// Releases without any modules have a finding of their own.
	const relevant = lacking.filter(
		(release) => requirement.type === 'script' || compareReleases(FIRST_WITH_MODULES, release) <= 0,
	);
	const mismatch = findMismatch(having, relevant, supported);
	if (!mismatch) return [];

	return [
		{
			code: CODES[requirement.type][mismatch.kind],
			severity: mismatch.severity,
			message: describe(requirement, mismatch, having),
			remedies: [
				...(requirement.id === JSX_RUNTIME ? [INLINE_JSX] : []),
				...suggestion(requirement, mismatch),
				...raiseRemedy(mismatch, having, supported),
				...waysAround(requirement, mismatch),
				`If something else provides it, add "${requirement.id}" to assumeProvided.`,
			],
			releases: mismatch.releases,
			...place(),
		},
	];
}

function describe(
	{ type, id, uses }: Requirement,
	mismatch: ReleaseMismatch,
	having: string[],
): string {
	const request = uses[0]?.request ?? id;
	const subject = `The ${type} ${id}${request === id ? '' : ` (for ${request})`}`;
	const outcome = `so your code will ${type === 'script' ? 'not load' : 'fail'}`;
	if (mismatch.kind === 'never') return `${subject} is in no WordPress release, ${outcome}.`;
	const lack = `${mismatch.kind === 'removed' ? 'no longer' : 'not'} in WordPress ${describeReleases(mismatch.releases)}`;
	return `${subject} is ${lack}, ${outcome} there. It is in ${describeReleases(having)}.`;
}

function suggestion(requirement: Requirement, mismatch: ReleaseMismatch): string[] {
	if (mismatch.kind !== 'never') return [];
	const request = requirement.uses[0]?.request;
	const meant = request
		? closest(request, [...knownRequests(), ...BUNDLED_PACKAGES])
		: likelyHandle(requirement);
	return meant ? [`Did you mean ${meant}?`] : [];
}

function waysAround({ id, uses }: Requirement, { kind }: ReleaseMismatch): string[] {
	if (id === JSX_RUNTIME) return ['Turn on register, which supplies it.'];
	const request = uses[0]?.request;
	if (!request) return [];
	const canFallBack =
		kind !== 'never' && /^@wordpress\/[\w-]+$/.test(request) && !BUNDLED_PACKAGES.has(request);
	const fallback = `Install ${request} and add it to fallbackPackages: the wp-assets command then ships it for the releases that lack it.`;
	return [...(canFallBack ? [fallback] : []), `Install ${request} and add it to bundledPackages.`];
}
