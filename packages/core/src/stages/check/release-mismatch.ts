import type { Finding } from '../../base/finding';
import type { SupportedReleases } from '../../config/supported-releases';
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
	const releases = supported.releases.filter((release) => lacking.includes(release));
	if (releases.length === 0) return undefined;
	if (having.length === 0) return { kind: 'never', severity: supported.severity, releases };
	if (!supported.declared) return undefined;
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
	{ declared }: SupportedReleases,
): string[] {
	const last = mismatch.releases.at(-1) ?? '';
	const next = having.find((release) => compareReleases(last, release) < 0);
	return next && declared ? [`Require WordPress ${next}: raise ${declared.where}.`] : [];
}

/** Whether two names differ only by `__experimental` or `__unstable`. */
export function isSameFeature(a: string, b: string): boolean {
	const stem = (name: string) => name.replace(/^__(?:experimental|unstable)/, '').toLowerCase();
	return stem(a) === stem(b);
}
