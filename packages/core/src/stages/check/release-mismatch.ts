import type { Finding } from '../../base/finding';
import type { SupportedReleases } from '../../config/supported-releases';
import { wordpress } from '../../releases/platforms';
import { compareReleases } from '../../releases/release-number';

/** Something that a build needs, and that a supported release lacks. */
export interface ReleaseMismatch {
	/** `never`: no release has it. `missing`: the oldest supported lacks it. `removed`: a later one does. */
	kind: 'never' | 'missing' | 'removed';
	severity: Finding['severity'];
	/** The supported releases that lack it. */
	releases: string[];
}

export function findMismatch(
	having: string[],
	lacking: string[],
	supported: SupportedReleases,
): ReleaseMismatch | undefined {
	const isNever = having.length === 0;
	const asked = isNever ? supported.releases : supported.required;
	const releases = asked.filter((release) => lacking.includes(release));
	if (releases.length === 0) return undefined;
	if (isNever) return { kind: 'never', severity: supported.severity, releases };
	const isRemoved = supported.releases.some(
		(release) => having.includes(release) && compareReleases(release, releases[0] ?? '') < 0,
	);
	return isRemoved
		? { kind: 'removed', severity: 'warning', releases }
		: { kind: 'missing', severity: supported.severity, releases };
}

/** The remedy of supporting fewer releases, if a later one has what is missing. */
export function raiseRemedy(
	mismatch: ReleaseMismatch,
	having: string[],
	{ declared, platform }: SupportedReleases,
): string[] {
	const last = mismatch.releases.at(-1) ?? '';
	const next = having.find((release) => compareReleases(last, release) < 0);
	// Gutenberg's number is not one that a project can require.
	const isGuest = platform.unpacked?.release === next && platform.unpacked?.host !== platform.id;
	if (!next || !declared || isGuest) return [];
	return [`Require ${platform.name} ${next}: raise ${declared.where}.`];
}

/** `not in WordPress 6.1`, or `no longer in WooCommerce 11.0`. */
export function describeLack({ kind, releases }: ReleaseMismatch, { platform }: SupportedReleases) {
	return `${kind === 'removed' ? 'no longer' : 'not'} in ${platform.nameReleases(releases)}`;
}

/** The fields of a finding that say which releases it is about. */
export function affected(releases: string[], { platform }: SupportedReleases) {
	return { ...(platform.id !== wordpress.id && { host: platform.id }), releases };
}

/** Whether two names differ only by `__experimental` or `__unstable`. */
export function isSameFeature(a: string, b: string): boolean {
	const stem = (name: string) => name.replace(/^__(?:experimental|unstable)/, '').toLowerCase();
	return stem(a) === stem(b);
}
