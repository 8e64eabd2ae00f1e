import type { Finding } from '../../base/finding';
import type { SupportedReleases } from '../../config/supported-releases';
import type { Change, Deprecation } from '../../releases/changes';
import type { Provided, StoreMembers } from '../../releases/data';
import { gutenberg, wordpress } from '../../releases/platforms';
import { compareReleases, parseRelease } from '../../releases/release-number';
import { isSameFeature } from '../check/release-mismatch';

/** An export of a handle or a module, or a member of a store. */
export interface Subject {
	type: Provided['type'] | StoreMembers;
	id: string;
	name: string;
}

const newestGutenberg = () => gutenberg.nameReleases(gutenberg.measuredReleases().slice(-1));
const WILL_FOLLOW = 'The next WordPress takes its packages from there.';

export function describeDroppedHandle({ type, id }: Provided): Finding {
	const request = wordpress.requestOfHandle(id);
	return {
		code: 'dropped-by-gutenberg',
		severity: 'warning',
		message: `The ${type} ${id} is no longer in ${newestGutenberg()}. ${WILL_FOLLOW}`,
		remedies: [
			`Install ${request} and add it to bundledPackages, or do without it.`,
			`If something else provides it, add "${id}" to assumeProvided.`,
		],
	};
}

export function describeChange(
	subject: Subject,
	change: Change,
	supported: SupportedReleases,
): Finding {
	const { type, id, name } = subject;
	const { deprecation, isDropped, react19 } = change;
	const isStore = type === 'selectors' || type === 'actions';
	const owner = isStore ? id : wordpress.requestOfHandle(id);
	const what = isStore
		? `The ${type.slice(0, -1)} ${name} of the store ${id}`
		: `${name} of ${owner}`;
	const silence = `To keep it for now, add "${owner}#${name}" to assumeProvided.`;
	const finding = (code: string, message: string, remedies: string[]): Finding => ({
		code,
		severity: 'warning',
		message,
		remedies: [...remedies, silence],
	});

	if (react19) {
		const message = `${what} is not in React 19, which WordPress is moving to.`;
		return finding('removed-from-react', message, [react19]);
	}
	const remedies = replacementOf(subject, deprecation, supported);
	if (isDropped || !deprecation) {
		const message = `${what} is no longer in ${newestGutenberg()}. ${WILL_FOLLOW}`;
		return finding('dropped-by-gutenberg', message, remedies);
	}
	return finding(
		'deprecated-member',
		`${what} is deprecated${describeDates(deprecation)}`,
		remedies,
	);
}

function describeDates({ since, version, plugin = wordpress.name }: Deprecation): string {
	const start = since ? ` since ${plugin} ${parseRelease(since) ?? since}.` : '.';
	if (!version) return start;
	const isDue = compareReleases(version, wordpress.measuredReleases().at(-1) ?? '') <= 0;
	return isDue
		? `${start} It was to be removed in ${version}, so any release may drop it.`
		: `${start} It is to be removed in ${version}.`;
}

function replacementOf(
	subject: Subject,
	deprecation: Deprecation | undefined,
	{ declared }: SupportedReleases,
): string[] {
	const { since, alternative, plugin } = deprecation ?? {};
	// Core's own advice names the wrong package for some of these.
	const stable = stableNameOf(subject);
	const advice = stable ?? alternative?.replaceAll('`', '');
	if (!advice) return ['WordPress names nothing in its place, so do without it or write your own.'];

	const isSentence = /^[A-Z][a-z]+ (?!or )/.test(advice);
	const first = !plugin && since && parseRelease(since);
	const mayLack = declared && first && compareReleases(declared.release, first) < 0;
	return [
		isSentence ? `${advice}.` : `Use ${advice} instead.`,
		...(mayLack
			? [
					`WordPress ${declared.release}, which the project supports, may lack that. If so, test for it and fall back.`,
				]
			: []),
	];
}

/** The export that an experimental one has become. */
function stableNameOf({ type, id, name }: Subject): string | undefined {
	if (type === 'selectors' || type === 'actions' || !name.startsWith('__')) return undefined;
	const newest = wordpress.measuredReleases().at(-1) ?? '';
	return wordpress
		.knownExports({ type, id })
		.filter((other) => !other.startsWith('__') && isSameFeature(other, name))
		.find((other) => !wordpress.releasesLackingExport({ type, id }, other).includes(newest));
}
