import { type Finding, show } from '../base/finding';
import type { Platform } from '../releases/platform';
import { wordpress } from '../releases/platforms';
import { compareReleases, parseRelease } from '../releases/release-number';
import type { Configuration } from './configuration';

/** The releases of one platform that a project says it runs on. */
export interface SupportedReleases {
	/** With the release that `against` names, if that is one of this platform's. */
	platform: Platform;
	/** Those that we can check, oldest first. All of them if the project does not say. */
	releases: string[];
	/** Those that must have all that the project uses: `releases` if it says, and else only an unpacked one. */
	required: string[];
	/** The oldest release and where that stands, if the project says. */
	declared?: { release: string; where: string };
	/** Of a finding about what the platform provides. */
	severity: Finding['severity'];
	/** About the declaration itself. */
	notices: Finding[];
}

export function readSupportedReleases(
	{ settings, header }: Pick<Configuration, 'settings' | 'header'>,
	platform = wordpress,
): SupportedReleases {
	const { name, declaredBy, unpacked } = platform;
	const known = platform.knownReleases();
	const option = declaredBy && settings[declaredBy.option];
	const field = option || !declaredBy ? undefined : header.field(declaredBy.header);
	const text = option || field?.value;
	const severity = option ? 'error' : 'warning';
	const undeclared = {
		platform,
		releases: known,
		required: unpacked ? [unpacked.release] : [],
		severity,
	} as const;
	if (!text || !declaredBy) return { ...undeclared, notices: [] };

	const release = parseRelease(text);
	const where = field
		? `"${declaredBy.header}" in ${field.file}`
		: `the ${declaredBy.option} option`;
	const notice = (message: string, ...remedies: string[]): Finding[] => [
		{
			code: 'unknown-release',
			severity: 'warning',
			message,
			remedies,
			...(field && { file: field.file, line: field.line, column: 0 }),
		},
	];
	if (!release) {
		const message = `${where} is ${show(text)}, which is not a release, so only what no release provides is reported.`;
		const notices = notice(message, `Write a number, such as ${declaredBy.example}.`);
		return { ...undeclared, notices };
	}

	const releases = known.filter(
		(other) => compareReleases(release, other) <= 0 || other === unpacked?.release,
	);
	const supported = { ...undeclared, releases, required: releases, declared: { release, where } };
	if (known.includes(release)) return { ...supported, notices: [] };

	const measured = platform.measuredReleases();
	const [first = '', last = ''] = [measured[0], measured.at(-1)];
	const isGap = compareReleases(first, release) < 0 && compareReleases(release, last) < 0;
	const lack = isGap ? `has no data for ${name} ${release}` : `knows ${name} ${first} to ${last}`;
	const range = `wp-assets ${lack}, and ${where} says ${release}`;
	const notices =
		releases.length > 0
			? notice(
					`${range}, so the check starts at ${releases[0]}.`,
					'Test the older releases by hand.',
				)
			: notice(
					`${range}, so nothing is checked against a release.`,
					'Update wp-assets.',
					`Or unpack ${name} ${release}, and run: wp-assets check --against <folder>`,
				);
	return { ...supported, notices };
}
