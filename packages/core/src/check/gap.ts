import type { Finding } from '../findings/finding';
import { compareReleases } from '../releases/release-number';
import type { Support } from './support';

/** How the releases that lack something stand to those that a project supports. */
export interface Gap {
	/** `never`: no release has it. `missing`: the oldest supported lacks it. `removed`: a later one does. */
	kind: 'never' | 'missing' | 'removed';
	severity: Finding['severity'];
	/** The supported releases that lack it. */
	releases: string[];
}

export function findGap(having: string[], lacking: string[], support: Support): Gap | undefined {
	const releases = support.releases.filter((release) => lacking.includes(release));
	if (releases.length === 0) return undefined;
	if (having.length === 0) return { kind: 'never', severity: support.severity, releases };
	if (!support.declared) return undefined;
	const isRemoved = support.releases.some(
		(release) => having.includes(release) && compareReleases(release, releases[0] ?? '') < 0,
	);
	return isRemoved
		? { kind: 'removed', severity: 'warning', releases }
		: { kind: 'missing', severity: support.severity, releases };
}

/** The remedy of supporting fewer releases, if a later one closes the gap. */
export function raiseRemedy(gap: Gap, having: string[], { declared }: Support): string[] {
	const last = gap.releases.at(-1) ?? '';
	const next = having.find((release) => compareReleases(last, release) < 0);
	return next && declared ? [`Require WordPress ${next}: raise ${declared.where}.`] : [];
}
