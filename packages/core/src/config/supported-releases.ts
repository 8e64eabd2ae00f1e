import { type Finding, show } from '../base/finding';
import { compareReleases, parseRelease } from '../releases/release-number';
import { knownReleases } from '../releases/releases';
import type { Configuration } from './configuration';

/** The WordPress releases that a project says it runs on. */
export interface SupportedReleases {
	/** Those that we have data for, oldest first. All of them if the project does not say. */
	releases: string[];
	/** The oldest release and where that stands, if the project says. */
	declared?: { release: string; where: string };
	/** Of a finding about what WordPress provides. */
	severity: Finding['severity'];
	/** About the declaration itself. */
	notices: Finding[];
}

export function readSupportedReleases({
	settings,
	header,
}: Pick<Configuration, 'settings' | 'header'>): SupportedReleases {
	const known = knownReleases();
	const field = settings.wordpress ? undefined : header.requiresAtLeast;
	const text = settings.wordpress || field?.value;
	const severity = settings.wordpress ? 'error' : 'warning';
	if (!text) return { releases: known, severity, notices: [] };

	const release = parseRelease(text);
	const where = field ? `"Requires at least" in ${field.file}` : 'the wordpress option';
	const notice = (message: string, remedy: string): Finding[] => [
		{
			code: 'unknown-release',
			severity: 'warning',
			message,
			remedies: [remedy],
			...(field && { file: field.file, line: field.line, column: 0 }),
		},
	];
	if (!release) {
		const message = `${where} is ${show(text)}, which is not a release, so only what no release provides is reported.`;
		return { releases: known, severity, notices: notice(message, 'Write a number, such as 6.6.') };
	}

	const releases = known.filter((other) => compareReleases(release, other) <= 0);
	const range = `wp-assets knows WordPress ${known[0]} to ${known.at(-1)}, and ${where} says ${release}`;
	const notices = known.includes(release)
		? []
		: releases.length > 0
			? notice(
					`${range}, so the check starts at ${releases[0]}.`,
					'Test the older releases by hand.',
				)
			: notice(`${range}, so nothing is checked against a release.`, 'Update wp-assets.');
	return { releases, declared: { release, where }, severity, notices };
}
