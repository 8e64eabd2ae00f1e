import type { Finding } from '../../base/finding';
import { closest } from '../../base/suggest';
import type { SupportedReleases } from '../../config/supported-releases';
import { BUNDLED_PACKAGES } from '../../releases/packages';
import type { Platform } from '../../releases/platform';
import { platformOf, wordpress } from '../../releases/platforms';
import { compareReleases } from '../../releases/release-number';
import type { Context } from '../context';
import type { CheckContext } from './check-context';
import type { Place } from './places';
import {
	affected,
	describeLack,
	findMismatch,
	raiseRemedy,
	type ReleaseMismatch,
} from './release-mismatch';
import { isExpectedOf, type Requirement } from './requirements';
import { supportedReleasesOf } from './supported';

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
	const { platform, releases } = supportedReleasesOf(context);
	const having = platform.releasesWith({ type: 'script', id: JSX_RUNTIME });
	return releases.some((release) => !having.includes(release));
}

/** The releases of its platform on which a handle or module is missing. */
export function releasesLacking(requirement: Requirement, checking: CheckContext): string[] {
	const { context } = checking;
	const { platform } = checking.supportedFor(requirement.id);
	if (requirement.id === JSX_RUNTIME && context.settings.register && lacksJsxRuntime(context))
		return [];
	if (!isExpectedOf(platform, requirement) && !likelyHandle(requirement)) return [];
	const having = platform.releasesWith(requirement);
	if (having.length === 0 && context.settings.externalModules?.includes(requirement.id)) return [];
	return platform.knownReleases().filter((release) => !having.includes(release));
}

/** The WordPress handle that an option's handle is a likely typo of. Any other is taken for a plugin's. */
function likelyHandle(requirement: Requirement): string | undefined {
	const isBare = requirement.uses.length === 0 && /^(?:wp-|@wordpress\/)/.test(requirement.id);
	return isBare ? closest(requirement.id, wordpress.knownIds(requirement.type)) : undefined;
}

/** Whether the supported releases register a handle or module at all. */
export function checkAvailability(
	requirement: Requirement,
	lacking: string[],
	supported: SupportedReleases,
	place: () => Place,
): Finding[] {
	const { platform } = supported;
	const having = platform.releasesWith(requirement);
	// Releases of WordPress without any modules have a finding of their own.
	const relevant = lacking.filter(
		(release) => requirement.type === 'script' || compareReleases(FIRST_WITH_MODULES, release) <= 0,
	);
	const mismatch = findMismatch(having, relevant, supported);
	if (!mismatch) return [];

	return [
		{
			code: CODES[requirement.type][mismatch.kind],
			severity: mismatch.severity,
			message: describe(requirement, mismatch, having, supported),
			remedies: [
				...(requirement.id === JSX_RUNTIME ? [INLINE_JSX] : []),
				...suggestion(requirement, mismatch, platform),
				...raiseRemedy(mismatch, having, supported),
				...waysAround(requirement, mismatch),
				`If something else provides it, add "${requirement.id}" to assumeProvided.`,
			],
			...affected(mismatch.releases, supported),
			...place(),
		},
	];
}

function describe(
	{ type, id, uses }: Requirement,
	mismatch: ReleaseMismatch,
	having: string[],
	supported: SupportedReleases,
): string {
	const { name, describeReleases } = supported.platform;
	const request = uses[0]?.request ?? id;
	const subject = `The ${type} ${id}${request === id ? '' : ` (for ${request})`}`;
	const outcome = `so your code will ${type === 'script' ? 'not load' : 'fail'}`;
	if (mismatch.kind === 'never') return `${subject} is in no ${name} release, ${outcome}.`;
	const lack = describeLack(mismatch, supported);
	return `${subject} is ${lack}, ${outcome} there. It is in ${describeReleases(having)}.`;
}

function suggestion(
	requirement: Requirement,
	mismatch: ReleaseMismatch,
	platform: Platform,
): string[] {
	if (mismatch.kind !== 'never') return [];
	const request = requirement.uses[0]?.request;
	const meant = request
		? closest(request, [
				...platform.requests(),
				...platform.knownIds('module'),
				...BUNDLED_PACKAGES,
			])
		: likelyHandle(requirement);
	return meant ? [`Did you mean ${meant}?`] : [];
}

function waysAround({ id, uses }: Requirement, { kind }: ReleaseMismatch): string[] {
	if (id === JSX_RUNTIME) return ['Turn on register, which supplies it.'];
	const request = uses[0]?.request;
	if (!request) return [];
	// Most of a plugin's packages are not on npm.
	if (platformOf(id) !== wordpress) return [];
	const canFallBack =
		kind !== 'never' && /^@wordpress\/[\w-]+$/.test(request) && !BUNDLED_PACKAGES.has(request);
	const fallback = `Install ${request} and add it to fallbackPackages: the wp-assets command then ships it for the releases that lack it.`;
	return [...(canFallBack ? [fallback] : []), `Install ${request} and add it to bundledPackages.`];
}
